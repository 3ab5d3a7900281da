package dev.pitstop.io.claim;

import dev.pitstop.io.text.UserText;
import java.util.Arrays;
import java.util.regex.Pattern;

/** What the words of a status column claim. */
public enum StatusWord {
  BLANK("|na|nan|null|none"),
  OPTIMAL("(published|proven|proved|known)?(opt|optimum|optimal)|proven|proved"),
  INFEASIBLE("(proven|proved)?inf(easible)?"),
  /** It claims no proof. */
  OPEN(
      "feasible|unknown|error|failed|open|published|(published)?best(known)?|bks|upperbound"
          + "|not(optimal|proven|proved|inthesource)|suboptimal|(time|memory)(limit|out)"),
  NOT_UNDERSTOOD(".*");

  private final Pattern words;

  StatusWord(String words) {
    this.words = Pattern.compile(words);
  }

  public static StatusWord of(String text) {
    String folded = UserText.fold(text);
    return Arrays.stream(values())
        .filter(status -> status.words.matcher(folded).matches())
        .findFirst()
        .orElseThrow();
  }
}
