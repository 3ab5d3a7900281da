package dev.pitstop.report;

import static java.util.stream.Collectors.groupingBy;

import dev.pitstop.audit.Audit;
import dev.pitstop.audit.InstanceSource;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.report.table.Figures;
import dev.pitstop.solver.Result;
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
  private final Sets sets;

  /** The instances that one solver ran from several sets, each of which then gets its own row. */
  private final Set<InstanceKey> shared = new HashSet<>();

  private final Map<InstanceKey, String> instances = new HashMap<>();
  private final Map<SolverKey, String> solvers = new HashMap<>();

  private record InstanceKey(String name, String identity, String set) {}

  private record SolverKey(
      String name, Map<String, String> parameters, double limit, int threads) {}

  Labels(List<StoredRun> runs, InstanceSource source) {
    this.source = source;
    this.sets = new Sets(runs);
    Map<List<Record>, String> firstSet = new HashMap<>();
    for (StoredRun run : runs) {
      InstanceKey instance = inAnySet(run);
      if (!firstSet
          .computeIfAbsent(List.of(instance, solverKey(run)), key -> set(run))
          .equals(set(run))) {
        shared.add(instance);
      }
    }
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
    return sets.of(run);
  }

  private InstanceKey instanceKey(StoredRun run) {
    InstanceKey key = inAnySet(run);
    return shared.contains(key) ? new InstanceKey(key.name(), key.identity(), set(run)) : key;
  }

  private InstanceKey inAnySet(StoredRun run) {
    return new InstanceKey(named(run.result().subject().name()), Audit.identity(run, source), "");
  }

  private static SolverKey solverKey(StoredRun run) {
    Result.Setup setup = run.result().setup();
    return new SolverKey(
        named(setup.solver()), setup.parameters(), setup.timeLimit(), setup.threads());
  }

  private static String named(String name) {
    return name.isBlank() ? "unnamed" : name;
  }

  /** Instances of one name get their folder, or where that is the same, the start of their hash. */
  private void nameInstances(List<StoredRun> sameName) {
    Map<InstanceKey, String> folders = new LinkedHashMap<>();
    sameName.forEach(run -> folders.putIfAbsent(instanceKey(run), set(run)));
    boolean foldersDiffer = new HashSet<>(folders.values()).size() == folders.size();
    folders.forEach(
        (key, folder) -> {
          String hash = key.identity().substring(0, Math.min(8, key.identity().length()));
          String place = foldersDiffer || !key.set().isEmpty() ? folder + "/" : "";
          String apart = place + key.name() + (foldersDiffer ? "" : "@" + hash);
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
