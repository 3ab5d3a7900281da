package dev.pitstop.io.text;

import java.util.regex.Pattern;

/**
 * Settles whether a table's numbers have a decimal point or a decimal comma. Most cells show it by
 * themselves; 1,234 and 1.234 do not, and are read by what the table's other cells show.
 */
final class DecimalMarks {
  private static final int LONGEST = 64;
  private static final Pattern COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");
  private static final Pattern POINT = Pattern.compile("[-+]?\\d*\\.\\d+([eE][-+]?\\d+)?");
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
  private static final Pattern SPACE_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([ '\u2019\u00A0\u202F]\\d{3})+([.,]\\d+)?");

  private final boolean semicolons;
  private boolean comma;
  private boolean point;
  private boolean pointGroups;

  DecimalMarks(char delimiter) {
    semicolons = delimiter == ';';
  }

  /** Takes note of what a cell shows. */
  void see(String cell) {
    boolean news = cell.indexOf(',') >= 0 || (!point && cell.indexOf('.') >= 0);
    if (!news || cell.length() > LONGEST) {
      return;
    }
    String text = plain(cell);
    if (!EITHER.matcher(text).matches()) {
      pointGroups |= POINT_GROUPS.matcher(text).matches();
      comma |= pointGroups || COMMA.matcher(text).matches();
      point |= POINT.matcher(text).matches() || COMMA_GROUPS.matcher(text).matches();
    }
  }

  /** The cell with a decimal point and no groups. Text that is no number comes back as it is. */
  String normalize(InputValue cell) {
    if (cell.text().length() > LONGEST) {
      return cell.text();
    }
    String text = plain(cell.text());
    boolean hasComma = text.indexOf(',') >= 0;
    if (!hasComma && (text.indexOf('.') < 0 || (!comma && (point || !semicolons)))) {
      return text;
    }
    boolean commaIsDecimal;
    if (EITHER.matcher(text).matches()) {
      boolean commaTable = !point && (hasComma ? comma || semicolons : pointGroups);
      if (!commaTable && !(point && !comma)) {
        throw cell.error(
            "%s may have a decimal mark or a thousands separator; write %s or %s0"
                .formatted(UserText.quote(text), text.replaceAll("[.,]", ""), text));
      }
      commaIsDecimal = commaTable;
    } else if (COMMA.matcher(text).matches() || POINT_GROUPS.matcher(text).matches()) {
      commaIsDecimal = true;
    } else if (COMMA_GROUPS.matcher(text).matches()) {
      commaIsDecimal = false;
    } else {
      return text;
    }
    return commaIsDecimal ? text.replace(".", "").replace(',', '.') : text.replace(",", "");
  }

  private static String plain(String cell) {
    String text = cell.replace('\u2212', '-');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ' ' || c == '\'' || c > '~') {
        return SPACE_GROUPS.matcher(text).matches() ? text.replaceAll("[^-0-9.,]", "") : text;
      }
    }
    return text;
  }
}
