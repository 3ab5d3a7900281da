package dev.pitstop.bench.supervisor;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.problem.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How runs are carried out. None of this makes a run a different one.
 *
 * @param jobs the runs at once
 * @param grace the seconds past its limit after which a run is killed; null for the default
 * @param javaOptions further flags for each worker's JVM
 */
public record WorkerOptions(int jobs, @Nullable Double grace, List<String> javaOptions) {

  public WorkerOptions {
    if (jobs < 1) {
      throw new InputException("jobs is " + jobs + "; it must be 1 or more");
    }
    if (grace != null && !(grace >= 0)) {
      throw new InputException("the grace is " + grace + "; it must be 0 or more seconds");
    }
    javaOptions = List.copyOf(javaOptions);
  }

  /** The seconds after which a run is killed: by default 5 s and 5% past its limit. */
  public double deadline(Job job) {
    double limit = job.setup().timeLimit();
    return limit + (grace != null ? grace : 5 + limit / 20);
  }

  /** The seconds that the check of a run's certificate may take. */
  public double checkDeadline(Job job) {
    return job.certificate() == null ? 0 : 120 + 4 * job.setup().timeLimit();
  }
}
