package dev.pitstop.bench.worker;

import dev.pitstop.bench.process.AwakeClock;
import dev.pitstop.io.result.CertificateOutcome;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Status;
import dev.pitstop.verify.certificate.CertificateChecker;
import dev.pitstop.verify.certificate.CertificateException;
import dev.pitstop.verify.certificate.Proof;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Checks a run's certificate in its worker, once the run's clock has stopped. */
final class Certificates {
  private Certificates() {}

  /** The outcome, or null if the run wrote no certificate and claims nothing that needs one. */
  static @Nullable CertificateOutcome check(Instance instance, Path file, Result result) {
    if (!Files.exists(file)) {
      boolean claims = result.bounds().lowerBound() != null || result.status() == Status.INFEASIBLE;
      return claims
          ? new CertificateOutcome(file, 0, 0, null, false, null, "the solver wrote none")
          : null;
    }
    long bytes = file.toFile().length();
    double start = AwakeClock.steadySeconds();
    try {
      Proof proof = CertificateChecker.check(instance, file);
      Rational bound = proof.lowerBound();
      return new CertificateOutcome(
          file,
          bytes,
          AwakeClock.steadySeconds() - start,
          bound == null ? null : bound.toDouble(),
          proof.infeasible(),
          null,
          null);
    } catch (CertificateException e) {
      // The row names the file already, by a path that survives a move.
      String why = String.valueOf(e.getMessage()).replace(file + ": ", "");
      return new CertificateOutcome(
          file, bytes, AwakeClock.steadySeconds() - start, null, false, why, null);
    }
  }
}
