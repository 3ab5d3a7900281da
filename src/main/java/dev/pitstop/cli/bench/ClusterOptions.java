package dev.pitstop.cli.bench;

import dev.pitstop.bench.slurm.SlurmOptions;
import dev.pitstop.problem.InputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code bench} for Slurm. */
final class ClusterOptions {
  @Option(
      names = "--slurm",
      description = "Collect finished tasks, and submit the missing runs as a job array.")
  private boolean slurm;

  @Option(names = "--wait", description = "Slurm: stay until the tasks have ended, then report.")
  private boolean waits;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "Slurm: an option for sbatch, as in --sbatch=--partition=long.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--runs-per-task",
      paramLabel = "N",
      description = "Slurm: runs in a task (default: 15 minutes' worth, from 2 to 100).")
  private @Nullable Integer runsPerTask;

  /** How to submit, or null for a batch on this machine. */
  @Nullable SlurmOptions options(@Nullable Integer tasksAtOnce) {
    if (!slurm && (waits || runsPerTask != null || !sbatch.isEmpty())) {
      throw new InputException("--wait, --sbatch and --runs-per-task go with --slurm; add it");
    }
    return slurm ? new SlurmOptions(runsPerTask, tasksAtOnce, sbatch) : null;
  }

  boolean waits() {
    return waits;
  }
}
