package dev.pitstop.bench.slurm;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.bench.store.RowLog;
import dev.pitstop.bench.supervisor.ProgressDisplay;
import dev.pitstop.bench.supervisor.RunListener;
import dev.pitstop.bench.supervisor.WorkerOptions;
import dev.pitstop.bench.supervisor.WorkerPool;
import dev.pitstop.io.result.RowJson;
import dev.pitstop.problem.InputException;
import dev.pitstop.solver.SolverException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** One task of a job array. It writes a file of its own, from which it resumes if requeued. */
final class TaskMain {
  private TaskMain() {}

  /** Takes the results folder, the submission, the grace or "", and the workers' Java options. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    RunListener listener =
        new ProgressDisplay(new PrintWriter(System.err, true, StandardCharsets.UTF_8), false);
    RowJson rows = new RowJson(Path.of(args[0]));
    Submission submission = new Submission(rows, args[1]);
    int task = Integer.parseInt(System.getenv().getOrDefault("SLURM_ARRAY_TASK_ID", "0"));
    WorkerOptions options =
        new WorkerOptions(
            1,
            args[2].isEmpty() ? null : Double.valueOf(args[2]),
            Arrays.asList(args).subList(3, args.length));
    try (RowLog part = new RowLog(submission.part(task), rows, listener::warning)) {
      List<Job> jobs =
          submission.jobs(task).stream().filter(job -> part.find(job.key()) == null).toList();
      WorkerPool.run(jobs, rows, part, options, listener);
    } catch (InputException | SolverException e) {
      listener.note("pitstop: " + e.getMessage());
      System.exit(e instanceof InputException ? 2 : 3);
    } catch (InterruptedException cancelled) {
      // The JVM is already ending, with the signal's status.
      Thread.currentThread().interrupt();
    }
  }
}
