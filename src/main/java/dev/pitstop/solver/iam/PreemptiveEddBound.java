package dev.pitstop.solver.iam;

import dev.pitstop.problem.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Jobs for one machine that may interrupt them. Always working on the job that is due first meets
 * every deadline if any schedule does, and is never idle without need.
 */
final class PreemptiveEddBound {
  private record Job(long release, long length, long due) {}

  private final List<Job> jobs;

  PreemptiveEddBound(int expected) {
    jobs = new ArrayList<>(expected);
  }

  void add(long release, long length, long due) {
    jobs.add(new Job(release, length, due));
  }

  /** The soonest that all jobs are done, or {@link Network#NEVER} if one must be late. */
  long leastEnd() {
    jobs.sort(Comparator.comparingLong(Job::release));
    PriorityQueue<Job> ready = new PriorityQueue<>(Comparator.comparingLong(Job::due));
    long time = 0;
    for (int next = 0; next <= jobs.size(); next++) {
      long until = next < jobs.size() ? jobs.get(next).release() : Long.MAX_VALUE;
      while (!ready.isEmpty() && time < until) {
        Job job = ready.remove();
        long worked = Math.min(job.length(), until - time);
        time += worked;
        if (time > job.due()) {
          return Network.NEVER;
        }
        if (worked < job.length()) {
          ready.add(new Job(time, job.length() - worked, job.due()));
        }
      }
      if (next < jobs.size()) {
        time = until;
        ready.add(jobs.get(next));
      }
    }
    return time;
  }
}
