package dev.pitstop.io.text;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A column that a reader looks for. Letter case, spaces, punctuation and a unit in brackets do not
 * count, so "Ready time (min)" answers to "readyTime".
 *
 * @param names the name that messages use, then other names that people give it
 */
public record Column(List<String> names) {
  private static final Pattern UNIT = Pattern.compile("(?<=.)[(\\[].*[)\\]]$");

  public Column {
    names = List.copyOf(names);
  }

  public static Column named(String... names) {
    return new Column(List.of(names));
  }

  public String name() {
    return names.get(0);
  }

  /** Whether a header cell names this column. */
  public boolean matches(String heading) {
    if (heading.length() > 200) {
      return false;
    }
    String folded = Words.fold(UNIT.matcher(heading).replaceFirst(""));
    return names.stream().anyMatch(name -> Words.fold(name).equals(folded));
  }
}
