package dev.pitstop.bench.slurm;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.bench.store.ResultStore;
import dev.pitstop.bench.store.RowLog;
import dev.pitstop.bench.worker.RunListener;
import dev.pitstop.bench.worker.WorkerOptions;
import dev.pitstop.io.result.ResultFolder;
import dev.pitstop.io.result.RowJson;
import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a results folder has out on a cluster. Slurm is called only if it has anything. */
public final class Cluster {
  private static final long LONGEST_PAUSE_MILLIS = 60_000;

  private final RowJson rows;
  private final RunListener listener;

  public Cluster(RowJson rows, RunListener listener) {
    this.rows = rows;
    this.listener = listener;
  }

  /**
   * Merges the rows that tasks have written, and returns the keys of the runs in tasks that still
   * wait or run.
   *
   * @throws InputException if Slurm does not answer; the rows are merged even so
   */
  public Set<String> collect(ResultStore store) throws InterruptedException {
    List<Submission> open = open();
    Map<String, Set<Integer>> active;
    try {
      // Asked first: a task that is gone by now has written all that it ever will.
      active = activeTasks(open);
    } finally {
      int merged = ResultFolder.parts(rows.folder()).stream().mapToInt(store::collect).sum();
      if (merged > 0) {
        listener.note("Results collected from the cluster: " + merged);
      }
    }
    return takeStock(open, active, store);
  }

  /** Clears away what has ended, and returns the keys of the runs in the active tasks. */
  Set<String> takeStock(
      List<Submission> open, Map<String, Set<Integer>> active, ResultStore store) {
    Set<String> underWay = new HashSet<>();
    for (Submission submission : open) {
      Set<Integer> tasks = active.getOrDefault(submission.jobName(), Set.of());
      tasks.forEach(task -> submission.jobs(task).forEach(job -> underWay.add(job.key())));
      retire(submission, tasks, store);
      if (tasks.isEmpty()) {
        settle(submission, store);
      }
    }
    return underWay;
  }

  /** An ended task's file must go, or its errors would replace those of a later try. */
  private static void retire(Submission submission, Set<Integer> active, ResultStore store) {
    for (int task = submission.tasks() - 1; task >= 0; task--) {
      Path part = submission.part(task);
      // By name too, since a file server's cached listing may not show a new file yet.
      if (!active.contains(task) && Files.exists(part)) {
        store.collect(part);
        try {
          Files.delete(part);
        } catch (IOException e) {
          throw RowLog.cannotWrite(part, e);
        }
      }
    }
  }

  private void settle(Submission submission, ResultStore store) {
    int lost = 0;
    for (int task = submission.tasks() - 1; task >= 0; task--) {

      lost += store.pending(submission.jobs(task), false).size();
    }
    if (lost > 0) {
      listener.warning(
          "runs that an earlier submission left undone: "
              + lost
              + "; its tasks' output is in "
              + submission.folder());
    }
    submission.settle();
  }

  /** Submits jobs as one array. */
  public void submit(List<Job> jobs, WorkerOptions workers, SlurmOptions options)
      throws InterruptedException {
    ArrayPlan plan = ArrayPlan.of(jobs, Slurm.arrayLimit(), workers, options);
    Submission submission = Submission.create(rows, plan.tasks());
    Path script = submission.folder().resolve("task.sh");
    AtomicFile.write(script, plan.script(submission));
    // If this fails the submission stays open: a call that timed out may still have gone through.
    String id = Slurm.submit(plan.options(submission), script);
    listener.note(
        "Submitted job " + id + "; runs: " + jobs.size() + ", tasks: " + plan.tasks().size());
  }

  /** Waits until no task is left, asking less often as time goes by. */
  public void await() throws InterruptedException {
    List<Submission> open = open();
    int shown = 0;
    int failures = 0;
    for (long pause = 500; ; pause = Math.min(LONGEST_PAUSE_MILLIS, pause + pause / 8)) {
      try {
        int left = activeTasks(open).values().stream().mapToInt(Set::size).sum();
        if (left == 0) {
          return;
        }
        if (left != shown) {
          listener.note("Tasks that wait or run: " + left);
        }
        shown = left;
        failures = 0;
      } catch (InputException busy) {
        if (++failures == 5) {
          throw busy;
        }
      }
      Thread.sleep(pause);
    }
  }

  private List<Submission> open() {
    return Submission.all(rows).stream().filter(Submission::isOpen).toList();
  }

  private static Map<String, Set<Integer>> activeTasks(List<Submission> open)
      throws InterruptedException {
    // Another call may have settled one since.
    List<String> names = open.stream().filter(Submission::isOpen).map(Submission::jobName).toList();
    return names.isEmpty() ? Map.of() : Slurm.activeTasks(names);
  }
}
