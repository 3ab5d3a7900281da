package dev.pitstop.bench.store;

import dev.pitstop.io.result.CertificateOutcome;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import dev.pitstop.verify.certificate.CertificateChecker;
import dev.pitstop.verify.certificate.CertificateException;
import dev.pitstop.verify.certificate.Proof;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Has the independent checker read a run's certificate, and gives its verdict as a row holds it.
 */
public final class CertificateCheck {
  private CertificateCheck() {}

  /**
   * Checks a file that exists.
   *
   * @param recheckedBy this release, if an earlier one made the run, and else null
   */
  public static CertificateOutcome of(Instance instance, Path file, @Nullable String recheckedBy) {
    long start = System.nanoTime();
    Double bound = null;
    boolean infeasible = false;
    String failure = null;
    try {
      Proof proof = CertificateChecker.check(instance, file);
      Rational exact = proof.lowerBound();
      bound = exact == null ? null : exact.toDouble();
      infeasible = proof.infeasible();
    } catch (CertificateException e) {
      failure = reason(e, file);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    return new CertificateOutcome(
        file, file.toFile().length(), seconds, bound, infeasible, failure, null, recheckedBy);
  }

  /** The row names the file already, by a path that survives a move. */
  static String reason(Exception refusal, Path file) {
    return String.valueOf(refusal.getMessage()).replace(file + ": ", "");
  }
}
