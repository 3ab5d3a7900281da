package dev.pitstop.bench.worker;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.problem.Instance;
import dev.pitstop.solver.Availability;
import dev.pitstop.solver.Result;

/** What solves a job inside a worker. */
sealed interface JobRunner permits CatalogRunner, CommandRunner {
  /** Whether it can run here. Only the first call may be slow. */
  Availability availability();

  Result solve(Job job, Instance instance, ProgressSender progress) throws InterruptedException;
}
