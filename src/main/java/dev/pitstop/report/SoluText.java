package dev.pitstop.report;

import dev.pitstop.report.table.Escape;
import dev.pitstop.text.NumberText;
import java.util.List;

/** What the runs that passed the audit show of each instance, in MIPLIB's .solu format. */
final class SoluText {
  private SoluText() {}

  static String of(ReportRuns batch) {
    StringBuilder out = new StringBuilder();
    batch.byInstance().forEach((name, runs) -> out.append(lines(Escape.line(name), runs)));
    return out.toString();
  }

  private static String lines(String name, List<RunEntry> runs) {
    if (runs.stream().anyMatch(entry -> entry.run().infeasible())) {
      return "=inf= " + name + "\n";
    }
    Double z = Sample.of(runs, entry -> entry.bounds().z()).min();
    Double lower = Sample.of(runs, entry -> entry.bounds().lowerBound()).max();
    // A reader takes =opt= for a lower bound too, so even OPTIMAL's small gap rules it out.
    if (z != null && lower != null && lower >= z) {
      return line("=opt=", name, z);
    }
    if (z == null && lower == null) {
      return "=unkn= " + name + "\n";
    }
    return (z == null ? "" : line("=best=", name, z))
        + (lower == null ? "" : line("=bestdual=", name, lower));
  }

  private static String line(String tag, String name, double value) {
    return tag + " " + name + " " + NumberText.plain(value) + "\n";
  }
}
