package dev.pitstop.cli.sensor;

import dev.pitstop.report.table.Escape;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The tables and messages of the commands that work with sensors. */
final class SensorOutput {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Of the printed tables: terminal (default), csv, markdown or latex.")
  private TableFormat format = TableFormat.TERMINAL;

  boolean isCsv() {
    return format == TableFormat.CSV;
  }

  void print(String text) {
    spec.commandLine().getOut().print(text);
    spec.commandLine().getOut().flush();
  }

  void print(Table summary, List<Table> tables) {
    print(render(format, summary, tables));
  }

  /** The summary is for people, so CSV leaves it out. */
  static String render(TableFormat format, Table summary, List<Table> tables) {
    List<Table> all = new ArrayList<>(tables);
    if (format != TableFormat.CSV) {
      all.add(0, summary);
    }
    return all.stream().map(format::render).collect(Collectors.joining("\n"));
  }

  void warn(String message) {
    note("warning: " + message);
  }

  void note(String message) {
    spec.commandLine().getErr().println(Escape.line(message));
    spec.commandLine().getErr().flush();
  }
}
