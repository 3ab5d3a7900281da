package dev.pitstop.report.table;

import dev.pitstop.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Builds a table column by column, with a row for each item. */
public final class TableBuilder<T> {
  private final List<T> items;
  private final List<Column> columns = new ArrayList<>();
  private final List<Function<T, Cell>> cells = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private String group = "";

  public TableBuilder(List<T> items) {
    this.items = items;
  }

  /** Puts the next columns under a heading, or with an empty one, under none. */
  public void group(String heading) {
    group = heading;
  }

  public void add(Column column, Function<T, Cell> cell) {
    columns.add(column.in(group));
    cells.add(cell);
  }

  public void text(String title, Function<T, String> text) {
    add(Column.text(title), item -> Cell.text(text.apply(item)));
  }

  public void count(String title, Function<T, Number> count) {
    add(Column.number(title), item -> Cell.count(count.apply(item).longValue()));
  }

  public void number(
      String title, Function<T, @Nullable Double> figure, DoubleFunction<String> format) {
    add(Column.number(title), item -> Cell.number(figure.apply(item), format));
  }

  /** A number rounded to the nearest. */
  public void number(String title, Function<T, @Nullable Double> figure, int decimals) {
    number(title, figure, value -> NumberText.fixed(value, decimals));
  }

  /** A number with all its digits. */
  public void exact(String title, Function<T, @Nullable Double> figure) {
    number(title, figure, NumberText::plain);
  }

  public boolean any(Predicate<T> test) {
    return items.stream().anyMatch(test);
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  public Table build(String title) {
    List<List<Cell>> rows =
        items.stream().map(item -> cells.stream().map(cell -> cell.apply(item)).toList()).toList();
    return new Table(title, columns, rows, notes);
  }
}
