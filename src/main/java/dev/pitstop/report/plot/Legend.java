package dev.pitstop.report.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names of the series, in rows above the frame, where they hide no data. */
final class Legend {
  private static final int ROW = 19;
  private static final int SAMPLE = 30;

  private final List<Entry> entries = new ArrayList<>();

  private record Entry(Series series, double x, int row) {}

  Legend(List<Series> all, double left, double right) {
    Set<String> seen = new HashSet<>(Set.of(""));
    double x = left;
    int row = 0;
    for (Series series : all) {
      if (!series.points().isEmpty() && seen.add(series.name())) {
        double width = SAMPLE + Svg.width(series.name());
        if (x > left && x + width > right) {
          x = left;
          row++;
        }
        entries.add(new Entry(series, x, row));
        x += width + 14;
      }
    }
  }

  int height() {
    return entries.isEmpty() ? 0 : ROW * (entries.get(entries.size() - 1).row() + 1);
  }

  void draw(Svg svg) {
    for (Entry entry : entries) {
      double y = 12 + ROW * entry.row();
      SeriesPainter.sample(svg, entry.series(), entry.x(), y);
      svg.text(entry.x() + SAMPLE, y + 4, entry.series().name(), "");
    }
  }
}
