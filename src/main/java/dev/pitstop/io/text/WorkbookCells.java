package dev.pitstop.io.text;

import dev.pitstop.text.DecimalParser;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/**
 * The text of a workbook's cells. A workbook stores dates and times as numbers of days, and only a
 * cell's format tells them from other numbers. They come out as 2024-05-03 and 08:30:00.
 */
final class WorkbookCells {
  /** What a spreadsheet shows and computes with; further digits in the file are binary noise. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final long MILLIS_PER_DAY = 86_400_000;

  private final boolean from1904;
  private final Map<String, String> codes = new HashMap<>();

  WorkbookCells(boolean from1904) {
    this.from1904 = from1904;
  }

  String text(Cell cell) {
    Object value = cell.getValue();
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    if (value instanceof BigDecimal) {
      BigDecimal number = DecimalParser.parse(value.toString());
      return number == null ? raw : number(number, code(cell));
    } else if (value != null) {
      return value.toString();
    }
    // A program may write a formula without its result. That must not pass for an empty cell.
    boolean unknown = cell.getType() == CellType.FORMULA || cell.getType() == CellType.ERROR;
    return unknown && raw.isEmpty() ? "#UNCALCULATED!" : raw;
  }

  /** The cell's format in lower case, without its literal text, colours and locale. */
  private String code(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33) {
      return "h:mm";
    } else if (id == 22) {
      return "ymd h:mm";
    } else if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31)) {
      return "ymd";
    }
    return codes.computeIfAbsent(
        Objects.requireNonNullElse(cell.getDataFormatString(), ""),
        format ->
            format
                .toLowerCase(Locale.ROOT)
                .replaceAll(
                    "\"[^\"]*+\"|[\\\\_*][^:]|\\\\|\\[(?![hms]++])[^]]*+]|general|;.*", ""));
  }

  private String number(BigDecimal number, String code) {
    boolean date = code.indexOf('y') >= 0 || code.indexOf('d') >= 0;
    boolean time = code.indexOf('h') >= 0 || code.indexOf('s') >= 0 || code.contains("[m");
    if ((date || time) && number.signum() >= 0 && number.doubleValue() < 3e6) {
      long millis = Math.round(number.doubleValue() * MILLIS_PER_DAY);
      // A cell that shows only the time may still hold a date; no duration is that long.
      if (!date && millis < 10_000 * MILLIS_PER_DAY) {
        return clock(millis);
      }
      LocalDate first = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      String day = first.plusDays(millis / MILLIS_PER_DAY).toString();
      return time || millis % MILLIS_PER_DAY != 0
          ? day + " " + clock(millis % MILLIS_PER_DAY)
          : day;
    }
    BigDecimal shown = number.round(DIGITS).stripTrailingZeros();
    // These formats show 830 as 0830, 08:30 or 08.30, which is what tells that it is a clock time.
    boolean hhmm = code.equals("0000") || code.equals("00:00");
    if ((hhmm || code.equals("00.00")) && shown.signum() >= 0 && shown.scale() <= (hhmm ? 0 : 2)) {
      String digits = shown.setScale(hhmm ? 0 : 2, RoundingMode.UNNECESSARY).toPlainString();
      return "0".repeat(Math.max(0, (hhmm ? 4 : 5) - digits.length())) + digits;
    }
    return Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString();
  }

  private static String clock(long millis) {
    long seconds = millis / 1000;
    String whole =
        String.format(
            Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    return millis % 1000 == 0 ? whole : whole + String.format(Locale.ROOT, ".%03d", millis % 1000);
  }
}
