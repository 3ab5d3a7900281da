package dev.pitstop.bench.plan;

import dev.pitstop.io.suite.Suite;
import dev.pitstop.io.suite.SuiteFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits what a user asked for into suites. An option that is given overrides a suite file. */
final class SuiteOverrides {
  private SuiteOverrides() {}

  /** A suite, and the folder that its solvers' paths start from. */
  record Part(Suite suite, Path solverBase) {}

  static List<Part> split(Suite asked) {
    List<Part> parts = new ArrayList<>();
    List<String> loose = new ArrayList<>();
    for (String word : asked.instances()) {
      Path path = asked.directory().resolve(word.contains("*") ? "" : word);
      if (SuiteFile.recognises(path)) {
        Suite file = SuiteFile.read(path);
        Path solverBase = asked.solvers().isEmpty() ? file.directory() : asked.directory();
        parts.add(new Part(overridden(file, asked), solverBase));
      } else {
        loose.add(word);
      }
    }
    if (!loose.isEmpty()) {
      parts.add(
          new Part(
              overridden(Suite.of(asked.directory(), loose, List.of()), asked), asked.directory()));
    }
    return parts;
  }

  /** The files of known values add up, and come back as paths that are ready to open. */
  private static Suite overridden(Suite file, Suite asked) {
    Map<String, String> parameters = new HashMap<>(file.parameters());
    parameters.putAll(asked.parameters());
    return new Suite(
        file.directory(),
        file.description(),
        file.instances(),
        asked.solvers().isEmpty() ? file.solvers() : asked.solvers(),
        new Suite.Limits(
            first(asked.limits().time(), file.limits().time()),
            first(asked.limits().threads(), file.limits().threads()),
            first(asked.limits().memory(), file.limits().memory())),
        asked.seeds().isEmpty() ? file.seeds() : asked.seeds(),
        first(asked.repeats(), file.repeats()),
        parameters,
        Stream.of(file, asked)
            .flatMap(suite -> suite.known().stream().map(suite.directory()::resolve))
            .map(Path::toString)
            .distinct()
            .toList(),
        first(asked.knownTolerance(), file.knownTolerance()),
        first(asked.certificates(), file.certificates()));
  }

  private static <T> @Nullable T first(@Nullable T preferred, @Nullable T other) {
    return preferred != null ? preferred : other;
  }
}
