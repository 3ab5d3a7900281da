package dev.pitstop.solver;

import dev.pitstop.problem.InputException;
import dev.pitstop.text.DecimalParser;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A parameter that a solver takes, with its default and the values that it allows. */
public final class Option {
  private static final int MAX_DECIMALS = 30;

  private final String name;
  private final String defaultValue;
  private final String description;
  private final String allowed;
  private final Function<String, Optional<String>> canonical;

  private Option(
      String name,
      String defaultValue,
      String description,
      String allowed,
      Function<String, Optional<String>> canonical) {
    this.name = name;
    this.defaultValue = defaultValue;
    this.description = description;
    this.allowed = allowed;
    this.canonical = canonical;
  }

  /** One of a few lower-case words; the first is the default. */
  public static Option choice(String name, String description, String... words) {
    List<String> known = List.of(words);
    return new Option(
        name,
        words[0],
        description,
        "one of " + String.join(", ", known),
        text -> Optional.of(text.toLowerCase(Locale.ROOT)).filter(known::contains));
  }

  /** A switch that is off by default. */
  public static Option flag(String name, String description) {
    return choice(name, description, "false", "true");
  }

  /** A whole number from {@code min} to {@code max}. */
  public static Option integer(String name, String description, int byDefault, int min, int max) {
    return new Option(
        name,
        Integer.toString(byDefault),
        description,
        "a whole number from " + min + " to " + max,
        text -> number(text, min, max).filter(value -> !value.contains(".")));
  }

  /** A number that is not negative. */
  public static Option decimal(String name, String description, String byDefault) {
    return new Option(
        name,
        byDefault,
        description,
        "a number from 0 up, with a decimal point",
        text -> number(text, 0, Long.MAX_VALUE));
  }

  private static Optional<String> number(String text, long min, long max) {
    return Optional.ofNullable(DecimalParser.parse(text))
        .map(BigDecimal::stripTrailingZeros)
        .filter(value -> value.scale() <= MAX_DECIMALS)
        .filter(value -> value.compareTo(BigDecimal.valueOf(min)) >= 0)
        .filter(value -> value.compareTo(BigDecimal.valueOf(max)) <= 0)
        .map(BigDecimal::toPlainString);
  }

  /**
   * Checks the parameters given to a solver, and returns all of its parameters, defaults included,
   * each in one spelling.
   */
  public static Map<String, String> resolve(Solver solver, Map<String, String> given) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Option option : solver.options()) {
      String text = given.getOrDefault(option.name, option.defaultValue).strip();
      Optional<String> value = option.canonical.apply(text);
      if (value.isEmpty()) {
        throw new InputException(option.name + " is '" + text + "'; it must be " + option.allowed);
      }
      values.put(option.name, value.get());
    }
    for (String name : given.keySet()) {
      if (!values.containsKey(name)) {
        String known = values.isEmpty() ? "none" : String.join(", ", values.keySet());
        throw new InputException(
            "solver " + solver.name() + " has no parameter '" + name + "'; it takes " + known);
      }
    }
    return values;
  }

  public String name() {
    return name;
  }

  public String defaultValue() {
    return defaultValue;
  }

  public String description() {
    return description;
  }
}
