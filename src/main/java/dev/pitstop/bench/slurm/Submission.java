package dev.pitstop.bench.slurm;

import dev.pitstop.bench.plan.Job;
import dev.pitstop.bench.store.RowLog;
import dev.pitstop.io.result.JsonText;
import dev.pitstop.io.result.ResultFolder;
import dev.pitstop.io.result.RowJson;
import dev.pitstop.io.text.AtomicFile;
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

/**
 * The files of one job array, in slurm/0001 and so on. It is open from before sbatch is called
 * until its last task is collected. Slurm knows it by a random name that is on file by then, so a
 * crash during the call cannot lose track of it.
 */
record Submission(RowJson rows, String number) {
  private static final String FORMAT = "pitstop-submission/1";

  /** The submissions of a folder, oldest first. */
  static List<Submission> all(RowJson rows) {
    String[] names =
        rows.folder().resolve("slurm").toFile().list((dir, name) -> name.matches("\\d{4,9}"));
    return names == null
        ? List.of()
        : Arrays.stream(names).sorted().map(name -> new Submission(rows, name)).toList();
  }

  /** Writes a new one, with a file of jobs for each task. */
  static Submission create(RowJson rows, List<List<Job>> tasks) {
    int last = all(rows).stream().mapToInt(s -> Integer.parseInt(s.number)).max().orElse(0);
    Submission made = new Submission(rows, String.format(Locale.ROOT, "%04d", last + 1));
    for (int task = 0; task < tasks.size(); task++) {
      StringBuilder text = new StringBuilder();
      tasks.get(task).forEach(job -> text.append(job.line(rows)).append('\n'));
      AtomicFile.write(made.jobFile(task), text.toString());
    }
    AtomicFile.write(
        made.marker(),
        JsonText.pretty(
                json -> {
                  json.writeStringField("format", FORMAT);
                  json.writeStringField(
                      "jobName", "pitstop-" + UUID.randomUUID().toString().substring(0, 13));
                  json.writeNumberField("tasks", tasks.size());
                })
            + "\n");
    return made;
  }

  Path folder() {
    return rows.folder().resolve("slurm").resolve(number);
  }

  boolean isOpen() {
    return Files.exists(marker());
  }

  String jobName() {
    return JsonValue.read(marker()).requireFormat(FORMAT).get("jobName").text();
  }

  int tasks() {
    return JsonValue.read(marker()).requireFormat(FORMAT).get("tasks").intValue();
  }

  List<Job> jobs(int task) {
    List<Job> jobs = new ArrayList<>();
    for (String line : TextFile.of(jobFile(task)).lines()) {
      jobs.add(Job.read(JsonValue.parse(line, jobFile(task), jobs.size() + 1), rows));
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

  private Path marker() {
    return folder().resolve("open.json");
  }

  private Path jobFile(int task) {
    return folder().resolve("task-" + task + ".jsonl");
  }
}
