package dev.pitstop.io.sheet;

import dev.pitstop.io.text.UserText;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a column of a customer table may hold, and its headings, folded. They come in three ranks,
 * and a heading counts only if the table has none of a higher rank. So a name can be added to a
 * lower rank without changing how an existing sheet is read.
 */
enum ColumnRole {
  READY(
      "ready(time)?|earliest|opens?|(window|tw)?start",
      windowEnd("starts?|early|earliest|opens?|opening|begins?|ready|release", "from|min|lb|lower")
          + "|notbefore|frühestens|beginn",
      "from|von|ab"),
  DUE(
      "due(date|time)?|latest|closes?|deadline|(window|tw)?end",
      windowEnd("ends?|late|latest|closes?|closing|due|deadline", "to|until|max|ub|upper")
          + "|notafter|spätestens|ende",
      "to|until|till|bis"),
  WINDOW(
      "",
      "(time|delivery|service)windows?|(time|delivery)slot|openinghours|zeitfenster",
      "window|tw|slot"),
  SERVICE(
      "service(time|duration)?",
      "(svc|serv|stop|dwell|visit|handling|unload|unloading|processing)(time|duration)|servicedur|servicezeit|standzeit",
      "duration|dwell|svc|dauer"),
  X(
      "x(coord|coordinate)?",
      "(coord|coordinate|pos|position|loc|location)x|x(pos|position)|easting",
      ""),
  Y(
      "y(coord|coordinate)?",
      "(coord|coordinate|pos|position|loc|location)y|y(pos|position)|northing",
      ""),
  LATITUDE("", "(gps|geo|customer|location|stop)?lat(itude)?|breitengrad", "breite"),
  LONGITUDE("", "(gps|geo|customer|location|stop)?(lon|lng|longitude)|längengrad", "long|länge"),
  NAME(
      "(customer)?name|customer|site",
      "(location|stop|site|client|node|store|place)name|client|kunde",
      "location|stop|place|label|store|address"),
  ID(
      "id|no|num|number|custno|node",
      "(customer|cust|client|location|stop|site|node)(id|no|nr|number)|nr",
      "index|idx|orderid"),
  CAPABLE("canmaintain|maintenance|(maintenance)?capable|workshop", "(is|has)workshop", ""),
  DEPOT("", "isdepot|depotflag", "depot"),
  TYPE("", "(node|location|stop|site)?(type|kind|role)|typ", "category"),
  DEMAND("demand", "", ""),
  VEHICLE("", "(vehicle|truck|van|route|tour|driver)(id|no|number|name)?", ""),
  INSTANCE("", "instance(id|no|name)?", ""),
  DATE("", "(delivery|visit)?(date|day)|datum", "");

  static final int RANKS = 3;

  private final Pattern first;
  private final Pattern second;
  private final Pattern third;

  ColumnRole(String first, String second, String third) {
    this.first = Pattern.compile(first);
    this.second = Pattern.compile(second);
    this.third = Pattern.compile(third);
  }

  /** One end of a window: words that may stand alone, and words that need a word before them. */
  private static String windowEnd(String alone, String dependent) {
    String window =
        "(tw|time|(time|delivery|service)?window|delivery|deliver|slot|arrival|visit|open)";
    String after = "(time|at|date|tw|window|arrival|start|delivery|service|visit){0,3}";
    return window
        + "?("
        + alone
        + ")"
        + after
        + "|"
        + window
        + "("
        + dependent
        + ")(time)?|("
        + dependent
        + ")time";
  }

  /** The role that an option names, by its own name or by any of its headings. */
  static @Nullable ColumnRole named(String word) {
    String folded = UserText.fold(word);
    return Arrays.stream(values())
        .filter(
            role ->
                role.toString().equals(folded)
                    || role.matches(folded, 0)
                    || role.matches(folded, 1))
        .findFirst()
        .orElse(null);
  }

  boolean matches(String folded, int rank) {
    return !folded.isEmpty() && List.of(first, second, third).get(rank).matcher(folded).matches();
  }

  /** Whether its values have a unit. */
  boolean isMeasured() {
    return compareTo(LONGITUDE) <= 0;
  }

  /** The name that options and messages use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
