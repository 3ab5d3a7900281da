package dev.pitstop.cli.sensor;

import dev.pitstop.report.table.TableFormat;
import picocli.CommandLine.Option;

/** How the commands on sensor data print their tables. */
final class TableOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Of the printed tables: terminal (default), csv, markdown or latex.")
  TableFormat format = TableFormat.TERMINAL;
}
