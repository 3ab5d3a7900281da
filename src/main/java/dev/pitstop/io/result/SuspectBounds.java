package dev.pitstop.io.result;

import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Status;
import java.util.List;
import java.util.function.Function;

/**
 * Tells the stored bounds that may be false because release 1.0.0 made or checked them. Its exact
 * solver and its checker shared a fault in shifted questions. The solver asks those only where the
 * cost curve falls, but another program's certificate may hold one wherever a stop is allowed.
 *
 * @param instances finds a run's instance, or else throws {@link InputException}
 */
public record SuspectBounds(Function<StoredRun, Instance> instances) {
  private static final String RELEASE = "1.0.0";
  private static final String OLD_VERDICT =
      "only the faulty checker of Pitstop " + RELEASE + " has accepted it";

  /** Why such a bound is in doubt, as the end of a sentence about its run. */
  public static final String REASON =
      "its bound is from Pitstop " + RELEASE + ", which could prove a false one";

  /** Whether the run has such a bound, and no later checker has confirmed it. */
  public boolean includes(StoredRun run) {
    Result result = run.result();
    CertificateOutcome outcome = run.certificate();
    if (!result.setup().environment().product().equals(RELEASE)
        || result.subject().capableNodes() == 0
        || (outcome != null && outcome.recheckedBy() != null)) {
      return false;
    }
    if (!result.setup().backend().equals("exact")) {
      return outcome != null && (outcome.accepted() || OLD_VERDICT.equals(outcome.unchecked()));
    }
    return (result.bounds().lowerBound() != null || result.status() == Status.INFEASIBLE)
        && curveMayFall(run);
  }

  private boolean curveMayFall(StoredRun run) {
    try {
      Instance instance = instances.apply(run);
      return instance.maintenance() != null
          && instance.curve().endOfLastDescent() > instance.curve().time(0);
    } catch (InputException gone) {
      return true;
    }
  }

  /** The run, with its certificate counted as unchecked if only the faulty checker accepted it. */
  public StoredRun withoutOldVerdict(StoredRun run) {
    CertificateOutcome old = run.certificate();
    if (old == null || !old.accepted() || !includes(run)) {
      return run;
    }
    return run.withCertificate(
        CertificateOutcome.notChecked(old.file(), old.bytes(), old.checkSeconds(), OLD_VERDICT));
  }

  /** One line on what to do about the suspect runs among these; none if there are none. */
  public List<String> warnings(List<StoredRun> runs) {
    long count = runs.stream().filter(this::includes).count();
    return count == 0
        ? List.of()
        : List.of(
            "runs whose bound or status may be false, because Pitstop "
                + RELEASE
                + " proved it: "
                + count
                + ". Repeat the bench command that made them, which checks or solves each again;"
                + " see docs/install.md");
  }
}
