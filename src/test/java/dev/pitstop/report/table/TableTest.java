package dev.pitstop.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.text.NumberText;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TableTest {
  private static String render(TableFormat format, String name) {
    List<Column> columns = List.of(Column.text("Name"), Column.number("z").in(name));
    List<Cell> row = List.of(Cell.text(name), Cell.number(-1.23456, x -> NumberText.fixed(x, 2)));
    return format.render(new Table("", columns, List.of(row), List.of()));
  }

  @Test
  void csvKeepsFormulasAsTextAndNumbersWhole() {
    assertThat(render(TableFormat.CSV, "=1+1")).isEqualTo("Name,'=1+1 z\n'=1+1,-1.23456\n");
    assertThat(render(TableFormat.CSV, "a,\"b\"")).endsWith("\n\"a,\"\"b\"\"\",-1.23456\n");
    for (String formula : List.of("+1", "-1", "@x", " =1", "\t=1")) {
      assertThat(render(TableFormat.CSV, formula)).contains("\n'");
    }
  }

  @Test
  void latexAndMarkdownEscape() {
    assertThat(render(TableFormat.LATEX, "a_b&c%"))
        .contains("\\multicolumn{1}{c}{a\\_b\\&c\\%}", "\na\\_b\\&c\\% & $-$1.23 \\\\\n");
    assertThat(render(TableFormat.LATEX, "[1]\\input{x}"))
        .contains("\n{[}1{]}\\textbackslash{}input\\{x\\} &");
    assertThat(render(TableFormat.MARKDOWN, "<b>|*a_b*_"))
        .endsWith("| \\<b>\\|\\*a_b\\*\\_ | -1.23 |\n");
  }

  @Test
  void noFormatPassesControlCharacters() {
    for (TableFormat format : TableFormat.values()) {
      assertThat(render(format, "a\u001b[2J\nb\u202e")).doesNotContain("\u001b", "\nb", "\u202e");
    }
  }

  @Test
  void terminalAlignsWideLettersAndCutsBetweenGroups() {
    List<Column> columns =
        List.of(Column.text("Id"), Column.number("lower").in("x"), Column.number("upper").in("y"));
    List<Cell> row = List.of(Cell.text("東京"), Cell.count(1), Cell.ABSENT);
    Table table = new Table("", columns, List.of(row), List.of());
    assertThat(Terminal.render(table, 18)).endsWith("----  -----  -----\n東京      1      -\n");
    assertThat(Terminal.render(table, 16)).endsWith("東京     1     -\n");
    assertThat(Terminal.render(table, 15)).contains("東京      1\n\n").endsWith("東京      -\n");
  }

  @Test
  void narrowTerminalTurnsTheNamesOfGroupsIntoHeadings() {
    List<List<Cell>> rows =
        List.of(
            List.of(Cell.text("a long name"), Cell.count(1)),
            List.of(Cell.text(""), Cell.count(22)));
    Table table = new Table("", List.of(Column.text("Id"), Column.number("z")), rows, List.of());
    assertThat(Terminal.render(table, 12)).isEqualTo("  z\n --\na long name\n  1\n 22\n");
  }

  @Test
  void longLatexTableIsContinued() {
    List<List<Cell>> rows = Collections.nCopies(81, List.of(Cell.text("row")));
    String latex =
        TableFormat.LATEX.render(new Table("T", List.of(Column.text("a")), rows, List.of()));
    assertThat(latex.lines().filter("\\begin{table}[htbp]"::equals)).hasSize(3);
    assertThat(latex.lines().filter("row \\\\"::equals)).hasSize(81);
  }

  @Test
  void printedBoundsStayTrueAndOnlyZeroReadsAsZero() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double value = Math.pow(10, 20 * random.nextDouble() - 14);
      double gap = value / 1e6;
      assertThat(new BigDecimal(NumberText.down(value, 2)).doubleValue())
          .isBetween(value - 0.01, value);
      assertThat(new BigDecimal(NumberText.up(value, 2)).doubleValue())
          .isBetween(value, value + 0.01);
      assertThat(Double.parseDouble(NumberText.gap(gap).replaceAll("[<%]", "")))
          .isGreaterThanOrEqualTo(100 * gap);
      assertThat(Double.parseDouble(NumberText.difference(-value).replace("%", ""))).isNegative();
    }
    assertThat(NumberText.down(58.72, 2)).isEqualTo(NumberText.up(58.72, 2)).isEqualTo("58.72");
    assertThat(
            List.of(
                NumberText.gap(0),
                NumberText.gap(1e-9),
                NumberText.gap(1 - 0.7),
                NumberText.gap(0.01231)))
        .containsExactly("0%", "<0.01%", "30.00%", "1.24%");
    assertThat(NumberText.bytes(999_600)).isEqualTo("1 MB");
  }
}
