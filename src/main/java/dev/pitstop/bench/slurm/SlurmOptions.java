package dev.pitstop.bench.slurm;

import dev.pitstop.problem.InputException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a batch is submitted.
 *
 * @param runsPerTask null for a quarter of an hour's worth of time limits
 * @param tasksAtOnce the most tasks that run at once, or null to leave that to Slurm
 * @param sbatch options for sbatch, which override the time, memory and cores from the limits
 */
public record SlurmOptions(
    @Nullable Integer runsPerTask, @Nullable Integer tasksAtOnce, List<String> sbatch) {
  public static final SlurmOptions DEFAULT = new SlurmOptions(null, null, List.of());

  /** These would keep a later call from finding its tasks. */
  private static final Pattern RESERVED =
      Pattern.compile("(?s)-[aJMW].*|--(array|job-name|clusters?|wait|wrap|test-only)(=.*)?");

  public SlurmOptions {
    if (runsPerTask != null && runsPerTask < 1) {
      throw new InputException("runs per task is " + runsPerTask + "; it must be 1 or more");
    }
    for (String option : sbatch) {
      if (!option.startsWith("-") || option.matches("(?s)-[^=\\s]*\\s.*")) {
        throw new InputException(
            "'"
                + option
                + "' is not one sbatch option; write each as in --sbatch=--partition=long");
      }
      if (RESERVED.matcher(option).matches()) {
        throw new InputException(
            "sbatch's "
                + option
                + " is not passed on, since Pitstop tracks the array itself;"
                + " see --wait, --jobs and --runs-per-task, or set SLURM_CLUSTERS");
      }
    }
    sbatch = List.copyOf(sbatch);
  }
}
