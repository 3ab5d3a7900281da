package dev.pitstop.bench.slurm;

import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Slurm's client commands. */
final class Slurm {
  private static final int DEFAULT_ARRAY_LIMIT = 1001;
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
  private static final Pattern TASK = Pattern.compile("(?m)^(pitstop-\\S+) (\\d+)\\s*$");
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;.*)?$");

  private Slurm() {}

  /** The most tasks that an array may have. */
  static int arrayLimit() throws InterruptedException {
    int limit =
        ARRAY_LIMIT
            .matcher(call(List.of("scontrol", "show", "config")))
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .min()
            .orElse(DEFAULT_ARRAY_LIMIT);
    if (limit == 0) {
      throw new InputException("this cluster allows no job arrays (MaxArraySize is 0)");
    }
    return limit;
  }

  /** Submits a script, and returns the job's number. */
  static String submit(List<String> options, Path script) throws InterruptedException {
    List<String> words = new ArrayList<>(List.of("sbatch", "--parsable"));
    words.addAll(options);
    words.add(script.toString());
    String said = call(words);
    Matcher id = JOB_ID.matcher(said);
    return id.find() ? id.group(1) : said.strip();
  }

  /** The tasks that wait or run, by the name of their job. */
  static Map<String, Set<Integer>> activeTasks(Collection<String> names)
      throws InterruptedException {
    String said =
        call(
            List.of(
                "squeue",
                "--noheader",
                "--array",
                "--all",
                "--format=%j %K",
                "--name=" + String.join(",", names)));
    Map<String, Set<Integer>> tasks = new HashMap<>();
    TASK.matcher(said)
        .results()
        .forEach(
            task ->
                tasks
                    .computeIfAbsent(task.group(1), name -> new HashSet<>())
                    .add(Integer.valueOf(task.group(2))));
    return tasks;
  }

  private static String call(List<String> words) throws InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    // A user's standing filters would hide tasks, which would then be submitted twice.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("SQUEUE_") || name.equals("SBATCH_WAIT"));
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new InputException(
            words.get(0) + " failed: " + String.join("; ", said.strip().lines().toList()));
      }
      return said;
    } catch (IOException e) {
      throw new InputException(
          words.get(0) + " cannot be run; --slurm needs Slurm's commands on the PATH", e);
    }
  }
}
