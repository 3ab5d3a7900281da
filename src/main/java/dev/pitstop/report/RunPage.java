package dev.pitstop.report;

import dev.pitstop.audit.Audit;
import dev.pitstop.audit.InstanceSource;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.problem.Instance;
import dev.pitstop.report.page.Html;
import dev.pitstop.report.page.HtmlPage;
import dev.pitstop.report.table.Table;
import dev.pitstop.solver.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The page of one run: its figures, the audit's verdict, and the pictures that a report has. */
public final class RunPage {
  private RunPage() {}

  /** One HTML file, which ends with the table of visits if there is a plan. */
  public static String render(Instance instance, Result result, @Nullable Table visits) {
    InstanceSource source = run -> instance;
    ReportRuns batch =
        ReportRuns.of(Audit.of(List.of(StoredRun.of(result)), source), source, List.of());
    ReportNotice verdict = new AuditText(batch).verdict();
    List<Html> parts = new ArrayList<>();
    if (!verdict.lines().isEmpty()) {
      parts.add(Html.notice(verdict.headline(), verdict.lines(), true));
    }
    Table figures = RunTables.brief(batch.entries(), false, false).build("");
    // A run that stands alone is always the best.
    parts.add(
        Html.table(
            figures.select(
                IntStream.range(0, figures.columns().size())
                    .filter(at -> !figures.columns().get(at).title().equals("From best"))
                    .boxed()
                    .toList())));
    parts.add(new InstancePanel(batch, batch.entries(), source).run(batch.entries().get(0), false));
    if (visits != null) {
      parts.add(Html.table(visits));
    }
    return HtmlPage.render(instance.name(), new RunConditions(batch).description(), parts);
  }
}
