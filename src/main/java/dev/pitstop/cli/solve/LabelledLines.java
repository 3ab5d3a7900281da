package dev.pitstop.cli.solve;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import dev.pitstop.report.table.Escape;
import dev.pitstop.text.NumberText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Lines of a label and its value, and the figures in them. */
final class LabelledLines {
  private static final int LABEL_WIDTH = 13;
  static final int DIGITS = 10;

  private final StringBuilder text = new StringBuilder();

  LabelledLines add(String label, String value) {
    text.append(label).append(" ".repeat(LABEL_WIDTH - label.length()));
    text.append(Escape.line(value)).append('\n');
    return this;
  }

  LabelledLines add(Instance instance) {
    return add(
        "instance",
        instance.name()
            + ": "
            + NumberText.count(instance.size() - 1, "customer")
            + ", "
            + (instance.maintenance() == null
                ? "no maintenance"
                : NumberText.count(instance.capableNodes().size(), "capable node")));
  }

  static String cost(Rational value) {
    return cost(value.toDouble());
  }

  /**
   * Every cost and bound is cut off in this one way, so that equal ones read alike and a printed
   * lower bound is a bound too. A cost loses less than the error that {@code verify} allows.
   */
  static String cost(double value) {
    return plain(BigDecimal.valueOf(value).round(new MathContext(DIGITS, RoundingMode.FLOOR)));
  }

  static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
