package dev.pitstop.report;

import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.report.table.TableFormat;
import dev.pitstop.report.table.Terminal;
import java.util.ArrayList;
import java.util.List;

/** Makes the table of each section. */
record SectionTables(ReportRuns batch, double shift) {
  /** The comparison, and the summaries that have something to add. */
  List<Section> usual() {
    List<Section> sections = new ArrayList<>(List.of(Section.COMPARISON, Section.SUMMARY));
    if (ReportRuns.group(batch.entries(), RunEntry::set).size() > 1) {
      sections.add(Section.SETS);
    }
    if (batch.repeated()) {
      sections.add(Section.SEEDS);
    }
    if (!batch.withCertificates().isEmpty()) {
      sections.add(Section.CERTIFICATES);
    }
    return sections;
  }

  /** A section's table, which names the back ends in a way that its format keeps. */
  Table of(Section section, TableFormat format, int width) {
    if (format != TableFormat.CSV) {
      return new BackendNotes(batch).withNote(figures(section, false, width));
    }
    ReportRuns plain = batch.forPrograms();
    Table table = new SectionTables(plain, shift).figures(section, true, width);
    return section == Section.RUNS ? table : new BackendNotes(plain).withColumns(table);
  }

  private Table figures(Section section, boolean forPrograms, int width) {
    SummaryTables summaries = new SummaryTables(batch, shift);
    return switch (section) {
      case COMPARISON -> {
        ComparisonTable comparison = new ComparisonTable(batch);
        Table wide = comparison.sideBySide(forPrograms);
        yield width == Terminal.UNLIMITED || Terminal.width(wide) <= width
            ? wide
            : comparison.stacked();
      }
      case SUMMARY -> summaries.bySolver();
      case SETS -> summaries.bySet();
      case SEEDS -> SeedSpread.table(batch, shift);
      case CERTIFICATES -> summaries.certificates();
      case RUNS -> forPrograms ? RunTables.full(batch) : runs();
      case AUDIT -> new AuditText(batch).table();
    };
  }

  private Table runs() {
    TableBuilder<RunEntry> table = RunTables.brief(batch.entries(), true, batch.repeated());
    table.note(RunCells.ROUNDING);
    return table.build("Runs");
  }
}
