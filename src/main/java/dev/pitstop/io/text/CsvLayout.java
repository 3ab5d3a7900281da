package dev.pitstop.io.text;

import dev.pitstop.problem.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a table lies in its file.
 *
 * @param header the headings; empty if there are none
 * @param firstLine where the rows start
 */
record CsvLayout(char delimiter, List<String> header, long firstLine) {
  private static final int RECORDS_SEARCHED = 50;
  private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?[.,]?\\d[-+\\d.,eE]*");
  private static final Pattern CLOCK = Pattern.compile("\\d++:\\d\\d(:\\d\\d)?");

  CsvLayout {
    // As numpy writes a header: "# time cost".
    if (delimiter == ' ' && !header.isEmpty() && header.get(0).equals("#")) {
      header = header.subList(1, header.size());
    }
  }

  private record Line(long number, List<String> cells) {}

  /** The layout whose header is the first record that has all the columns, or null. */
  static @Nullable CsvLayout withColumns(TextFile file, List<CsvColumn> columns) {
    for (char delimiter : CsvRecords.DELIMITERS.toCharArray()) {
      for (Line line : firstRecords(file, delimiter)) {
        if (missing(line.cells, columns).isEmpty()) {
          return new CsvLayout(delimiter, line.cells, line.number + 1);
        }
      }
    }
    return null;
  }

  /** The layout whose header is the first record with the highest score, or null if all have 0. */
  static @Nullable CsvLayout withBest(TextFile file, ToIntFunction<List<String>> score) {
    CsvLayout best = null;
    int most = 0;
    for (char delimiter : CsvRecords.DELIMITERS.toCharArray()) {
      for (Line line : firstRecords(file, delimiter)) {
        CsvLayout layout = new CsvLayout(delimiter, line.cells, line.number + 1);
        // A header has few numbers, and scoring the rows of a wide matrix would take long.
        boolean words =
            2 * line.cells.stream().filter(CsvLayout::isNumber).count() <= line.cells.size()
                || line.cells.size() < 100;
        int points =
            words && line.cells.stream().anyMatch(cell -> !isNumber(cell))
                ? score.applyAsInt(layout.header)
                : 0;
        if (points > most) {
          best = layout;
          most = points;
        }
      }
    }
    return best;
  }

  /** Says what the record that is most like the header lacks. */
  static InputException noHeader(TextFile file, List<CsvColumn> columns) {
    Line best = null;
    List<CsvColumn> lacking = columns;
    for (char delimiter : CsvRecords.DELIMITERS.toCharArray()) {
      for (Line line : firstRecords(file, delimiter)) {
        List<CsvColumn> missing = missing(line.cells, columns);
        if (missing.size() < lacking.size()) {
          best = line;
          lacking = missing;
        }
      }
    }
    String all = String.join(", ", columns.stream().map(CsvColumn::name).toList());
    if (best == null) {
      return file.error("found no header row; add one with the columns " + all);
    }
    return file.error(
        best.number,
        "the header %s has no column \"%s\"; it needs %s"
            .formatted(UserText.quote(String.join(", ", best.cells)), lacking.get(0).name(), all));
  }

  /**
   * The layout of a table whose headings are not known. The delimiter is the one that frees a
   * number in the most records; the rows start at the first record with a number and the usual
   * width, and the header is the record before that.
   */
  static CsvLayout guess(TextFile file) {
    char best = ',';
    List<Line> lines = firstRecords(file, best);
    long most = 0;
    for (char delimiter : CsvRecords.DELIMITERS.toCharArray()) {
      List<Line> tried = firstRecords(file, delimiter);
      long rows = tried.stream().filter(line -> isRow(line.cells)).count();
      // A title such as "May 2024" must not outvote the real delimiter.
      if (rows > 2 * most) {
        best = delimiter;
        lines = tried;
        most = rows;
      }
    }
    int first = lines.stream().map(line -> isRow(line.cells)).toList().indexOf(true);
    if (first < 0) {
      first = Math.min(1, lines.size());
    }
    // A title may hold a number, as in "Run 2, 2024"; then the header is still to come.
    if (first == 0
        && lines.size() > 2
        && !lines.get(0).cells.stream().allMatch(CsvLayout::isNumber)) {
      List<String> next = lines.get(1).cells;
      first = next.size() > 1 && next.stream().noneMatch(CsvLayout::isNumber) ? 2 : 0;
    }
    int header = first - 1;
    while (header >= 0 && most > 0 && lines.get(header).cells.size() == 1) {
      header--;
    }
    return new CsvLayout(
        best,
        header >= 0 ? lines.get(header).cells : List.of(),
        first == 0 ? 1 : lines.get(first - 1).number + 1);
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  private static boolean isRow(List<String> cells) {
    return cells.size() > 1
        && !cells.get(0).startsWith("#")
        && cells.stream().anyMatch(cell -> isNumber(cell) || CLOCK.matcher(cell).matches());
  }

  private static List<CsvColumn> missing(List<String> cells, List<CsvColumn> columns) {
    List<String> words = cells.stream().filter(cell -> !isNumber(cell)).toList();
    return columns.stream().filter(column -> words.stream().noneMatch(column::matches)).toList();
  }

  private static List<Line> firstRecords(TextFile file, char delimiter) {
    List<Line> lines = new ArrayList<>();
    try {
      CsvRecords.scan(
          file,
          delimiter,
          (number, cells) -> {
            lines.add(new Line(number, cells));
            return lines.size() < RECORDS_SEARCHED;
          });
    } catch (InputException e) {
      // Quotes may not pair up under a wrong delimiter. Under the right one, the full read says so.
      return lines;
    }
    return lines;
  }
}
