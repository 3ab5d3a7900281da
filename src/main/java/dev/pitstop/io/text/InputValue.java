package dev.pitstop.io.text;

import dev.pitstop.problem.InputException;
import dev.pitstop.text.DecimalParser;
import java.math.BigDecimal;
import java.util.function.Supplier;

/** Something read from a file, which knows its place there: a cell, a word or a JSON value. */
public interface InputValue {
  /** The value as text. */
  String text();

  /** The value spelt as Java spells numbers, if it is one; it may still be NaN or out of range. */
  String numberText();

  /** An error that names the file and this place, for the caller to throw. */
  InputException error(String problem);

  /** Gives a step's complaint this place. The step must not read values, whose errors have one. */
  default <T> T placing(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** The exact number. */
  default BigDecimal decimal() {
    String text = numberText();
    BigDecimal value = DecimalParser.parse(text);
    if (value == null) {
      throw error(
          text.isEmpty()
              ? "the value is missing; write a number"
              : UserText.quote(text) + " is not a finite number; write one such as 12.5");
    }
    return value;
  }

  /** The nearest double, which is finite. */
  default double number() {
    double value = decimal().doubleValue();
    if (!Double.isFinite(value)) {
      throw error(UserText.quote(numberText()) + " is too large; stay below 1e308");
    }
    return value;
  }

  /** A whole number; 3.0 is one. */
  default long longValue() {
    try {
      return decimal().longValueExact();
    } catch (ArithmeticException e) {
      throw error(UserText.quote(numberText()) + " is not a whole number of at most 18 digits");
    }
  }

  /** A whole number that fits an int. */
  default int intValue() {
    long value = longValue();
    if (value != (int) value) {
      throw error(value + " is too large; use at most 9 digits");
    }
    return (int) value;
  }
}
