package dev.pitstop.io.text;

import dev.pitstop.problem.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A sheet of an .xlsx workbook, or a CSV file as people save it: any encoding of {@link TextFile};
 * commas, semicolons, tabs, bars or spaces; decimal points or commas; blank rows; a title above the
 * header; headings in any case.
 *
 * <pre>{@code
 * CsvColumn time = CsvColumn.named("time", "t");
 * CsvTable table = CsvTable.read(file, time);
 * int column = table.indexOf(time);
 * for (CsvTable.Row row : table.rows()) { double t = row.cell(column).number(); }
 * }</pre>
 */
public final class CsvTable {
  private static final Pattern SHEET_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?])");

  private static final Pattern DIGIT = Pattern.compile("(?m)(^|\t)-?\\d");

  private final TextFile file;
  private final CsvLayout layout;
  private final DecimalMarks marks;

  private CsvTable(TextFile file, CsvLayout layout) {
    this.file = file;
    this.layout = layout;
    DecimalMarks seen = new DecimalMarks(layout.delimiter());
    CsvRecords.scan(
        file,
        layout.delimiter(),
        (line, cells) -> {
          if (line >= layout.firstLine()) {
            cells.forEach(seen::see);
          }
          return true;
        });
    this.marks = seen;
  }

  /**
   * Reads a table whose header is the first row that has the required columns. With none required,
   * the header is the row above the first row of numbers, and may be absent.
   */
  public static CsvTable read(Path file, CsvColumn... required) {
    return read(TextFile.of(file), required);
  }

  /** As {@link #read(Path, CsvColumn...)}. */
  public static CsvTable read(TextFile given, CsvColumn... required) {
    TextFile file = sheetWith(given, required);
    CsvLayout layout =
        required.length == 0
            ? CsvLayout.guess(file)
            : CsvLayout.withColumns(file, List.of(required));
    if (layout == null) {
      throw CsvLayout.noHeader(file, List.of(required));
    }
    return new CsvTable(file, layout);
  }

  /** Of a workbook, the one sheet that has the columns; with none required, that has numbers. */
  private static TextFile sheetWith(TextFile file, CsvColumn... required) {
    return file.onlySheet(
        sheet ->
            required.length == 0 ? DIGIT.matcher(sheet.text()).find() : hasHeader(sheet, required),
        "save the one that is meant as a file of its own");
  }

  /**
   * Reads a table whose header is the record that scores highest; if none scores, it is guessed.
   */
  public static CsvTable withBestHeader(TextFile file, ToIntFunction<List<String>> score) {
    CsvLayout layout = CsvLayout.withBest(file, score);
    return new CsvTable(file, layout != null ? layout : CsvLayout.guess(file));
  }

  /** Whether a record near the top passes a test. Only the top of the file is read. */
  public static boolean hasHeader(TextFile file, Predicate<List<String>> test) {
    return CsvLayout.withBest(file, header -> test.test(header) ? 1 : 0) != null;
  }

  /** Whether three or more headings, parted by more than spaces, stand above the first row. */
  public static boolean headsColumns(TextFile file) {
    CsvLayout layout = CsvLayout.guess(file);
    List<String> header = layout.header();
    return layout.delimiter() != ' '
        && header.stream().filter(heading -> !heading.isEmpty()).count() >= 3
        && header.stream().noneMatch(CsvLayout::isNumber);
  }

  /** Reads a table as a plain grid: every record is a row, any title and header included. */
  public static CsvTable grid(TextFile file) {
    return new CsvTable(file, new CsvLayout(CsvLayout.guess(file).delimiter(), List.of(), 1));
  }

  /** Whether a row near the top has all the columns. Only the top of the file is read. */
  public static boolean hasHeader(TextFile file, CsvColumn... columns) {
    return file.sheets().stream()
        .anyMatch(sheet -> CsvLayout.withColumns(sheet, List.of(columns)) != null);
  }

  /** The table, or null if no row near the top has all the columns. */
  public static @Nullable CsvTable find(TextFile given, CsvColumn... required) {
    TextFile file = sheetWith(given, required);
    CsvLayout layout = CsvLayout.withColumns(file, List.of(required));
    return layout == null ? null : new CsvTable(file, layout);
  }

  /** The headings as written; empty if there are none. */
  public List<String> header() {
    return List.copyOf(layout.header());
  }

  /** The column's position from 0, or -1. Two columns that answer to it are an error. */
  public int indexOf(CsvColumn column) {
    List<String> header = layout.header();
    int found = -1;
    for (int at = 0; at < header.size(); at++) {
      if (column.matches(header.get(at))) {
        if (found >= 0) {
          throw error(
              "the columns %s and %s both mean %s; rename or remove one"
                  .formatted(
                      UserText.quote(header.get(found)),
                      UserText.quote(header.get(at)),
                      column.name()));
        }
        found = at;
      }
    }
    return found;
  }

  /** The rows below the header, without blank rows, comment lines and repeats of the header. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    forEachRow(rows::add);
    return rows;
  }

  /** Hands over the same rows one at a time, holding none of them. */
  public void forEachRow(Consumer<Row> action) {
    CsvRecords.scan(
        file,
        layout.delimiter(),
        (line, cells) -> {
          // "#3" may name a customer, so only a line that is no full row counts as a comment.
          boolean comment =
              cells.get(0).startsWith("#")
                  && !SHEET_ERROR.matcher(cells.get(0)).matches()
                  && (cells.size() == 1 || cells.stream().noneMatch(CsvLayout::isNumber));
          if (line >= layout.firstLine() && !comment && !cells.equals(layout.header())) {
            action.accept(checked(new Row(line, cells)));
          }
          return true;
        });
  }

  private Row checked(Row row) {
    int width = layout.header().size();
    // Spaces leave no trace of an empty cell, so a short row may have its values in wrong columns.
    if (width > 0 && layout.delimiter() == ' ' && row.size() != width) {
      throw row.error(
          "this row has %s words under %s headings; part the columns by commas or tabs"
              .formatted(row.size(), width));
    }
    if (width > 0 && row.size() > width) {
      throw row.error(
          ("this row has %s cells under %s headings; add the heading,"
                  + " or put quotes round a value that holds the separator")
              .formatted(row.size(), width));
    }
    return row;
  }

  /** An error about the whole table, for the caller to throw. */
  public InputException error(String problem) {
    return file.error(problem);
  }

  /** One row. */
  public final class Row {
    private final long line;
    private final List<String> cells;

    private Row(long line, List<String> cells) {
      this.line = line;
      this.cells = cells;
    }

    /** The line of the file, from 1. */
    public long line() {
      return line;
    }

    /** The number of cells, up to the last that is not empty. */
    public int size() {
      return cells.size();
    }

    /** A cell, which is empty if the column is -1 or beyond the row's end. */
    public Cell cell(int column) {
      return new Cell(this, column);
    }

    /** An error that names the file and the line, for the caller to throw. */
    public InputException error(String problem) {
      return file.error(line, problem);
    }
  }

  /** One trimmed cell. Its numbers follow the table's decimal mark. */
  public final class Cell implements InputValue {
    private final Row row;
    private final int column;

    private Cell(Row row, int column) {
      this.row = row;
      this.column = column;
    }

    @Override
    public String text() {
      return column >= 0 && column < row.size() ? row.cells.get(column) : "";
    }

    /** This cell without the cells after it, which can then be freed. */
    public Cell alone() {
      int kept = Math.min(column + 1, row.size());
      return new Cell(new Row(row.line, List.copyOf(row.cells.subList(0, kept))), column);
    }

    public boolean isEmpty() {
      return text().isEmpty();
    }

    /** Whether it is written like a number, whichever its decimal mark. */
    public boolean isNumber() {
      return CsvLayout.isNumber(text());
    }

    @Override
    public String numberText() {
      return marks.normalize(this);
    }

    @Override
    public InputException error(String problem) {
      List<String> header = layout.header();
      boolean headed = column >= 0 && column < header.size() && !header.get(column).isEmpty();
      String name = headed ? UserText.quote(header.get(column)) : Integer.toString(column + 1);
      return new InputException(
          file.place() + ", line " + row.line + ", column " + name + ": " + problem);
    }
  }
}
