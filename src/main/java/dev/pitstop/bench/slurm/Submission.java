package dev.pitstop.bench.slurm;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.pitstop.bench.plan.Job;
import dev.pitstop.bench.store.RowLog;
import dev.pitstop.io.result.ResultFolder;
import dev.pitstop.io.result.RowJson;
import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.io.text.JsonBinding;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The files of one job array, in slurm/0001 and so on. It is open from before sbatch is called
 * until its last task is collected. Slurm knows it by its number and cluster. Until sbatch has
 * given those, a random name and the script's path stand in, so a crash cannot lose track of it.
 */
record Submission(RowJson rows, String number) {
  private static final String FORMAT = "pitstop-submission/1";

  /**
   * What finds the array again.
   *
   * @param jobId null until sbatch has answered, and in what 1.0.0 stored
   * @param cluster where the job is; before sbatch has answered, each one where it may be
   */
  @JsonIgnoreProperties(ignoreUnknown = true)
  record Ticket(
      String format, String jobName, int tasks, @Nullable String jobId, @Nullable String cluster) {}

  /** The submissions of a folder, oldest first. */
  static List<Submission> all(RowJson rows) {
    String[] names =
        rows.folder().resolve("slurm").toFile().list((dir, name) -> name.matches("\\d{4,9}"));
    return names == null
        ? List.of()
        : Arrays.stream(names).sorted().map(name -> new Submission(rows, name)).toList();
  }

  /** Writes a new one, with a file of jobs for each task. */
  static Submission create(RowJson rows, List<List<Job>> tasks, @Nullable String clusters) {
    int last = all(rows).stream().mapToInt(s -> Integer.parseInt(s.number)).max().orElse(0);
    Submission made = new Submission(rows, String.format(Locale.ROOT, "%04d", last + 1));
    for (int task = 0; task < tasks.size(); task++) {
      StringBuilder text = new StringBuilder();
      tasks.get(task).forEach(job -> text.append(StoredJob.line(job, rows)).append('\n'));
      AtomicFile.write(made.jobFile(task), text.toString());
    }
    String name = "pitstop-" + UUID.randomUUID().toString().substring(0, 13);
    made.write(new Ticket(FORMAT, name, tasks.size(), null, clusters));
    return made;
  }

  /** Records sbatch's answer. */
  void accepted(SlurmClient.JobId id) {
    Ticket asked = ticket();
    String cluster = id.cluster() != null ? id.cluster() : asked.cluster();
    write(new Ticket(FORMAT, asked.jobName(), asked.tasks(), id.number(), cluster));
  }

  private void write(Ticket ticket) {
    AtomicFile.write(marker(), JsonBinding.pretty(ticket) + "\n");
  }

  Path folder() {
    return rows.folder().resolve("slurm").resolve(number);
  }

  boolean isOpen() {
    return Files.exists(marker());
  }

  Ticket ticket() {
    return JsonBinding.read(marker(), FORMAT, Ticket.class);
  }

  int tasks() {
    return ticket().tasks();
  }

  Path script() {
    return folder().resolve("task.sh");
  }

  /** Whether any task has left output here. */
  boolean hasOutput() {
    String[] names = folder().toFile().list((dir, name) -> name.endsWith(".out"));
    return names != null && names.length > 0;
  }

  List<Job> jobs(int task) {
    List<Job> jobs = new ArrayList<>();
    for (String line : TextFile.of(jobFile(task)).lines()) {
      jobs.add(StoredJob.read(JsonValue.parse(line, jobFile(task), jobs.size() + 1), rows));
    }
    return jobs;
  }

  /** Where a task writes its rows. */
  Path part(int task) {
    return rows.folder().resolve(ResultFolder.PARTS).resolve(number + "-" + task + ".jsonl");
  }

  /** Removes what collecting has made needless; the script and the tasks' output stay. */
  void settle() {
    int tasks = tasks();
    try {
      Files.delete(marker());
      for (int task = 0; task < tasks; task++) {
        Files.deleteIfExists(jobFile(task));
      }
    } catch (IOException e) {
      throw RowLog.cannotWrite(folder(), e);
    }
  }

  /** Removes one that Slurm never took. */
  void discard() {
    settle();
    try {
      Files.deleteIfExists(script());
      Files.delete(folder());
    } catch (IOException e) {
      // What is left is closed, and no later call reads it.
    }
  }

  Path marker() {
    return folder().resolve("open.json");
  }

  private Path jobFile(int task) {
    return folder().resolve("task-" + task + ".jsonl");
  }
}
