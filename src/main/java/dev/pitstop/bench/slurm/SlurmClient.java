package dev.pitstop.bench.slurm;

import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Slurm's client commands. */
final class SlurmClient {
  private static final int DEFAULT_ARRAY_LIMIT = 1001;
  private static final int SIGNALLED = 128;
  private static final List<String> CLUSTER_VARIABLES =
      List.of("SBATCH_CLUSTERS", "SLURM_CLUSTERS");
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
  private static final Pattern CLUSTER_NAME = Pattern.compile("(?m)^ClusterName\\s*=\\s*(\\S+)");
  private static final Pattern TASK = Pattern.compile("(?m)^(\\d+) (\\d{1,9}) (.*?) *$");
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))? *$");
  private static final Pattern NO_ANSWER =
      Pattern.compile(
          "(?i)timed out|zero bytes|(send|receive|shutdown) failure|unexpected (message|missing)");

  /** What scontrol said of each cluster; "" is this machine's own. */
  private final Map<String, String> configurations = new HashMap<>();

  /** A job's number, which means something only on its cluster. */
  record JobId(String number, @Nullable String cluster) {}

  /** sbatch failed. */
  static final class NotAccepted extends Exception {
    private static final long serialVersionUID = 1L;

    /** Whether the answer was lost, so that the job may be queued, now or soon. */
    final boolean unanswered;

    NotAccepted(String message, boolean unanswered) {
      super(message);
      this.unanswered = unanswered;
    }
  }

  private record Reply(String command, int status, String text) {
    String failure() {
      return command + " failed: " + String.join("; ", text.strip().lines().toList());
    }

    String require() {
      if (status != 0) {
        throw new InputException(failure());
      }
      return text;
    }
  }

  /** The clusters that the environment sends a job to, with commas between them, or null. */
  static @Nullable String clustersOfEnvironment() {
    for (String variable : CLUSTER_VARIABLES) {
      String names = System.getenv(variable);
      if (names != null && !names.isBlank()) {
        return names;
      }
    }
    return null;
  }

  /** The name of this machine's cluster, or null if Slurm gives none. */
  @Nullable String localCluster() throws InterruptedException {
    Matcher name = CLUSTER_NAME.matcher(configuration(""));
    return name.find() ? name.group(1) : null;
  }

  /** The most tasks that an array may have on each of these clusters. */
  int arrayLimit(@Nullable String clusters) throws InterruptedException {
    StringBuilder said = new StringBuilder();
    for (String name : clusters == null ? List.of("") : List.of(clusters.split(",", -1))) {
      said.append(configuration(isLocal(name) || name.equals("all") ? "" : name));
    }
    int limit =
        ARRAY_LIMIT
            .matcher(said)
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .min()
            .orElse(DEFAULT_ARRAY_LIMIT);
    if (limit == 0) {
      throw new InputException("this cluster allows no job arrays (MaxArraySize is 0)");
    }
    return limit;
  }

  /** Submits a script. Returns null if sbatch took it but gave no number, as under --quiet. */
  @Nullable JobId submit(List<String> options, Path script)
      throws InterruptedException, NotAccepted {
    List<String> words = new ArrayList<>(List.of("sbatch", "--parsable"));
    words.addAll(options);
    words.add(script.toString());
    Reply reply;
    try {
      reply = call(words, name -> name.equals("SBATCH_WAIT"));
    } catch (InputException notRun) {
      throw new NotAccepted(String.valueOf(notRun.getMessage()), false);
    }
    if (reply.status() != 0) {
      throw new NotAccepted(
          reply.failure(), reply.status() > SIGNALLED || NO_ANSWER.matcher(reply.text()).find());
    }
    // The last one, since a site's wrapper may print figures of its own first.
    return JOB_ID
        .matcher(reply.text())
        .results()
        .reduce((first, next) -> next)
        .map(id -> new JobId(id.group(1), id.group(2)))
        .orElse(null);
  }

  /** The tasks of an array that wait, run or are suspended. */
  Set<Integer> activeTasks(Submission.Ticket ticket, Path script) throws InterruptedException {
    String number = ticket.jobId();
    // 1.0.0 recorded no cluster, so its jobs are sought where a new one would go.
    String clusters = ticket.cluster() != null ? ticket.cluster() : clustersOfEnvironment();
    if (number != null) {
      return tasks(clusters, "--jobs=" + number, task -> task.group(1).equals(number));
    }
    Set<Integer> named = tasks(clusters, "--name=" + ticket.jobName(), task -> true);
    if (!named.isEmpty()) {
      return named;
    }
    // The user may have chosen another name.
    return tasks(
        clusters,
        "--user=" + System.getProperty("user.name"),
        task -> task.group(3).equals(script.toString()));
  }

  private Set<Integer> tasks(@Nullable String clusters, String filter, Predicate<MatchResult> ours)
      throws InterruptedException {
    List<String> words =
        new ArrayList<>(
            List.of("squeue", "--noheader", "--array", "--all", "--format=%F %K %o", filter));
    // Naming a cluster needs Slurm's accounting database, which a single cluster may lack.
    if (clusters != null && !isLocal(clusters)) {
      words.add("--clusters=" + clusters);
    }
    Reply reply = query(words);
    // Slurm forgets a job some minutes after its end.
    if (reply.status() != 0 && reply.text().contains("Invalid job id specified")) {
      return Set.of();
    }
    return TASK.matcher(reply.require())
        .results()
        .filter(ours)
        .map(task -> Integer.valueOf(task.group(2)))
        .collect(Collectors.toSet());
  }

  private boolean isLocal(String cluster) throws InterruptedException {
    return cluster.equalsIgnoreCase(localCluster());
  }

  private String configuration(String cluster) throws InterruptedException {
    String said = configurations.get(cluster);
    if (said == null) {
      List<String> words = new ArrayList<>(List.of("scontrol", "show", "config"));
      if (!cluster.isEmpty()) {
        words.add(1, "--clusters=" + cluster);
      }
      said = query(words).require();
      configurations.put(cluster, said);
    }
    return said;
  }

  /** A user's standing filters would hide tasks, which would then be submitted twice. */
  private static Reply query(List<String> words) throws InterruptedException {
    return call(words, name -> name.startsWith("SQUEUE_") || CLUSTER_VARIABLES.contains(name));
  }

  private static Reply call(List<String> words, Predicate<String> unset)
      throws InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    builder.environment().keySet().removeIf(unset);
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Reply(words.get(0), process.waitFor(), said);
    } catch (IOException e) {
      throw new InputException(
          words.get(0) + " cannot be run; --slurm needs Slurm's commands on the PATH", e);
    }
  }
}
