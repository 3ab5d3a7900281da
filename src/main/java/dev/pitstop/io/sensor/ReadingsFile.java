package dev.pitstop.io.sensor;

import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.DurationUnit;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.ReadingsScreening;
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

/** Tables with the columns unit, time and one per sensor. Rows may come in any order. */
public final class ReadingsFile {
  /**
   * The units of some files, in order of appearance.
   *
   * @param timeUnit null if no file says
   */
  public record Histories(List<Readings> units, @Nullable DurationUnit timeUnit) {}

  /** One vehicle's readings of its present part, and what was left out of them. */
  public record VehicleLog(Readings readings, List<String> warnings) {}

  private ReadingsFile() {}

  /**
   * Reads histories to learn from. A file with no unit column is one unit.
   *
   * @param sensors the columns to read; if empty, "signal", or else every column that is a sensor
   * @param warn is told what was left out or changed
   */
  public static Histories histories(
      List<Path> files, List<String> sensors, ReadingsLayout layout, Consumer<String> warn) {
    List<Readings> all = new ArrayList<>();
    Map<String, Path> homes = new HashMap<>();
    DurationUnit timeUnit = null;
    for (Path file : files) {
      List<String> wanted = all.isEmpty() ? sensors : all.get(0).sensors();
      ReadingsTable.Content content =
          new ReadingsTable(file, layout, wanted, warn).read(wanted, files.size() == 1, 0);
      timeUnit = timeUnit != null ? timeUnit : content.timeUnit();
      double factor = factor(file, content.timeUnit(), timeUnit, warn);
      List<String> restarted =
          content.units().stream()
              .filter(parts -> parts.size() > 1)
              .map(parts -> parts.get(0).unit())
              .toList();
      if (!restarted.isEmpty()) {
        warn.accept(
            "%s: the time starts again in %s, such as %s; each run is a unit of its own, named as in NAME#2"
                .formatted(
                    file,
                    NumberText.count(restarted.size(), "unit"),
                    UserText.quote(restarted.get(0))));
      }
      for (Readings unit :
          content.units().stream()
              .flatMap(parts -> ReadingsScreening.numbered(parts).stream())
              .toList()) {
        Path home = homes.put(unit.unit(), file);
        if (home != null) {
          throw new InputException(
              "%s: unit %s is also in %s; give each unit its own name, and keep its rows in one file"
                  .formatted(file, UserText.quote(unit.unit()), home));
        }
        all.add(factor == 1 ? unit : unit.retimed(0, factor));
      }
    }
    // A lone reading shows no wear, and is most often a misspelt name or a row of totals.
    List<String> lone = all.stream().filter(unit -> unit.size() == 1).map(Readings::unit).toList();
    if (!lone.isEmpty()) {
      warn.accept(
          "units with a single reading are left out: %s, such as %s"
              .formatted(lone.size(), UserText.quote(lone.get(0))));
    }
    List<Readings> units = all.stream().filter(unit -> unit.size() > 1).toList();
    return new Histories(
        layout.asRead() ? units : ReadingsScreening.histories(units, sensors.isEmpty(), warn),
        timeUnit);
  }

  private static double factor(
      Path file, @Nullable DurationUnit own, @Nullable DurationUnit wanted, Consumer<String> warn) {
    if (own == null || wanted == null || own.in(wanted) == 1) {
      return 1;
    }
    warn.accept(
        "%s: its times are converted from %s to %s".formatted(file, own.label(), wanted.label()));
    return own.in(wanted);
  }

  /**
   * One vehicle's readings of the sensors that a model needs.
   *
   * @param unit its name, which may be null if the file holds no other
   * @param until no later reading is used, or null
   * @param warn is told what was left out or changed
   */
  public static Readings vehicle(
      Path file,
      DegradationModel model,
      ReadingsLayout layout,
      @Nullable String unit,
      @Nullable Double until,
      Consumer<String> warn) {
    List<List<Readings>> units = vehicles(file, model, layout, warn);
    String first = UserText.quote(units.get(0).get(0).unit());
    if (unit == null && units.size() > 1) {
      throw new InputException(
          "%s: holds %s units; choose one, as in --unit %s, or forecast all with 'forecast --fleet'"
              .formatted(file, units.size(), first));
    }
    for (List<Readings> parts : units) {
      if (unit == null || parts.get(0).unit().equals(unit)) {
        return present(parts, model, layout, until, warn);
      }
    }
    throw new InputException(
        "%s: has no unit %s; its first is %s"
            .formatted(file, UserText.quote(String.valueOf(unit)), first));
  }

  /**
   * The same for every vehicle of a file. Only what is about the whole file goes to {@code warn}.
   */
  public static List<VehicleLog> fleet(
      Path file,
      DegradationModel model,
      ReadingsLayout layout,
      @Nullable Double until,
      Consumer<String> warn) {
    List<VehicleLog> logs = new ArrayList<>();
    for (List<Readings> parts : vehicles(file, model, layout, warn)) {
      Readings last = parts.get(parts.size() - 1);
      if (until != null && last.time(0) > until) {
        warn.accept(
            "unit %s is left out: it has no reading by time %s"
                .formatted(last.unit(), NumberText.estimate(until)));
      } else {
        List<String> warnings = new ArrayList<>();
        logs.add(new VehicleLog(present(parts, model, layout, until, warnings::add), warnings));
      }
    }
    return logs;
  }

  private static List<List<Readings>> vehicles(
      Path file, DegradationModel model, ReadingsLayout layout, Consumer<String> warn) {
    List<String> sensors = model.signal().sensors();
    ReadingsTable.Content content =
        new ReadingsTable(file, layout, sensors, warn).read(sensors, false, model.meanLife());
    double factor = factor(file, content.timeUnit(), model.timeUnit(), warn);
    return factor == 1
        ? content.units()
        : content.units().stream()
            .map(parts -> parts.stream().map(part -> part.retimed(0, factor)).toList())
            .toList();
  }

  private static Readings present(
      List<Readings> parts,
      DegradationModel model,
      ReadingsLayout layout,
      @Nullable Double until,
      Consumer<String> warn) {
    Readings last = parts.get(parts.size() - 1);
    if (parts.size() > 1) {
      warn.accept(
          "the time of %s starts again, which is taken for a renewal: the forecast is from its last %s; if these are different vehicles, name each in a column \"unit\""
              .formatted(last.unit(), NumberText.count(last.size(), "reading")));
    }
    Readings seen = until == null ? last : last.until(until);
    return layout.asRead() ? seen : ReadingsScreening.vehicle(seen, model, warn);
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
