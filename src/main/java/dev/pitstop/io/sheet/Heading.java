package dev.pitstop.io.sheet;

import dev.pitstop.io.network.MeasureUnit;
import dev.pitstop.io.text.UserText;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A heading, parted into a name and a unit: "service (s)", "due_min", "readyTimeSec".
 *
 * @param name folded, without what stands in brackets
 * @param stem the name without a unit at its end; the name itself if it ends in none
 * @param bracket what stands in brackets
 * @param suffix the unit at the end of the name
 */
record Heading(String text, String name, String stem, String bracket, String suffix) {
  static final Heading NONE = new Heading("", "", "", "", "");

  private static final int LONGEST = 200;
  private static final Pattern BRACKET = Pattern.compile("(?<=.)[(\\[](.*)[)\\]]$");
  private static final Pattern WORD_GAP = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern JOINED_UNIT =
      Pattern.compile("(?<=...)(seconds|secs?|minutes|mins?|hours|hrs|hhmm(ss)?|km)$");
  private static final Pattern CLOCK =
      Pattern.compile("h?hmm(ss)?|uhr|uhrzeit|clock|clocktime|24h|ampm");

  static Heading of(String text) {
    if (text.length() > LONGEST) {
      return new Heading(text, "", "", "", "");
    }
    Matcher bracket = BRACKET.matcher(text);
    String inside = bracket.find() ? bracket.group(1).strip() : "";
    String outside = bracket.replaceFirst("");
    String name = UserText.fold(outside);
    List<String> words = words(outside);
    String last = words.size() > 1 ? UserText.fold(words.get(words.size() - 1)) : "";
    Matcher joined = JOINED_UNIT.matcher(name);
    boolean unit = MeasureUnit.of(last) != null || isDegrees(last);
    String suffix = joined.find() ? joined.group() : unit ? last : "";
    String stem = name.substring(0, Math.max(0, name.length() - suffix.length()));
    boolean in =
        !suffix.isEmpty() && words.size() > 2 && words.get(words.size() - 2).equalsIgnoreCase("in");
    return new Heading(text, name, in ? stem.replaceFirst("in$", "") : stem, inside, suffix);
  }

  static List<String> words(String text) {
    return WORD_GAP.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  /** For a name such as "tw_min", whose end only looks like a unit. */
  Heading withoutSuffix() {
    return new Heading(text, name, name, bracket, "");
  }

  /** This heading with a unit that stands in another cell. */
  Heading withUnit(String unit) {
    return new Heading(text, name, stem, unit, suffix);
  }

  boolean namesUnit() {
    return timeUnit() != null
        || lengthUnit() != null
        || saysClock()
        || saysMinutesAndSeconds()
        || saysDegrees();
  }

  @Nullable MeasureUnit timeUnit() {
    return saysClock() || saysMinutesAndSeconds() ? null : unit(MeasureUnit::ofTime);
  }

  @Nullable MeasureUnit lengthUnit() {
    return unit(MeasureUnit::ofLength);
  }

  private @Nullable MeasureUnit unit(Function<String, @Nullable MeasureUnit> named) {
    return words(bracket + " " + suffix).stream()
        .map(named)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** As "ready (hh:mm)" does. */
  boolean saysClock() {
    return CLOCK.matcher(UserText.fold(bracket + suffix)).matches();
  }

  boolean saysMinutesAndSeconds() {
    return UserText.fold(bracket).matches("m?mss");
  }

  /** As "x (deg)" and "y (lat)" do. */
  boolean saysDegrees() {
    return bracket.contains("°")
        || words(bracket + " " + suffix).stream().anyMatch(Heading::isDegrees);
  }

  private static boolean isDegrees(String word) {
    return word.toLowerCase(Locale.ROOT).matches("deg(rees?)?|lat(itude)?|lo?ng?|longitude|wgs84");
  }

  /** Whether a time's heading has something in brackets that is not understood. */
  boolean hasUnknownTimeUnit() {
    return !bracket.isEmpty() && timeUnit() == null && !saysClock() && !saysMinutesAndSeconds();
  }

  /** In quotes, for a message. */
  @Override
  public String toString() {
    return UserText.quote(text);
  }
}
