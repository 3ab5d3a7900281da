package dev.pitstop.bench.slurm;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.bench.process.JavaCommand;
import dev.pitstop.bench.supervisor.WorkerOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Runs shared out over tasks, and what each task must ask the cluster for. */
record ArrayPlan(List<List<Job>> tasks, WorkerOptions workers, SlurmOptions slurm) {
  /** A cluster wants a figure, and a node's size says nothing of one's share of it. */
  private static final long DEFAULT_MEMORY = 4L << 30;

  private static final int SUPERVISOR_HEAP_MB = 256;
  private static final int SUPERVISOR_MB = 384;
  private static final double TASK_SECONDS = 900;
  private static final double SLACK_PER_RUN = 10;
  private static final double SLACK_PER_TASK = 120;

  /** Slurm copies the submitting shell's soft limit, which says nothing of what --mem grants. */
  private static final String NODES_OWN_LIMIT = "ulimit -S -v \"$(ulimit -H -v)\"\n";

  /** As in the launcher. */
  private static final String WITHIN_LIMIT =
      """
      space=$(ulimit -v)
      if [ "$space" != unlimited ]; then
        if [ "$space" -lt 1310720 ]; then
          echo "pitstop: ulimit -v allows $((space / 1024)) MB on this node, and 1280 MB are needed" >&2
          exit 3
        fi
        export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}"
      fi
      """;

  /** Shares the jobs out evenly and in order, over at most {@code arrayLimit} tasks. */
  static ArrayPlan of(List<Job> jobs, int arrayLimit, WorkerOptions workers, SlurmOptions slurm) {
    double longest = jobs.stream().mapToDouble(job -> job.setup().timeLimit()).max().orElseThrow();
    int size =
        Objects.requireNonNullElse(
            slurm.runsPerTask(), (int) Math.max(2, Math.min(100, TASK_SECONDS / longest)));
    int count = Math.min(arrayLimit, (jobs.size() - 1) / size + 1);
    List<List<Job>> tasks = new ArrayList<>();
    for (long task = 0; task < count; task++) {
      tasks.add(
          jobs
              .subList((int) (task * jobs.size() / count), (int) ((task + 1) * jobs.size() / count))
              .stream()
              .map(job -> job.withDefaultMemory(DEFAULT_MEMORY))
              .toList());
    }
    return new ArrayPlan(tasks, workers, slurm);
  }

  /** The options for sbatch. The user's come last, and so they win. */
  List<String> options(Submission submission) {
    List<Job> jobs = tasks.stream().flatMap(List::stream).toList();
    double seconds = tasks.stream().mapToDouble(this::seconds).max().orElseThrow();
    Integer atOnce = slurm.tasksAtOnce();
    List<String> options = new ArrayList<>();
    options.add("--job-name=" + submission.ticket().jobName());
    options.add("--array=0-" + (tasks.size() - 1) + (atOnce == null ? "" : "%" + atOnce));
    options.add("--nodes=1");
    options.add("--ntasks=1");
    options.add(
        "--cpus-per-task="
            + jobs.stream().mapToInt(job -> job.setup().threads()).max().orElseThrow());
    options.add("--time=" + (long) Math.ceil(seconds / 60));
    // Slurm refuses two ways of asking for memory.
    if (slurm.sbatch().stream().noneMatch(option -> option.startsWith("--mem-per-"))) {
      options.add(
          "--mem="
              + ((jobs.stream().mapToLong(Job::memory).max().orElseThrow() >> 20) + SUPERVISOR_MB)
              + "M");
    }
    options.add("--output=" + submission.folder().toString().replace("%", "%%") + "/task-%a.out");
    options.add("--open-mode=append");
    options.addAll(slurm.sbatch());
    return options;
  }

  /** Time for every run to hang until it is killed, so that none can cost another its row. */
  private double seconds(List<Job> task) {
    return SLACK_PER_TASK
        + task.stream()
            .mapToDouble(job -> workers.deadline(job) + workers.checkDeadline(job) + SLACK_PER_RUN)
            .sum();
  }

  /** The script that each task runs. */
  String script(Submission submission) {
    List<String> words =
        new ArrayList<>(JavaCommand.ofSupervisor(TaskMain.class, SUPERVISOR_HEAP_MB));
    words.add(submission.rows().folder().toString());
    words.add(submission.number());
    words.add(Objects.toString(workers.grace(), ""));
    words.addAll(workers.javaOptions());
    boolean keepsLimits = slurm.sbatch().stream().anyMatch(option -> option.startsWith("--prop"));
    return "#!/bin/sh\n"
        + (keepsLimits ? "" : NODES_OWN_LIMIT)
        + WITHIN_LIMIT
        + "exec "
        + words.stream().map(ArrayPlan::quoted).collect(Collectors.joining(" \\\n  "))
        + "\n";
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
