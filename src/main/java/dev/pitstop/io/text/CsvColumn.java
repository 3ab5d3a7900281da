package dev.pitstop.io.text;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A column that a reader looks for. Letter case, spaces, punctuation and a unit in brackets do not
 * count, so "Ready time (min)" answers to "readyTime".
 *
 * @param names the name that messages use, then other names that people give it
 */
public record CsvColumn(List<String> names) {
  private static final Pattern UNIT = Pattern.compile("(?<=.)[(\\[].*[)\\]]$");

  public CsvColumn {
    names = List.copyOf(names);
  }

  public static CsvColumn named(String... names) {
    return new CsvColumn(List.of(names));
  }

  public String name() {
    return names.get(0);
  }

  /** Whether a header cell names this column. */
  public boolean matches(String heading) {
    if (heading.length() > 200) {
      return false;
    }
    String folded = UserText.fold(UNIT.matcher(heading).replaceFirst(""));
    return names.stream().anyMatch(name -> UserText.fold(name).equals(folded));
  }
}
