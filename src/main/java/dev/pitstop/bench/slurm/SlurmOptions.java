package dev.pitstop.bench.slurm;

import dev.pitstop.problem.InputException;
import java.util.List;
import java.util.regex.Matcher;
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

  /** With these, sbatch would submit other tasks than planned, or none, or not return. */
  private static final List<String> RESERVED =
      List.of("--array", "--wait", "--wrap", "--test-only", "--help", "--usage", "--version");

  /** Their short forms, which may follow letters that take no value, as in -HW. */
  private static final Pattern RESERVED_SHORT = Pattern.compile("(?s)-[HOQsv]*[aWhV].*");

  private static final Pattern CLUSTERS = Pattern.compile("(?:--clusters?=|-[HOQsv]*M)(.+)");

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
      if (isReserved(option)) {
        throw new InputException(
            "sbatch's "
                + option
                + " is not passed on, since Pitstop tracks the array itself;"
                + " see --wait, --jobs and --runs-per-task");
      }
    }
    sbatch = List.copyOf(sbatch);
  }

  /** sbatch takes any start of a long option's name for the whole. */
  private static boolean isReserved(String option) {
    String name = option.split("=", 2)[0];
    return name.startsWith("--")
        ? RESERVED.stream().anyMatch(reserved -> reserved.startsWith(name))
        : RESERVED_SHORT.matcher(option).matches();
  }

  /** The clusters that these options name, with commas between them, or null. */
  @Nullable String clusters() {
    String names = null;
    for (String option : sbatch) {
      Matcher match = CLUSTERS.matcher(option);
      if (match.matches()) {
        names = match.group(1);
      }
    }
    return names;
  }
}
