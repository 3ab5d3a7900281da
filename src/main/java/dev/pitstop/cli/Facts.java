package dev.pitstop.cli;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import dev.pitstop.report.table.Escape;
import dev.pitstop.report.table.Figures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Lines of a label and its value, and the figures in them. */
final class Facts {
  private static final int LABEL_WIDTH = 13;
  static final int DIGITS = 10;

  private final StringBuilder text = new StringBuilder();

  Facts add(String label, String value) {
    text.append(label).append(" ".repeat(LABEL_WIDTH - label.length()));
    text.append(Escape.line(value)).append('\n');
    return this;
  }

  Facts add(Instance instance) {
    return add(
        "instance",
        instance.name()
            + ": "
            + Figures.count(instance.size() - 1, "customer")
            + ", "
            + (instance.maintenance() == null
                ? "no maintenance"
                : Figures.count(instance.capableNodes().size(), "capable node")));
  }

  static String cost(Rational value) {
    return cost(value.toDouble());
  }

  static String cost(double value) {
    return Figures.significant(value, DIGITS);
  }

  /**
   * Rounded down, so that what is printed is a bound too. One that equals z is printed as z is, and
   * says so where that rounds it up.
   */
  static String lowerBound(double value, @Nullable Double z) {
    MathContext floor = new MathContext(DIGITS, RoundingMode.FLOOR);
    String down = plain(BigDecimal.valueOf(value).round(floor));
    return z == null || value != z || down.equals(cost(z)) ? down : cost(z) + " (equal to z)";
  }

  static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
