package dev.pitstop.review;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import dev.pitstop.text.NumberText;
import dev.pitstop.verify.Claim;
import dev.pitstop.verify.ClaimCheck;
import dev.pitstop.verify.Verdict;
import dev.pitstop.verify.certificate.CertificateChecker;
import dev.pitstop.verify.certificate.CertificateException;
import dev.pitstop.verify.figure.TravelTime;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a solver for a plan and a certificate. Its own figures are not used: the plan is priced
 * again, and the bound is the one that the checker derives.
 */
public final class BoundProver {
  private final Solver solver;
  private final Settings settings;
  private final @Nullable Path kept;
  private final Consumer<String> progress;
  private boolean interrupted;
  private boolean broke;

  /**
   * Takes a solver that writes certificates.
   *
   * @param kept the folder for the certificates, or null to delete each once it is checked
   * @param progress is told of each run
   */
  public BoundProver(
      Solver solver, Settings settings, @Nullable Path kept, Consumer<String> progress) {
    this.solver = solver;
    this.settings = settings;
    this.kept = kept;
    this.progress = progress;
  }

  /** Whether a run ended in an error, or its certificate was refused. */
  public boolean broke() {
    return broke;
  }

  /** Adds what one run establishes. After an interruption, no more runs are made. */
  InstanceBounds prove(
      Instance instance, InstanceBounds bounds, String count, Consumer<String> note) {
    interrupted |= Thread.interrupted();
    if (interrupted) {
      note.accept("the review was interrupted, so some instances were not solved");
      return bounds;
    }
    try {
      String name =
          instance.name().replaceAll("[^\\w.-]", "_").replaceFirst("(?<=.{80}).*", "")
              + "."
              + instance.hash().substring(0, 12)
              + ".cert";
      Path folder =
          kept == null
              ? Files.createTempDirectory("pitstop-review")
              : Files.createDirectories(kept);
      Path file = folder.resolve(name);
      try {
        Files.deleteIfExists(file);
        Result result = solver.solve(instance, settings.withCertificate(file));
        interrupted = Thread.interrupted() || result.limit() == Limit.INTERRUPT;
        progress.accept(
            count
                + " "
                + instance.name()
                + ": "
                + result.status()
                + " after "
                + NumberText.seconds(result.seconds())
                + " s");
        return checked(instance, result, file, bounds, note);
      } finally {
        if (kept == null) {
          Files.deleteIfExists(file);
          Files.delete(folder);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private InstanceBounds checked(
      Instance instance, Result result, Path file, InstanceBounds before, Consumer<String> note) {
    InstanceBounds bounds = before;
    StatedPlan plan = result.plan();
    Verdict.Price price = plan == null ? null : ClaimCheck.check(instance, Claim.of(plan)).price();
    if (plan != null && price != null) {
      bounds =
          bounds.withPlan(
              price.z(), TravelTime.of(instance, plan.route()), "the plan of " + solver.name());
    }
    String failure = result.error();
    if (failure == null && Files.exists(file)) {
      try {
        Rational proven = CertificateChecker.check(instance, file).lowerBound();
        InstanceBounds.Bound upper = bounds.upper();
        if (upper == null || (proven != null && proven.compareTo(upper.value()) <= 0)) {
          return bounds.withProof(proven, kept == null ? null : file);
        }
        failure = "its certificate rules out " + upper.source();
      } catch (CertificateException refused) {
        failure = refused.getMessage();
      }
    }
    broke |= failure != null;
    note.accept(
        instance.name()
            + ": no bound is proven, since "
            + solver.name()
            + (failure == null ? " wrote no certificate" : " failed: " + failure));
    return bounds;
  }
}
