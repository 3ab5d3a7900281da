package dev.pitstop.io.model;

import dev.pitstop.solver.mip.LinearModel;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The file formats of a linear model. Every number reads back as the same double. */
public enum ModelFormat {
  /** CPLEX's LP format. */
  LP,
  /** Free MPS. */
  MPS;

  /** The format that a file's extension names, if any. */
  public static Optional<ModelFormat> of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith("." + format.name())).findFirst();
  }

  /**
   * Writes a model.
   *
   * @param comments lines for the head of the file; they are reduced to printable ASCII
   */
  public void write(LinearModel model, List<String> comments, Writer out) throws IOException {
    for (String comment : comments) {
      String plain = comment.replaceAll("[^ -~]", "?");
      // Some readers have a fixed line buffer, and would take the overflow for data.
      out.write(
          (this == LP ? "\\ " : "* ") + plain.substring(0, Math.min(plain.length(), 200)) + "\n");
    }
    if (this == LP) {
      LpWriter.write(model, out);
    } else {
      MpsWriter.write(model, out);
    }
  }

  /** The digits that identify a double, with an exponent only where the number would be long. */
  static String number(double value) {
    BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
    String plain = digits.toPlainString();
    return plain.length() <= 22 ? plain : digits.toString().toLowerCase(Locale.ROOT);
  }
}
