package dev.pitstop.report;

import static java.util.stream.Collectors.groupingBy;

import dev.pitstop.audit.Audit;
import dev.pitstop.audit.InstanceSource;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.report.table.Figures;
import dev.pitstop.solver.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The shortest names that tell apart the instances, solver setups and folders of some runs. */
final class Labels {
  private final InstanceSource source;
  private final Map<Path, String> sets = new HashMap<>();
  private final Map<InstanceKey, String> instances = new HashMap<>();
  private final Map<SolverKey, String> solvers = new HashMap<>();

  private record InstanceKey(String name, String identity) {}

  private record SolverKey(
      String name, Map<String, String> parameters, double limit, int threads) {}

  Labels(List<StoredRun> runs, InstanceSource source) {
    this.source = source;
    List<Path> folders = runs.stream().map(Labels::folder).distinct().toList();
    folders.forEach(folder -> sets.put(folder, shortestEnd(folder, folders)));
    runs.stream()
        .collect(groupingBy(run -> instanceKey(run).name()))
        .values()
        .forEach(this::nameInstances);
    runs.stream()
        .map(Labels::solverKey)
        .distinct()
        .collect(groupingBy(SolverKey::name))
        .values()
        .forEach(rivals -> rivals.forEach(key -> solvers.put(key, nameSolver(key, rivals))));
  }

  String instance(StoredRun run) {
    return Objects.requireNonNull(instances.get(instanceKey(run)));
  }

  String solver(StoredRun run) {
    return Objects.requireNonNull(solvers.get(solverKey(run)));
  }

  String set(StoredRun run) {
    return Objects.requireNonNull(sets.get(folder(run)));
  }

  private InstanceKey instanceKey(StoredRun run) {
    return new InstanceKey(named(run.result().subject().name()), Audit.identity(run, source));
  }

  private static SolverKey solverKey(StoredRun run) {
    Result.Setup setup = run.result().setup();
    return new SolverKey(
        named(setup.solver()), setup.parameters(), setup.timeLimit(), setup.threads());
  }

  private static String named(String name) {
    return name.isBlank() ? "unnamed" : name;
  }

  private static Path folder(StoredRun run) {
    Path file = run.instanceFile();
    Path folder = file == null ? null : file.toAbsolutePath().normalize().getParent();
    return folder == null || folder.getNameCount() == 0 ? Path.of("other") : folder;
  }

  private static String shortestEnd(Path folder, List<Path> all) {
    int count = folder.getNameCount();
    for (int from = count - 1; from >= 0; from--) {
      Path end = folder.subpath(from, count);
      if (all.stream().filter(other -> other.endsWith(end)).count() == 1) {
        return end.toString().replace(end.getFileSystem().getSeparator(), "/");
      }
    }
    return folder.toString();
  }

  /** Instances of one name get their folder, or where that is the same, the start of their hash. */
  private void nameInstances(List<StoredRun> sameName) {
    Map<InstanceKey, String> folders = new LinkedHashMap<>();
    sameName.forEach(run -> folders.putIfAbsent(instanceKey(run), set(run)));
    boolean foldersDiffer = new HashSet<>(folders.values()).size() == folders.size();
    folders.forEach(
        (key, folder) -> {
          String hash = key.identity().substring(0, Math.min(8, key.identity().length()));
          String apart = foldersDiffer ? folder + "/" + key.name() : key.name() + "@" + hash;
          instances.put(key, folders.size() == 1 ? key.name() : apart);
        });
  }

  private static String nameSolver(SolverKey key, List<SolverKey> rivals) {
    List<String> marks = new ArrayList<>();
    Set<String> differing = new TreeSet<>();
    for (SolverKey rival : rivals) {
      key.parameters().keySet().stream()
          .filter(name -> !Objects.equals(key.parameters().get(name), rival.parameters().get(name)))
          .forEach(differing::add);
    }
    differing.forEach(name -> marks.add(name + "=" + key.parameters().get(name)));
    if (rivals.stream().anyMatch(rival -> Double.compare(rival.limit(), key.limit()) != 0)) {
      marks.add(Figures.plain(key.limit()) + " s");
    }
    if (rivals.stream().anyMatch(rival -> rival.threads() != key.threads())) {
      marks.add(Figures.count(key.threads(), "thread"));
    }
    return marks.isEmpty() ? key.name() : key.name() + " (" + String.join(", ", marks) + ")";
  }
}
