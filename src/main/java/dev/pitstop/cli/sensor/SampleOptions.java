package dev.pitstop.cli.sensor;

import dev.pitstop.cli.common.FileNameConverter;
import dev.pitstop.io.output.OutputChecks;
import dev.pitstop.io.output.OwnFileKind;
import dev.pitstop.io.sensor.ReadingsFile;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.SimulatedFleet;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Writes simulated sensor data, for trying the other commands. */
final class SampleOptions {
  @Option(
      names = "--write-history",
      converter = FileNameConverter.class,
      paramLabel = "FILE",
      description = "Write the histories of --runs simulated vehicles.")
  private @Nullable Path history;

  @Option(
      names = "--write-readings",
      converter = FileNameConverter.class,
      paramLabel = "FILE",
      description = "Write the readings of one more simulated vehicle, to the departure age.")
  private @Nullable Path readings;

  boolean any() {
    return history != null || readings != null;
  }

  void write(int vehicles, long seed, double departureAge, List<Path> inputs) {
    OutputChecks.checkFile(history, OwnFileKind.SIMULATED, inputs);
    OutputChecks.checkFile(readings, OwnFileKind.SIMULATED, inputs);
    OutputChecks.checkDistinct(history, readings);
    if (history != null) {
      ReadingsFile.write(SimulatedFleet.of(vehicles, seed), history);
    }
    if (readings != null) {
      Readings next = SimulatedFleet.of(vehicles + 1, seed).get(vehicles);
      ReadingsFile.write(List.of(next.until(departureAge * SimulatedFleet.MEAN_LIFE)), readings);
    }
  }
}
