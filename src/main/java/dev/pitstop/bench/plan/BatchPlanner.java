package dev.pitstop.bench.plan;

import dev.pitstop.io.result.KnownValue;
import dev.pitstop.io.result.RowJson;
import dev.pitstop.io.suite.KnownValues;
import dev.pitstop.io.suite.Suite;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import dev.pitstop.solver.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Makes one {@link Batch}. */
final class BatchPlanner {
  private final Path folder;
  private final Map<String, Job> jobs = new LinkedHashMap<>();
  private final InstanceCache cache = new InstanceCache();
  private final List<String> warnings = new ArrayList<>();
  private final Set<Result.Subject> lookedUp = new HashSet<>();

  BatchPlanner(Path folder) {
    this.folder = RowJson.real(folder);
  }

  Batch plan(Suite experiment) {
    SuiteOverrides.split(experiment).forEach(part -> add(part.suite(), part.solverBase()));
    return new Batch(folder, List.copyOf(jobs.values()), warnings, cache, lookedUp);
  }

  private void add(Suite suite, Path solverBase) {
    JobFactory maker = new JobFactory(suite, folder);
    List<ConfiguredSolver> entrants = entrants(suite, solverBase);
    KnownValues values =
        KnownValues.read(suite.known().stream().map(Path::of).toList(), suite.knownTolerance());
    Map<Path, Result.Subject> instances = instances(suite);
    Map<Path, KnownValue> known = values.match(instances, warnings::add);
    if (!suite.known().isEmpty()) {
      lookedUp.addAll(instances.values());
    }
    if (!suite.known().isEmpty() && known.size() < instances.size()) {
      warnings.add(
          (instances.size() - known.size())
              + " of "
              + instances.size()
              + " instances have no value in "
              + String.join(", ", suite.known()));
    }
    Set<Result.Subject> seen = new HashSet<>();
    instances.forEach(
        (file, subject) -> {
          seen.add(subject);
          for (ConfiguredSolver entrant : entrants) {
            for (Job job : maker.jobs(file, subject, known.get(file), entrant)) {
              jobs.merge(
                  job.key(),
                  job,
                  (old, copy) ->
                      old.blank().known() == null && copy.blank().known() != null ? copy : old);
            }
          }
        });
    if (seen.size() < instances.size()) {
      warnings.add(
          "files that repeat another's name and content are run once: "
              + (instances.size() - seen.size()));
    }
  }

  private Map<Path, Result.Subject> instances(Suite suite) {
    List<Path> files =
        suite.instances().stream()
            .flatMap(pattern -> InstanceSearch.find(pattern, suite.directory()).stream())
            .toList();
    Map<Path, Result.Subject> instances = new LinkedHashMap<>();
    Map<Path, Path> folders = new HashMap<>();
    for (Path file : files) {
      // The file's own link is kept, since its "network" may be relative to the link.
      Path real = folders.computeIfAbsent(file.resolveSibling(""), RowJson::real);
      instances.computeIfAbsent(real.resolve(file.getFileName()), key -> cache.read(file));
    }
    return instances;
  }

  private static List<ConfiguredSolver> entrants(Suite suite, Path solverBase) {
    if (suite.solvers().isEmpty()) {
      throw new InputException("no solver is named; add --solvers, as in --solvers mip,iam");
    }
    Map<String, ConfiguredSolver> entrants = new LinkedHashMap<>();
    Set<String> unused = new TreeSet<>(suite.parameters().keySet());
    for (String word : suite.solvers()) {
      ConfiguredSolver entrant = ConfiguredSolver.of(word.strip(), solverBase, suite.parameters());
      ConfiguredSolver other = entrants.put(entrant.preset().name(), entrant);
      if (other != null && !other.equals(entrant)) {
        throw new InputException(
            "two presets are named " + UserText.quote(entrant.preset().name()) + "; rename one");
      }
      unused.removeAll(entrant.taken());
    }
    String names = String.join(", ", entrants.keySet());
    if (!unused.isEmpty()) {
      throw new InputException(
          "none of "
              + names
              + " takes the parameter "
              + UserText.quote(unused.iterator().next())
              + ", or its preset fixes it; 'pitstop solvers NAME' lists a solver's");
    }
    if (Boolean.TRUE.equals(suite.certificates())
        && entrants.values().stream().noneMatch(ConfiguredSolver::writesCertificates)) {
      throw new InputException("none of " + names + " writes certificates; add the solver exact");
    }
    return List.copyOf(entrants.values());
  }
}
