package dev.pitstop.bench.worker;

import dev.pitstop.io.result.CertificateOutcome;
import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Checks a run's certificate in its worker, once the run's clock has stopped. */
final class Certificates {
  private Certificates() {}

  /** The outcome, or null if the run wrote no certificate. */
  static @Nullable CertificateOutcome check(Instance instance, Path file, Result result) {
    if (!Files.exists(file)) {
      return null;
    }
    return new CertificateOutcome(
        file, file.toFile().length(), 0, null, false, null, "this build has no checker");
  }
}
