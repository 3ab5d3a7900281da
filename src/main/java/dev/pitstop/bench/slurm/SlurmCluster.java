package dev.pitstop.bench.slurm;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.bench.store.ResultStore;
import dev.pitstop.bench.store.RowLog;
import dev.pitstop.bench.supervisor.RunListener;
import dev.pitstop.bench.supervisor.WorkerOptions;
import dev.pitstop.io.result.ResultFolder;
import dev.pitstop.io.result.RowJson;
import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a results folder has out on a cluster. Slurm is called only if it has anything. */
public final class SlurmCluster {
  private static final long LONGEST_PAUSE_MILLIS = 60_000;

  private final RowJson rows;
  private final RunListener listener;
  private final SlurmClient slurm = new SlurmClient();

  public SlurmCluster(RowJson rows, RunListener listener) {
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
    Map<Submission, Set<Integer>> active;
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
      List<Submission> open, Map<Submission, Set<Integer>> active, ResultStore store) {
    Set<String> underWay = new HashSet<>();
    for (Submission submission : open) {
      Set<Integer> tasks = active.getOrDefault(submission, Set.of());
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
              + (submission.hasOutput()
                  ? "; its tasks' output is in " + submission.folder()
                  : "; none of its tasks started, or their output went elsewhere"));
    }
    submission.settle();
  }

  /** Submits jobs as one array. */
  public void submit(List<Job> jobs, WorkerOptions workers, SlurmOptions options)
      throws InterruptedException {
    String clusters = options.clusters();
    if (clusters == null) {
      clusters = SlurmClient.clustersOfEnvironment();
    }
    if (clusters == null) {
      // A later call may come from another cluster that shares the file system.
      clusters = slurm.localCluster();
    }
    ArrayPlan plan = ArrayPlan.of(jobs, slurm.arrayLimit(clusters), workers, options);
    Submission submission = Submission.create(rows, plan.tasks(), clusters);
    AtomicFile.write(submission.script(), plan.script(submission));
    SlurmClient.JobId id;
    try {
      id = slurm.submit(plan.options(submission), submission.script());
    } catch (SlurmClient.NotAccepted e) {
      // A call that timed out may still go through, so its submission stays open.
      if (!e.unanswered && !wentThrough(submission)) {
        submission.discard();
      }
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
    String job = "a job";
    if (id != null) {
      submission.accepted(id);
      job = "job " + id.number() + (id.cluster() == null ? "" : " on cluster " + id.cluster());
    }
    listener.note(
        "Submitted " + job + "; runs: " + jobs.size() + ", tasks: " + plan.tasks().size());
  }

  /** A site's wrapper around sbatch may fail after the job is queued. */
  private boolean wentThrough(Submission submission) throws InterruptedException {
    try {
      return !slurm.activeTasks(submission.ticket(), submission.script()).isEmpty()
          || submission.hasOutput();
    } catch (InputException unknown) {
      // The next call asks again.
      return true;
    }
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

  private Map<Submission, Set<Integer>> activeTasks(List<Submission> open)
      throws InterruptedException {
    Map<Submission, Set<Integer>> active = new HashMap<>();
    for (Submission submission : open) {
      // Another call may have settled it since.
      if (submission.isOpen()) {
        active.put(submission, activeTasks(submission));
      }
    }
    return active;
  }

  private Set<Integer> activeTasks(Submission submission) throws InterruptedException {
    Submission.Ticket ticket = submission.ticket();
    try {
      Set<Integer> tasks = new HashSet<>(slurm.activeTasks(ticket, submission.script()));
      tasks.removeIf(task -> task >= ticket.tasks());
      return tasks;
    } catch (InputException e) {
      throw new InputException(
          e.getMessage() + " (if the job is gone for good, delete " + submission.marker() + ")", e);
    }
  }
}
