package dev.pitstop.bench.store;

import dev.pitstop.audit.InstanceSource;
import dev.pitstop.io.result.CertificateOutcome;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.io.result.SuspectBounds;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import dev.pitstop.solver.Environment;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Status;
import dev.pitstop.verify.certificate.CertificateChecker;
import dev.pitstop.verify.certificate.CertificateException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Settles a folder's {@link SuspectBounds}. A row stays if today's checker confirms its bound. Any
 * other is set aside, so that its run counts as not made, here and on a cluster alike.
 */
public final class SuspectBoundCheck {
  private final ResultStore store;
  private final InstanceSource instances;
  private final Consumer<String> note;
  private final Consumer<String> warning;

  public SuspectBoundCheck(
      ResultStore store,
      InstanceSource instances,
      Consumer<String> note,
      Consumer<String> warning) {
    this.store = store;
    this.instances = instances;
    this.note = note;
    this.warning = warning;
  }

  /** Settles the rows with these keys. */
  public void settle(List<String> keys) {
    List<StoredRun> suspects =
        keys.stream()
            .map(store.log()::find)
            .filter(Objects::nonNull)
            .filter(new SuspectBounds(instances::of)::includes)
            .toList();
    if (suspects.isEmpty()) {
      return;
    }
    note.accept(
        "Pitstop 1.0.0 could prove a false bound. Stored runs to check again: " + suspects.size());
    List<StoredRun> unproven = new ArrayList<>();
    for (StoredRun run : suspects) {
      confirm(run)
          .ifPresent(
              why -> {
                Result result = run.result();
                warning.accept(
                    result.setup().solver()
                        + " on "
                        + result.subject().name()
                        + " must be solved again: "
                        + why);
                unproven.add(run);
              });
    }
    if (unproven.size() < suspects.size()) {
      note.accept(
          "Runs kept, because their certificates hold: " + (suspects.size() - unproven.size()));
    }
    if (!unproven.isEmpty()) {
      Path folder = store.setAside(unproven);
      note.accept("Runs to solve again: " + unproven.size() + ". Their old rows are in " + folder);
    }
  }

  /** Stores the new verdict if the certificate proves the row's claim, and else says why not. */
  private Optional<String> confirm(StoredRun run) {
    CertificateOutcome old = run.certificate();
    if (old == null || !Files.exists(old.file())) {
      return Optional.of(old == null ? "it has no certificate" : "its certificate is gone");
    }
    // Outside the try: a run whose instance is gone cannot be made again, so its row must stay.
    Instance instance = instances.of(run);
    long start = System.nanoTime();
    Rational proven;
    try {
      proven = CertificateChecker.check(instance, old.file()).lowerBound();
    } catch (CertificateException | InputException e) {
      return Optional.of(String.valueOf(e.getMessage()).replace(old.file() + ": ", ""));
    } catch (OutOfMemoryError e) {
      return Optional.of("the memory did not suffice to check its certificate");
    }
    if (proven != null && proven.toDouble() < claimedBound(run.result())) {
      return Optional.of("its certificate proves only " + proven.toDouble());
    }
    CertificateOutcome outcome =
        new CertificateOutcome(
            old.file(),
            old.file().toFile().length(),
            (System.nanoTime() - start) / 1e9,
            proven == null ? null : proven.toDouble(),
            proven == null,
            null,
            null,
            Environment.productVersion());
    store.log().put(run.withCertificate(outcome));
    return Optional.empty();
  }

  private static double claimedBound(Result result) {
    return result.status() == Status.INFEASIBLE
        ? Double.POSITIVE_INFINITY
        : Objects.requireNonNullElse(result.bounds().lowerBound(), 0.0);
  }
}
