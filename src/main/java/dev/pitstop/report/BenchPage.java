package dev.pitstop.report;

import dev.pitstop.audit.InstanceSource;
import dev.pitstop.report.page.Html;
import dev.pitstop.report.page.HtmlPage;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableFormat;
import dev.pitstop.report.table.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;

/**
 * The HTML report. Each instance's panel is stored compressed and unpacked when it is asked for,
 * which keeps a page of thousands of runs small and quick.
 */
record BenchPage(SectionTables tables, InstanceSource instances) {
  String render() {
    ReportRuns batch = tables.batch();
    AuditText audit = new AuditText(batch);
    RunConditions conditions = new RunConditions(batch);
    ReportNotice verdict = audit.verdict();
    List<Html> parts = new ArrayList<>();
    parts.add(Html.notice(verdict.headline(), verdict.lines(), !verdict.lines().isEmpty()));
    if (!conditions.warnings().isEmpty()) {
      parts.add(Html.notice("Warnings:", conditions.warnings(), false));
    }
    List<Html> summaries =
        tables.usual().stream()
            .filter(section -> section != ReportSection.COMPARISON)
            .map(section -> Html.table(table(section)))
            .toList();
    parts.add(
        Html.template(
            BenchPage.class,
            "bench.html",
            Map.of(
                "summaries", Html.join(summaries),
                "notes",
                    audit.notes().stream()
                        .map(note -> Html.notice(note.headline(), note.lines(), false))
                        .toList(),
                "profiles", Html.plots(new ProfilePlots(batch).plots()),
                "comparison", comparison(),
                "filters",
                    List.of(
                        filter("Set", RunEntry::set),
                        filter("Solver", RunEntry::solver),
                        filter("Status", RunEntry::status)),
                "runs",
                    Html.table(
                        table(ReportSection.RUNS),
                        batch.entries().stream().map(InstancePanel::anchor).toList()),
                "panels", panels())));
    return HtmlPage.render(
        "Benchmark report", conditions.description(), parts, BenchPage.class, "bench");
  }

  private Table table(ReportSection section) {
    return tables.of(section, TableFormat.MARKDOWN, Terminal.UNLIMITED);
  }

  private Html comparison() {
    return Html.table(
        table(ReportSection.COMPARISON),
        tables.batch().byInstance().values().stream()
            .map(runs -> InstancePanel.anchor(InstancePanel.opening(runs)))
            .toList());
  }

  private Map<String, ?> filter(String column, Function<RunEntry, String> label) {
    List<String> values = List.copyOf(ReportRuns.group(tables.batch().entries(), label).keySet());
    return Map.of("column", column, "values", values);
  }

  private List<Map<String, ?>> panels() {
    ReportRuns batch = tables.batch();
    boolean withSeeds = batch.repeated();
    List<Map<String, ?>> panels = new ArrayList<>();
    for (List<RunEntry> runs : batch.byInstance().values()) {
      panels.add(
          Map.of(
              "name", runs.get(0).instance(),
              "opening", InstancePanel.anchor(InstancePanel.opening(runs)),
              "ids", String.join(" ", runs.stream().map(InstancePanel::anchor).toList()),
              "packed", packed(new InstancePanel(batch, runs, instances).html(withSeeds))));
    }
    return panels;
  }

  private static String packed(Html html) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(html.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
