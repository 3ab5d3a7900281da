package dev.pitstop.io.sensor;

import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.text.NumberText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** CSV files with the columns unit, time and one per sensor. Rows may come in any order. */
public final class ReadingsFile {
  private ReadingsFile() {}

  /**
   * The units of some files, in order of appearance. A file with no unit column is one unit.
   *
   * @param sensors the columns to read; if empty, "signal", or else every column of numbers
   * @param warn is told what was left out
   */
  public static List<Readings> histories(
      List<Path> files, List<String> sensors, Consumer<String> warn) {
    List<Readings> all = new ArrayList<>();
    Map<String, Path> homes = new HashMap<>();
    for (Path file : files) {
      List<String> wanted = all.isEmpty() ? sensors : all.get(0).sensors();
      for (Readings unit : ReadingsTable.read(file, wanted, warn)) {
        Path home = homes.put(unit.unit(), file);
        if (home != null) {
          throw new InputException(
              "%s: unit %s is also in %s; give each unit its own name, and keep its rows in one file"
                  .formatted(file, UserText.quote(unit.unit()), home));
        }
        all.add(unit);
      }
    }
    // A lone reading shows no wear, and is most often a misspelt name or a row of totals.
    List<String> lone = all.stream().filter(unit -> unit.size() == 1).map(Readings::unit).toList();
    if (!lone.isEmpty()) {
      warn.accept(
          "units with a single reading are left out: %s, such as %s"
              .formatted(lone.size(), UserText.quote(lone.get(0))));
    }
    return all.stream().filter(unit -> unit.size() > 1).toList();
  }

  /**
   * One vehicle's readings of the sensors that a model needs.
   *
   * @param unit its name, which may be null if the file holds no other
   * @param warn is told what was left out
   */
  public static Readings vehicle(
      Path file, DegradationModel model, @Nullable String unit, Consumer<String> warn) {
    List<Readings> units = ReadingsTable.read(file, model.signal().sensors(), warn);
    if (unit == null && units.size() > 1) {
      throw new InputException(
          "%s: holds %s units; choose one, as in --unit %s"
              .formatted(file, units.size(), UserText.quote(units.get(0).unit())));
    }
    for (Readings one : units) {
      if (unit == null || one.unit().equals(unit)) {
        return one;
      }
    }
    throw new InputException(
        "%s: has no unit %s; its first is %s"
            .formatted(
                file, UserText.quote(String.valueOf(unit)), UserText.quote(units.get(0).unit())));
  }

  /** Writes units that have the same sensors. */
  public static void write(List<Readings> units, Path file) {
    AtomicFile.write(
        file,
        out -> {
          out.write(line("unit", "time", units.get(0).sensors()));
          for (Readings unit : units) {
            for (int row = 0; row < unit.size(); row++) {
              List<Object> values = new ArrayList<>();
              for (int sensor = 0; sensor < unit.sensors().size(); sensor++) {
                values.add(NumberText.round(unit.value(row, sensor), 17));
              }
              out.write(line(unit.unit(), NumberText.round(unit.time(row), 17), values));
            }
          }
        });
  }

  private static String line(Object unit, Object time, List<?> values) {
    return CSVFormat.DEFAULT.format(Stream.concat(Stream.of(unit, time), values.stream()).toArray())
        + "\n";
  }
}
