package dev.pitstop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.cli.Cli;
import dev.pitstop.io.folder.InstanceFolder;
import dev.pitstop.io.instance.LoadedNetwork;
import dev.pitstop.io.network.ReadOptions;
import dev.pitstop.io.text.CsvColumn;
import dev.pitstop.io.text.CsvTable;
import dev.pitstop.problem.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  static final String CUSTOMERS =
      "|Tour of May\n\n|name|x|y|ready|due|service\n|Yard|0|0|0.33333333333333331@1|1.25@3|\n"
          + "|Mill \"B\"|3.0000000000000004|4@5|0.35416666666666669@1|0.4375@1|0.0069444444444444441@1";

  @TempDir Path folder;

  private Path book(String... sheets) {
    return Samples.write(folder.resolve("book.xlsx"), Workbooks.of(sheets));
  }

  @Test
  void timesAreToldFromNumbersByTheirFormat() {
    Instance instance =
        InstanceFiles.read(book("Notes", "Read me", "Stops", CUSTOMERS, "hidden copy", CUSTOMERS));
    assertThat(CustomerSheetsTest.times(instance)).isEqualTo("480-1800 510-630 15");
    assertThat(instance.name()).isEqualTo("book");
    assertThat(instance.network().names()).containsExactly("Yard", "Mill \"B\"");
    assertThat(instance.warnings()).anyMatch(text -> text.contains("only \"Stops\" is read"));
    assertThat(InstanceFolder.networks(folder).files()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"45415.75@2|45416.25@2\n3|4|45416@2|45416.125@2", "1800@4|600@4\n3|4|0@4|300@4"})
  void aNightIsReadFromDatesOrFromPaddedNumbers(String times) {
    Instance instance = InstanceFiles.read(book("S", "x|y|ready|due\n0|0|" + times));
    assertThat(CustomerSheetsTest.times(instance)).isEqualTo("1080-1800 1440-1620 5");
  }

  @Test
  void oneWorkbookMayHoldTheCustomersAndTheirMatrix() {
    String matrix = "seconds|Yard|Mill \"B\"\nYard|0|60\nMill \"B\"|120|0";
    Path book = book("Stops", CUSTOMERS, "Roads", matrix);
    Instance instance = LoadedNetwork.instance(book, ReadOptions.NONE.with("matrix", book));
    assertThat(CustomerSheetsTest.times(instance)).endsWith(" 12");

    book("Mon", CUSTOMERS, "Tue", CUSTOMERS, "Roads", matrix, "Rails", matrix);
    assertThat(Cli.run("solve", book).refused()).contains("\"Mon\", \"Tue\"", "--sheet NAME");
    assertThat(Cli.run("solve", book, "--sheet", "Wed").refused()).contains("no sheet \"Wed\"");
    assertThat(Cli.run("solve", book, "--sheet", "tue", "--matrix", book).refused())
        .contains("--matrix-sheet");
    Cli.run("solve", book, "--sheet", "tue", "--matrix", book, "--matrix-sheet", "Rails")
        .succeeded();
  }

  @Test
  void everyTableMayBeASheet() {
    Path book = book("About", "Made by us", "Curve", "time|cost|day\n0|90|45415@2\n15.125|40.5");
    Path network = Samples.FOLDER.resolve("customers.csv");
    assertThat(Cli.run("make", network, "--duration", 1, "--curve", book).succeeded())
        .contains("[0, 90], [15.125, 40.5]");
    CsvTable.Row row = CsvTable.read(book, CsvColumn.named("time")).rows().get(0);
    assertThat(row.cell(2).text()).isEqualTo("2024-05-03 00:00:00");
  }

  @Test
  void aFormulaWithoutItsResultIsNoEmptyCell() {
    Path book = book("S", "x|y|ready|due|service\n0|0|0|9|0\n\n1|1|0|9|=A1");
    assertThatThrownBy(() -> InstanceFiles.read(book))
        .hasMessageContainingAll("sheet \"S\", line 4, column \"service\"", "#UNCALCULATED!");
  }

  @Test
  void aSmallFileThatUnpacksToMuchIsRefused() throws IOException {
    Path book = folder.resolve("large.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(book))) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int count = 0; count <= 200; count++) {
        zip.write(megabyte);
      }
    }
    assertThatThrownBy(() -> InstanceFiles.read(book))
        .hasMessageContaining("unpacks to more than 200 MB");
  }

  @Test
  void aWorkbookCannotPullInAnotherFile() {
    Path other = Samples.write(folder.resolve("other.txt"), "Elsewhere");
    Map<String, String> parts = Workbooks.parts("S", CUSTOMERS.replace("Yard", "&e;"));
    parts.compute(
        "xl/worksheets/s1.xml",
        (name, xml) -> "<!DOCTYPE w [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>" + xml);
    Path book = Samples.write(folder.resolve("book.xlsx"), Workbooks.zip(parts));
    assertThatThrownBy(() -> InstanceFiles.read(book)).hasMessageContaining("damaged workbook");
  }

  @Test
  void otherArchivesAreNamed() {
    Path zip = Samples.write(folder.resolve("a.ods"), Workbooks.zip(Map.of("content.xml", "")));
    assertThatThrownBy(() -> InstanceFiles.read(zip)).hasMessageContaining("no .xlsx workbook");
  }
}
