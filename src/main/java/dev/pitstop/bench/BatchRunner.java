package dev.pitstop.bench;

import dev.pitstop.bench.plan.Batch;
import dev.pitstop.bench.plan.Job;
import dev.pitstop.bench.slurm.SlurmCluster;
import dev.pitstop.bench.slurm.SlurmOptions;
import dev.pitstop.bench.store.ResultStore;
import dev.pitstop.bench.store.SuspectBoundCheck;
import dev.pitstop.bench.supervisor.RunListener;
import dev.pitstop.bench.supervisor.WorkerOptions;
import dev.pitstop.bench.supervisor.WorkerPool;
import dev.pitstop.io.result.RowJson;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.problem.InputException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Makes those runs of a batch that its folder does not hold yet. */
public final class BatchRunner {
  private final Batch batch;
  private final WorkerOptions options;
  private final RunListener listener;
  private final RowJson rows;
  private final SlurmCluster cluster;

  /**
   * Where a batch stands.
   *
   * @param runs the batch's rows, in its order
   * @param others the folder's rows from other batches
   * @param queued the batch's runs that a cluster has yet to make
   * @param missing its runs that are neither stored nor queued
   */
  public record Outcome(List<StoredRun> runs, List<StoredRun> others, int queued, int missing) {}

  public BatchRunner(Batch batch, WorkerOptions options, RunListener listener) {
    this.batch = batch;
    this.options = options;
    this.listener = listener;
    this.rows = new RowJson(batch.folder());
    this.cluster = new SlurmCluster(rows, listener);
  }

  /**
   * Makes the runs on this machine.
   *
   * @param retryErrors whether a row with the status ERROR counts as not made
   * @throws InterruptedException if stopped; every finished run is stored by then
   */
  public Outcome run(boolean retryErrors) throws InterruptedException {
    try (ResultStore store = open()) {
      Set<String> queued = Set.of();
      try {
        queued = cluster.collect(store);
      } catch (InputException e) {
        // The folder may have been copied from the cluster to a machine without Slurm.
        listener.warning(
            "runs submitted from this folder may still be under way: " + e.getMessage());
      }
      WorkerPool.run(pending(store, queued, retryErrors), rows, store.log(), options, listener);
      return outcome(store, queued);
    }
  }

  /** Collects what a Slurm cluster has finished, and submits what is neither stored nor queued. */
  public Outcome submit(SlurmOptions slurm, boolean retryErrors) throws InterruptedException {
    try (ResultStore store = open()) {
      Set<String> queued = new HashSet<>(cluster.collect(store));
      List<Job> pending = pending(store, queued, retryErrors);
      if (!pending.isEmpty()) {
        cluster.submit(pending, options, slurm);
        pending.forEach(job -> queued.add(job.key()));
      }
      return outcome(store, queued);
    }
  }

  /** Waits for the folder's tasks to end, and collects. The folder is free meanwhile. */
  public Outcome await() throws InterruptedException {
    cluster.await();
    try (ResultStore store = open()) {
      Set<String> queued = cluster.collect(store);
      refresh(store, queued);
      return outcome(store, queued);
    }
  }

  private ResultStore open() {
    return new ResultStore(batch.folder(), listener::warning);
  }

  /** A row of a task that still runs is left for a later call: the task's file would restore it. */
  private void refresh(ResultStore store, Set<String> queued) {
    store.refresh(batch);
    new SuspectBoundCheck(store, batch.instances(), listener::note, listener::warning)
        .settle(batch.jobs().stream().map(Job::key).filter(key -> !queued.contains(key)).toList());
  }

  private List<Job> pending(ResultStore store, Set<String> queued, boolean retryErrors) {
    refresh(store, queued);
    List<Job> pending = store.pending(batch.jobs(), retryErrors);
    int stored = batch.jobs().size() - pending.size();
    if (stored > 0) {
      listener.note("Runs already stored: " + stored + " of " + batch.jobs().size());
    }
    return pending.stream().filter(job -> !queued.contains(job.key())).toList();
  }

  private Outcome outcome(ResultStore store, Set<String> queued) {
    List<StoredRun> runs =
        batch.jobs().stream()
            .map(job -> store.log().find(job.key()))
            .filter(Objects::nonNull)
            .toList();
    Set<String> own = batch.jobs().stream().map(Job::key).collect(Collectors.toSet());
    List<StoredRun> others =
        store.log().runs().stream().filter(run -> !own.contains(run.key())).toList();
    Predicate<Job> isQueued = job -> queued.contains(job.key());
    long waiting = store.pending(batch.jobs(), true).stream().filter(isQueued).count();
    long missing = store.pending(batch.jobs(), false).stream().filter(isQueued.negate()).count();
    return new Outcome(runs, others, (int) waiting, (int) missing);
  }
}
