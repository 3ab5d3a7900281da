package dev.pitstop.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTableTest {
  @TempDir Path folder;

  private List<Double> secondColumn(String lines, CsvColumn... required) {
    Path file = folder.resolve("table.csv");
    AtomicFile.write(file, lines.replace('/', '\n').replace('>', '\t'));
    return CsvTable.read(file, required).rows().stream().map(row -> row.cell(1).number()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a;b/1;1,234/2;7                 | 1.234
          a>b/1>1,234/2>0,5               | 1.234
          a,b/1,"1,234"/2,0.5             | 1234
          a,b/1,1.234/2,7                 | 1.234
          a;b/1;1.234/2;0.5               | 1.234
          a;b/1;1.234/2;2.000,5           | 1234
          a;b/1;1 234,5/2;7               | 1234.5
          a,b/1,"1,234,567"/2,7           | 1234567
          a;b/1;−1,5E+02/2;7              | -150
          May 2024//A (h),B [mm]/1,3/2,7  | 3
          Run 2, 2024/a,b/1,3/2,7         | 3
          '# a b/1 3/2   7'               | 3
          a,b/# note/1,3/a,b/2,7          | 3
          """)
  void findsTheHeaderTheDelimiterAndTheDecimalMark(String lines, double first) {
    assertThat(secondColumn(lines, CsvColumn.named("a"), CsvColumn.named("b")))
        .hasSize(2)
        .startsWith(first);
    assertThat(secondColumn(lines)).hasSize(2).startsWith(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a>b/1>1,234/2>7       | line 2, column "b": "1,234" may have a decimal mark or a thousands separator; write 1234 or 1,2340
          a;b/1;1.234/2;0,5     | "1.234" may have a decimal mark
          a;b/1;1.234/2;7       | "1.234" may have a decimal mark
          a,b/1,1,5             | line 2: this row has 3 cells under 2 headings
          a b c d/1 2 3         | line 2: this row has 3 words under 4 headings
          a,b/1,NaN             | "NaN" is not a finite number
          a,c/1,2               | line 1: the header "a, c" has no column "b"
          """)
  void namesWhatIsAmbiguousOrWrong(String lines, String message) {
    assertThatThrownBy(() -> secondColumn(lines, CsvColumn.named("a"), CsvColumn.named("b")))
        .hasMessageContaining(message);
  }
}
