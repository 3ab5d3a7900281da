package dev.pitstop.report;

import dev.pitstop.audit.Audit;
import dev.pitstop.audit.CheckedRun;
import dev.pitstop.audit.InstanceSource;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.io.result.SuspectBounds;
import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.problem.InputException;
import dev.pitstop.report.table.Escape;
import dev.pitstop.report.table.TableFormat;
import dev.pitstop.report.table.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The audit, the tables and the page of stored runs. A batch ends with:
 *
 * <pre>{@code
 * Report report = Report.of(runs, instances).withSolvers(names);
 * report.warnings().forEach(err::println);
 * out.print(report.terminal(Terminal.detectWidth()));
 * Path page = report.write(folder);
 * int status = report.passed() ? 0 : 1;
 * }</pre>
 */
public final class Report {
  /** The seconds added to each time for the geometric mean, unless another shift is given. */
  public static final double DEFAULT_SHIFT = 1;

  private final Audit audit;
  private final InstanceSource instances;
  private final SectionTables tables;

  private Report(Audit audit, InstanceSource instances, SectionTables tables) {
    this.audit = audit;
    this.instances = instances;
    this.tables = tables;
  }

  /** Audits runs against their instances. */
  public static Report of(List<StoredRun> runs, InstanceSource instances) {
    Audit audit = Audit.of(runs, instances);
    return new Report(
        audit,
        instances,
        new SectionTables(ReportRuns.of(audit, instances, List.of()), DEFAULT_SHIFT));
  }

  /**
   * Shows only these solvers, in this order; differences in z count from the first. The audit still
   * covers all runs.
   *
   * @throws InputException if a name is that of no run's solver
   */
  public Report withSolvers(List<String> names) {
    return new Report(
        audit,
        instances,
        new SectionTables(ReportRuns.of(audit, instances, names), tables.shift()));
  }

  /** Sets the shift of the geometric mean. */
  public Report withShift(double seconds) {
    if (!(seconds > 0) || Double.isInfinite(seconds)) {
      throw new InputException(
          "the shift is " + seconds + "; it must be a positive number of seconds");
    }
    return new Report(audit, instances, new SectionTables(tables.batch(), seconds));
  }

  /** Whether the audit found no contradiction. */
  public boolean passed() {
    return audit.passed();
  }

  /** The audit's verdict in one line, and then each contradiction in one. */
  public List<String> verdict() {
    ReportNotice verdict = new AuditText(tables.batch()).verdict();
    return Stream.concat(Stream.of(verdict.headline()), verdict.lines().stream())
        .map(Escape::line)
        .toList();
  }

  /** Where machines, limits, versions or instances differ between runs, or bounds are suspect. */
  public List<String> warnings() {
    List<StoredRun> runs = audit.runs().stream().map(CheckedRun::stored).toList();
    return Stream.concat(
            new SuspectBounds(instances::of).warnings(runs).stream(),
            new RunConditions(tables.batch()).warnings().stream())
        .map(Escape::line)
        .toList();
  }

  /** Contradictions, the comparison, the summaries and the verdict, for a screen of this width. */
  public String terminal(int width) {
    return terminal(width, List.of());
  }

  /** The same with the given tables, or with none given, the usual ones. */
  public String terminal(int width, List<ReportSection> sections) {
    return text(sections).terminal(width);
  }

  /** The given tables. With none given, the usual ones; in CSV, the runs. */
  public String render(TableFormat format, List<ReportSection> sections) {
    return switch (format) {
      case TERMINAL -> terminal(Terminal.UNLIMITED, sections);
      case CSV -> text(sections.isEmpty() ? List.of(ReportSection.RUNS) : sections).csv();
      case MARKDOWN -> text(sections).markdown();
      case LATEX -> text(sections).latex();
    };
  }

  /** The best figures for each instance, in MIPLIB's .solu format. */
  public String solu() {
    List<String> head = passed() ? List.of() : verdict();
    return String.join("", head.stream().map(line -> "# " + line + "\n").toList())
        + TextReport.solu(tables.batch());
  }

  /** The page, as one HTML file. */
  public String html() {
    return new BenchPage(tables, instances).render();
  }

  /** Writes every form into a folder, replacing an earlier report, and returns the page's path. */
  public Path write(Path folder) {
    AtomicFile.write(folder.resolve("report.md"), render(TableFormat.MARKDOWN, List.of()));
    AtomicFile.write(folder.resolve("report.tex"), render(TableFormat.LATEX, List.of()));
    AtomicFile.write(
        folder.resolve("runs.csv"), render(TableFormat.CSV, List.of(ReportSection.RUNS)));
    AtomicFile.write(
        folder.resolve("summary.csv"), render(TableFormat.CSV, List.of(ReportSection.SUMMARY)));
    AtomicFile.write(folder.resolve("report.solu"), solu());
    Path page = folder.resolve("report.html");
    AtomicFile.write(page, html());
    return page;
  }

  private TextReport text(List<ReportSection> sections) {
    return new TextReport(tables, sections.isEmpty() ? tables.usual() : sections);
  }
}
