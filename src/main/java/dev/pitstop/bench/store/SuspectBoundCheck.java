package dev.pitstop.bench.store;

import dev.pitstop.audit.InstanceSource;
import dev.pitstop.io.result.CertificateOutcome;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.io.result.SuspectBounds;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Environment;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Status;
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
public record SuspectBoundCheck(
    ResultStore store, InstanceSource instances, Consumer<String> note, Consumer<String> warning) {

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
      Optional<String> why = confirm(run);
      if (why.isPresent()) {
        String name = run.result().setup().solver() + " on " + run.result().subject().name();
        warning.accept(name + " must be solved again: " + why.get());
        unproven.add(run);
      }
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
    CertificateOutcome outcome;
    try {
      outcome = CertificateCheck.of(instance, old.file(), Environment.productVersion());
    } catch (InputException e) {
      return Optional.of(CertificateCheck.reason(e, old.file()));
    } catch (OutOfMemoryError e) {
      return Optional.of("the memory did not suffice to check its certificate");
    }
    if (outcome.failure() != null) {
      return Optional.of(outcome.failure());
    }
    Double proven = outcome.provenLowerBound();
    if (proven != null && proven < claimedBound(run.result())) {
      return Optional.of("its certificate proves only " + proven);
    }
    store.log().put(run.withCertificate(outcome));
    return Optional.empty();
  }

  private static double claimedBound(Result result) {
    return result.status() == Status.INFEASIBLE
        ? Double.POSITIVE_INFINITY
        : Objects.requireNonNullElse(result.bounds().lowerBound(), 0.0);
  }
}
