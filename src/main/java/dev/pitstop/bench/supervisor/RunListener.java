package dev.pitstop.bench.supervisor;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.io.result.StoredRun;
import java.util.List;

/** Hears how a batch goes. Calls may come from several threads at once. */
public interface RunListener {
  /** These jobs are about to run, so many at once. */
  default void begin(List<Job> jobs, int atOnce) {}

  default void started(Job job) {}

  /** A run's row is safely stored. */
  default void finished(StoredRun row) {}

  /** No more runs will be made, for whatever reason. */
  default void end() {}

  /** A line on what the batch is doing. */
  default void note(String message) {}

  default void warning(String message) {}
}
