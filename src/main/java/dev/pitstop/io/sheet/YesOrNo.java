package dev.pitstop.io.sheet;

import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.UserText;
import java.util.Locale;
import java.util.Set;

/** A cell that marks its row. Spreadsheets save a Boolean in their own language. */
final class YesOrNo {
  private static final Set<String> YES =
      Set.of(
          "yes", "y", "true", "1", "x", "✓", "✔", "wahr", "vrai", "verdadero", "vero", "ja", "oui");
  private static final Set<String> NO =
      Set.of("no", "n", "false", "0", "", "-", "falsch", "faux", "falso", "nein", "non");

  private YesOrNo() {}

  static boolean read(InputValue cell) {
    if (!isOne(cell.text())) {
      throw cell.error(UserText.quote(cell.text()) + " is neither yes nor no; write one of those");
    }
    return isYes(cell.text());
  }

  /** Whether the text is a yes or a no. */
  static boolean isOne(String text) {
    return isYes(text) || NO.contains(word(text));
  }

  static boolean isYes(String text) {
    return YES.contains(word(text));
  }

  private static String word(String text) {
    return text.toLowerCase(Locale.ROOT).replaceFirst("^([01])[.,]0+$", "$1");
  }
}
