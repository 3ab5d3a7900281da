package dev.pitstop.report;

import dev.pitstop.audit.Finding;
import dev.pitstop.io.result.CertificateOutcome;
import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Column;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Result;
import dev.pitstop.text.NumberText;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tables with a row for each run. */
final class RunTables {
  private RunTables() {}

  /** For reading. */
  static TableBuilder<RunEntry> brief(
      List<RunEntry> runs, boolean withInstance, boolean withSeeds) {
    TableBuilder<RunEntry> sheet = new TableBuilder<>(runs);
    if (withInstance) {
      sheet.text("Instance", RunEntry::instance);
      sheet.text("Set", RunEntry::set);
      sheet.add(Column.text("N/MN"), RunCells::size);
    }
    sheet.text("Solver", RunEntry::solver);
    if (withSeeds) {
      sheet.text("Seed", RunEntry::trial);
    }
    sheet.add(
        Column.text("Status"), entry -> Cell.text(entry.status()).strongIf(entry.run().failed()));
    sheet.add(Column.number("z"), RunCells::z);
    sheet.add(Column.number("UB"), RunCells::upper);
    sheet.add(Column.number("LB"), RunCells::lower);
    if (sheet.any(entry -> entry.bounds().estimatedLowerBound() != null)) {
      sheet.add(Column.number("Est. LB"), RunCells::estimate);
      sheet.note(RunCells.ESTIMATES);
    }
    sheet.add(Column.number("Gap"), RunCells::gap);
    sheet.number("From best", RunEntry::distance, NumberText::difference);
    sheet.add(Column.number("t (s)"), RunCells::seconds);
    return sheet;
  }

  /** For programs: every figure, under the names of the result's JSON fields. */
  static Table full(ReportRuns batch) {
    TableBuilder<RunEntry> sheet = new TableBuilder<>(batch.entries());
    sheet.text("instance", RunEntry::instance);
    sheet.text("set", RunEntry::set);
    sheet.count("customers", entry -> entry.result().subject().customers());
    sheet.count("capableNodes", entry -> entry.result().subject().capableNodes());
    sheet.text("solver", RunEntry::solver);
    // As text, since a seed may have more digits than a double holds.
    sheet.text("seed", entry -> Long.toString(setup(entry).seed()));
    sheet.count("repeat", entry -> entry.run().stored().repeat());
    sheet.text("status", RunEntry::status);
    sheet.text("limit", RunTables::limit);
    plain(sheet, "z", entry -> entry.bounds().z());
    plain(sheet, "upperBound", entry -> entry.bounds().upperBound());
    plain(sheet, "lowerBound", entry -> entry.bounds().lowerBound());
    plain(sheet, "estimatedLowerBound", entry -> entry.bounds().estimatedLowerBound());
    plain(sheet, "gap", entry -> entry.bounds().gap());
    plain(sheet, "seconds", RunEntry::seconds);
    plain(sheet, "bestKnown", entry -> entry.run().bestKnown());
    plain(sheet, "distance", RunEntry::distance);
    plain(sheet, "primalIntegral", BoundIntegrals::primal);
    plain(sheet, "dualIntegral", BoundIntegrals::dual);
    plain(sheet, "certificateBytes", entry -> proof(entry, outcome -> (double) outcome.bytes()));
    plain(sheet, "checkSeconds", entry -> proof(entry, CertificateOutcome::checkSeconds));
    plain(sheet, "timeLimit", entry -> setup(entry).timeLimit());
    sheet.count("threads", entry -> setup(entry).threads());
    sheet.text("backend", RunTables::backend);
    sheet.text("parameters", RunTables::parameters);
    sheet.text("instanceHash", entry -> entry.result().subject().hash());
    sheet.text("error", entry -> Objects.requireNonNullElse(entry.result().error(), ""));
    sheet.text(
        "audit",
        entry ->
            entry.run().findings().stream()
                .map(Finding::message)
                .collect(Collectors.joining("; ")));
    return sheet.table("Runs");
  }

  static String backend(RunEntry entry) {
    return (setup(entry).backend() + " " + setup(entry).backendVersion()).strip();
  }

  static String parameters(RunEntry entry) {
    return setup(entry).parameters().entrySet().stream()
        .map(parameter -> parameter.getKey() + "=" + parameter.getValue())
        .collect(Collectors.joining(" "));
  }

  static String limit(RunEntry entry) {
    Limit limit = entry.result().limit();
    return limit == null ? "" : limit.name().toLowerCase(Locale.ROOT);
  }

  private static Result.Setup setup(RunEntry entry) {
    return entry.result().setup();
  }

  private static @Nullable Double proof(
      RunEntry entry, Function<CertificateOutcome, Double> figure) {
    CertificateOutcome outcome = entry.run().stored().certificate();
    return outcome == null ? null : figure.apply(outcome);
  }

  private static void plain(
      TableBuilder<RunEntry> sheet, String title, Function<RunEntry, @Nullable Double> figure) {
    sheet.number(title, figure, NumberText::plain);
  }
}
