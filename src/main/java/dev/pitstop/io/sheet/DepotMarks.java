package dev.pitstop.io.sheet;

import dev.pitstop.io.network.OtherProblems;
import dev.pitstop.io.network.TimeReader;
import dev.pitstop.io.text.CsvTable;
import dev.pitstop.io.text.UserText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the depot's row. Sorting a sheet moves it, and taking the first row would then silently
 * make another problem. Marks settle the question, and must agree. Without any, a name may still
 * hint at the depot, but a customer may be called "Home Depot" or "Warehouse" too.
 */
final class DepotMarks {
  private static final String QUALIFIERS =
      "(main|central|the|our|company|start|end|return|north|south|east|west|haupt|zentral|\\d++)*+";
  private static final Pattern DEPOT_NAME =
      Pattern.compile(QUALIFIERS + "d[eé]p[oô]t" + QUALIFIERS);
  private static final Pattern LIKE_A_DEPOT =
      Pattern.compile(
          "warehouse|hub|base|hq|headquarters|dc|distribution|yard|garage|origin|start|lager|zentrale");
  private static final Pattern NO_DEPOT =
      Pattern.compile("(?i)(home|office) ?depot|depot (st|street|rd|road|lane|ave)\\b");

  /** One way in which the sheet names its depot, and the rows that it names. */
  private record Mark(String what, List<Integer> rows) {}

  private final SheetColumns columns;
  private final List<CsvTable.Row> rows;
  private final List<String> names;
  private final List<String> ids;
  private final TimeReader times;

  DepotMarks(SheetColumns columns, List<CsvTable.Row> rows, TimeReader times) {
    this.columns = columns;
    this.rows = rows;
    this.ids = columns.texts(rows, columns.has(ColumnRole.ID) ? ColumnRole.ID : ColumnRole.NAME);
    this.names = columns.has(ColumnRole.NAME) ? columns.texts(rows, ColumnRole.NAME) : ids;
    this.times = times;
  }

  /** The depot's position among the rows; {@code asked} is the user's name or id for it. */
  int find(@Nullable String asked) {
    int depot = asked != null ? named(asked) : marked();
    if (depot != 0) {
      times.warn(
          "the depot is %s, not the first row; it is node 0 here, and the others keep their order"
              .formatted(describe(depot)));
    }
    return depot;
  }

  private int named(String asked) {
    List<Integer> found = where(at -> names.get(at).equals(asked));
    found = found.isEmpty() ? where(at -> ids.get(at).equals(asked)) : found;
    found = found.isEmpty() ? where(at -> names.get(at).equalsIgnoreCase(asked)) : found;
    if (found.size() != 1) {
      String problem = found.isEmpty() ? "no row has" : "several rows have";
      throw rows.get(0)
          .error(
              "%s the name or id %s that --depot gives; %s"
                  .formatted(
                      problem,
                      UserText.quote(asked),
                      UserText.suggest(
                          asked, found.isEmpty() ? names : List.of(), "give one row's own")));
    }
    return found.get(0);
  }

  private int marked() {
    List<Mark> marks = marks();
    if (marks.isEmpty()) {
      return hinted();
    }
    List<Integer> agreed = new ArrayList<>(marks.get(0).rows);
    for (Mark mark : marks) {
      int before = agreed.get(0);
      agreed.retainAll(mark.rows);
      if (agreed.isEmpty()) {
        throw rows.get(mark.rows.get(0))
            .error(
                "the marks of the depot disagree: %s points at %s, but %s at %s; correct one, or choose with --depot NAME"
                    .formatted(
                        marks.get(0).what,
                        describe(before),
                        mark.what,
                        describe(mark.rows.get(0))));
      }
    }
    int depot = agreed.get(0);
    if (agreed.size() > 1) {
      checkSecond(depot, agreed.get(1), marks.get(0).what);
    }
    boolean inName = hasWord(depot, DEPOT_NAME);
    for (int other :
        where(at -> at != depot && (isNamedDepot(at) || (!inName && hintsAtDepot(at))))) {
      times.warn(doubt(depot, other));
    }
    return depot;
  }

  private List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    List<String> flags = columns.texts(rows, ColumnRole.DEPOT);
    List<Integer> flagged = where(at -> YesOrNo.isYes(flags.get(at)));
    // A column headed just "depot" may as well say which depot serves each customer.
    if (!columns.hasUpTo(ColumnRole.DEPOT, 1)
        && (flagged.size() == rows.size() || !flags.stream().allMatch(YesOrNo::isOne))) {
      columns.release(ColumnRole.DEPOT);
    } else if (columns.has(ColumnRole.DEPOT)) {
      rows.forEach(row -> YesOrNo.read(columns.cell(row, ColumnRole.DEPOT)));
      marks.add(new Mark("the column " + columns.heading(ColumnRole.DEPOT), flagged));
    }
    List<String> types = columns.texts(rows, ColumnRole.TYPE).stream().map(UserText::fold).toList();
    List<Integer> typed = where(at -> DEPOT_NAME.matcher(types.get(at)).matches());
    if (typed.isEmpty()
        && types.stream().anyMatch(type -> type.matches("customer|client|stop|delivery|c"))) {
      typed =
          where(at -> types.get(at).equals("d") || LIKE_A_DEPOT.matcher(types.get(at)).matches());
    }
    if (typed.isEmpty()) {
      columns.release(ColumnRole.TYPE);
    }
    marks.add(new Mark("the column " + columns.heading(ColumnRole.TYPE), typed));
    marks.add(new Mark("the id 0", where(at -> ids.get(at).matches("0+([.,]0+)?"))));
    marks.add(new Mark("the name", where(this::isNamedDepot)));
    // A first row such as "Depot Munich" is as good a mark as "Depot 2" further down.
    if (hintsAtDepot(0) && !isNamedDepot(0) && !marks.get(marks.size() - 1).rows.isEmpty()) {
      marks.set(marks.size() - 1, new Mark("the name", where(at -> at == 0 || isNamedDepot(at))));
    }
    marks.removeIf(mark -> mark.rows.isEmpty());
    return marks;
  }

  /** Of two rows with every mark, the first row wins only if no more than their names mark them. */
  private void checkSecond(int first, int second, String what) {
    CsvTable.Row row = rows.get(second);
    if (!names.get(first).isEmpty() && names.get(first).equals(names.get(second))) {
      throw row.error(
          second == rows.size() - 1
              ? "the last row repeats the depot; the return to it is implied, so give the depot one row, from the departure to the latest return"
              : OtherProblems.severalInstances(
                  "the depot %s comes again".formatted(UserText.quote(names.get(first)))));
    } else if (first != 0 || !what.equals("the name")) {
      throw row.error(
          "%s marks several depots, %s and %s; Pitstop routes one vehicle from one, so choose it with --depot NAME, and the others are visited"
              .formatted(what, describe(first), describe(second)));
    }
  }

  /** With no mark: the first row, unless another has both the name and the times of a depot. */
  private int hinted() {
    if (hintsAtDepot(0)) {
      return 0;
    }
    List<Integer> hints = where(at -> hintsAtDepot(at) || hasWord(at, LIKE_A_DEPOT));
    List<Integer> likely =
        hints.stream()
            .filter(at -> isRoomier(at, 0) || (hintsAtDepot(at) && !isRoomier(0, at)))
            .toList();
    if (likely.size() == 1 && (!hints.contains(0) || hintsAtDepot(likely.get(0)))) {
      return likely.get(0);
    }
    List<Integer> doubts =
        new ArrayList<>(hints.stream().filter(at -> at > 0 && !isRoomier(0, at)).toList());
    doubts.addAll(where(at -> at > 0 && !hasService(at) && hasService(0) && isRoomier(at, 0)));
    if (!doubts.isEmpty() && !hints.contains(0)) {
      times.warn(doubt(0, doubts.get(0)));
    }
    return 0;
  }

  private String doubt(int depot, int other) {
    return "%s was taken as the depot, and %s as a customer; --depot NAME chooses another"
        .formatted(describe(depot), describe(other));
  }

  private boolean isNamedDepot(int row) {
    return DEPOT_NAME.matcher(UserText.fold(names.get(row))).matches()
        || DEPOT_NAME.matcher(UserText.fold(ids.get(row))).matches();
  }

  private boolean hintsAtDepot(int row) {
    return UserText.fold(names.get(row)).contains("depot")
        && !NO_DEPOT.matcher(names.get(row)).find();
  }

  private boolean hasWord(int row, Pattern kind) {
    return Heading.words(names.get(row)).stream()
        .anyMatch(word -> kind.matcher(UserText.fold(word)).matches());
  }

  /** Whether a row is more like a depot than another: it has no service time, or closes later. */
  private boolean isRoomier(int row, int other) {
    return closing(row) >= closing(other)
        && (closing(row) > closing(other) || (!hasService(row) && hasService(other)));
  }

  private boolean hasService(int row) {
    return columns.cell(rows.get(row), ColumnRole.SERVICE).text().matches(".*[1-9].*");
  }

  /** Good for comparing rows, but not a time: the units are not settled yet. */
  private double closing(int row) {
    String text = columns.cell(rows.get(row), ColumnRole.DUE).text().toLowerCase(Locale.ROOT);
    ClockTime clock = ClockTime.parse(text);
    if (clock != null) {
      return clock.seconds().doubleValue();
    }
    return text.matches("\\d{1,15}([.,]\\d{1,20})?")
        ? Double.parseDouble(text.replace(',', '.'))
        : Double.POSITIVE_INFINITY;
  }

  private String describe(int row) {
    String line = "line " + rows.get(row).line();
    return names.get(row).isEmpty() ? line : UserText.quote(names.get(row)) + " (" + line + ")";
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, rows.size()).filter(test).boxed().toList();
  }
}
