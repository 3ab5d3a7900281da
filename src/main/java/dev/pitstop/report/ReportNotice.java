package dev.pitstop.report;

import java.util.ArrayList;
import java.util.List;

/** A sentence that readers must not miss, and the cases behind it. */
record ReportNotice(String headline, List<String> lines) {
  /** With at most {@code count} cases, and how many more there are. */
  ReportNotice shortened(int count) {
    if (lines.size() <= count + 1) {
      return this;
    }
    List<String> shown = new ArrayList<>(lines.subList(0, count));
    shown.add("and " + (lines.size() - count) + " more; the HTML page lists them all");
    return new ReportNotice(headline, shown);
  }
}
