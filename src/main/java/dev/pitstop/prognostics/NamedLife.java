package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import dev.pitstop.text.DecimalParser;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.special.Gamma;

/** Textbook distributions of the remaining life, from text such as "weibull:shape=3,scale=200". */
public final class NamedLife {
  private record Kind(
      String name, List<String> parameters, Function<double[], LifeDistribution> build) {
    String form() {
      return parameters.stream()
          .map(key -> key + "=X")
          .collect(Collectors.joining(",", name + ":", ""));
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "weibull", List.of("shape", "scale"), p -> t -> Math.exp(-Math.pow(t / p[1], p[0]))),
          new Kind(
              "lognormal",
              List.of("median", "sigma"),
              p -> t -> NormalTail.above(Math.log(t / p[0]) / p[1])),
          new Kind("inverse-gaussian", List.of("mean", "shape"), p -> inverseGaussian(p[0], p[1])),
          new Kind("gamma", List.of("shape", "scale"), p -> t -> gammaSurvival(p[0], t / p[1])),
          new Kind("exponential", List.of("mean"), p -> t -> Math.exp(-t / p[0])));

  private NamedLife() {}

  private static String forms() {
    return KINDS.stream().map(Kind::form).collect(Collectors.joining("; "));
  }

  /** Reads a distribution. Its values may also stand without their names, in order. */
  public static LifeDistribution parse(String text) {
    String[] parts =
        text.strip().toLowerCase(Locale.ROOT).replaceFirst("\\)$", "").split("[:(]", 2);
    String name = parts[0].replaceAll("[-_ ]", "");
    Kind kind =
        KINDS.stream()
            .filter(known -> known.name().replace("-", "").equals(name))
            .findFirst()
            .orElseThrow(() -> bad(text, "is unknown; write one of " + forms()));
    List<String> given = new ArrayList<>();
    if (parts.length == 2) {
      given.addAll(Arrays.asList(parts[1].split(",", -1)));
    }
    if (given.size() != kind.parameters().size()) {
      throw bad(text, "must have the form " + kind.form());
    }
    double[] values = new double[given.size()];
    for (int position = 0; position < values.length; position++) {
      String[] pair = given.get(position).split("=", 2);
      int slot = pair.length == 1 ? position : kind.parameters().indexOf(pair[0].strip());
      if (slot < 0 || values[slot] != 0) {
        throw bad(text, "must have the form " + kind.form());
      }
      BigDecimal value = DecimalParser.parse(pair[pair.length - 1].strip());
      if (value == null) {
        throw bad(text, "needs a number for its " + kind.parameters().get(slot));
      }
      values[slot] = value.doubleValue();
      RangeChecks.requirePositive(
          "the " + kind.name() + " " + kind.parameters().get(slot), values[slot]);
    }
    return kind.build().apply(values);
  }

  private static LifeDistribution inverseGaussian(double mean, double shape) {
    FirstPassage passage = new FirstPassage(1, new WienerProcess(1 / mean, 0, 1 / shape), 0);
    return new FirstPassage(1, passage.wear(), passage.quantile(1 - 1e-7));
  }

  private static double gammaSurvival(double shape, double x) {
    return x > 100 * (shape + 10) ? 0 : Gamma.regularizedGammaQ(shape, x);
  }

  private static InputException bad(String text, String problem) {
    return new InputException("the life distribution \"" + text + "\" " + problem);
  }
}
