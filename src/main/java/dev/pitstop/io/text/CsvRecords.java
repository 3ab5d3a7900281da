package dev.pitstop.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Streams a file's records under one delimiter: trimmed, and without the blank ones. */
final class CsvRecords {
  /** Receives a record, less its empty cells at the end, and says whether to go on. */
  @FunctionalInterface
  interface Visitor {
    boolean visit(long line, List<String> cells);
  }

  /** In order of preference: a comma may also be a decimal mark, and a space part of a name. */
  static final String DELIMITERS = "\t;,| ";

  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=.?\"?");

  private CsvRecords() {}

  static void scan(TextFile file, char delimiter, Visitor visitor) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(delimiter != ' ')
            .setTrailingData(true)
            .get();
    long line = 1;
    try (BufferedReader reader = file.reader();
        CSVParser parser = format.parse(reader)) {
      for (CSVRecord record : parser) {
        List<String> cells = cells(record, delimiter);
        boolean hint = line == 1 && cells.size() == 1 && EXCEL_HINT.matcher(cells.get(0)).matches();
        if (!cells.isEmpty() && !hint && !visitor.visit(line, cells)) {
          return;
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof CSVException
          ? file.error(line, "a quote opens here and never closes; close or remove it")
          : file.error(new IOException(e.getMessage(), e));
    } catch (IOException e) {
      throw file.error(e);
    }
  }

  private static List<String> cells(CSVRecord record, char delimiter) {
    List<String> cells = new ArrayList<>(record.size());
    for (String raw : record.values()) {
      String cell = trim(raw);
      if (delimiter != ' ' || !cell.isEmpty()) {
        cells.add(cell);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && TextFile.isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && TextFile.isBlank(cell.charAt(to - 1))) {
      to--;
    }
    String trimmed = cell.substring(from, to);
    // macOS may store an accent apart from its letter; such a name must still match its twin.
    for (int at = from; at < to; at++) {
      if (cell.charAt(at) >= '\u0300') {
        return Normalizer.normalize(trimmed, Normalizer.Form.NFC);
      }
    }
    return trimmed;
  }
}
