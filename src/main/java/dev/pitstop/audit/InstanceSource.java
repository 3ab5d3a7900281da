package dev.pitstop.audit;

import dev.pitstop.io.result.StoredRun;
import dev.pitstop.problem.Instance;

/** Finds the instance that a run was made on. */
@FunctionalInterface
public interface InstanceSource {
  /**
   * The instance with the run's hash.
   *
   * @throws dev.pitstop.problem.InputException saying why it is not to be had
   */
  Instance of(StoredRun run);
}
