package dev.pitstop.prognostics;

import dev.pitstop.prognostics.HeldOutForecast.LifeInterval;
import dev.pitstop.text.NumberText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well a way of fitting forecasts the failed units that it has not seen. Everything is learnt
 * again for each fold. The baseline uses no sensor: it takes the lives of the other units that
 * failed at a greater age.
 *
 * @param checkpoints median errors, as fractions of the unit's life, at fixed fractions of life
 * @param wholeLife mean errors over all moments of all lives, as fractions of the mean life
 * @param stages the same within each stage of life
 */
public record CrossValidation(
    List<Checkpoint> checkpoints, Comparison wholeLife, List<Stage> stages) {
  private static final List<Double> FRACTIONS = List.of(0.5, 0.75, 0.9);
  private static final int PARTS_OF_LIFE = 10;
  private static final double POOR_COVERAGE = 0.7;
  private static final double LITTLE_BETTER = 0.9;

  /** Below this, a true life falls outside its interval four times as often as stated. */
  private static final double UNSAFE_COVERAGE = 0.6;

  /** The stages end after so many parts of life. The last is where plans are decided. */
  private static final int[] STAGE_ENDS = {4, 8, PARTS_OF_LIFE};

  /** An error of the median forecast, and how often the 90% interval held the true life. */
  public record Score(double error, double coverage) {}

  /** The model beside the baseline, on some number of units. */
  public record Comparison(int units, Score model, Score baseline) {
    /** Whether the sensors reduce the error. */
    boolean modelWins() {
      return model.error() < baseline.error();
    }

    /** Whether the coverage is poor, and poorer than bad luck on so few units would make it. */
    boolean coversTooFew() {
      int held = (int) Math.round(units * model.coverage());
      return model.coverage() < POOR_COVERAGE
          && new BinomialDistribution(null, units, 0.9).cumulativeProbability(held) < 0.05;
    }
  }

  /** The comparison when the readings end at a fraction of each unit's life. */
  public record Checkpoint(double fraction, Comparison comparison) {}

  /** The comparison between two fractions of each unit's life. */
  public record Stage(double from, double to, Comparison comparison) {
    /** As in "40 to 80% of life". */
    public String label() {
      return Math.round(100 * from) + " to " + Math.round(100 * to) + "% of life";
    }
  }

  public CrossValidation {
    checkpoints = List.copyOf(checkpoints);
    stages = List.copyOf(stages);
  }

  /** Validates a fit; empty if fewer than two failed units can be forecast. */
  static Optional<CrossValidation> of(HeldOutFits fits) {
    List<OptionalDouble> lives = fits.whole().lives();
    int[] tested =
        IntStream.range(0, lives.size())
            .filter(unit -> 0.9 * lives.get(unit).orElse(0) > fits.histories().get(unit).time(0))
            .toArray();
    if (tested.length < 2) {
      return Optional.empty();
    }
    fits.prepare(tested);
    List<Checkpoint> checkpoints = new ArrayList<>();
    for (double fraction : FRACTIONS) {
      List<HeldOutForecast> trials = forecasts(fits, tested, life -> fraction * life);
      if (!trials.isEmpty()) {
        checkpoints.add(checkpoint(fraction, trials));
      }
    }
    List<Stage> stages = new ArrayList<>();
    List<HeldOutForecast> throughout = new ArrayList<>();
    int from = 0;
    for (int to : STAGE_ENDS) {
      List<HeldOutForecast> trials = new ArrayList<>();
      int units = 0;
      for (int part = from; part < to; part++) {
        double middle = part + 0.5;
        List<HeldOutForecast> more = forecasts(fits, tested, life -> life * middle / PARTS_OF_LIFE);
        trials.addAll(more);
        units = more.size();
      }
      if (units > 0) {
        stages.add(
            new Stage(
                (double) from / PARTS_OF_LIFE, (double) to / PARTS_OF_LIFE, means(units, trials)));
      }
      throughout.addAll(trials);
      from = to;
    }
    return Optional.of(new CrossValidation(checkpoints, means(tested.length, throughout), stages));
  }

  /** Forecasts each unit at an age that depends on its life, if it has been read by then. */
  private static List<HeldOutForecast> forecasts(
      HeldOutFits fits, int[] units, DoubleUnaryOperator ageOfLife) {
    List<HeldOutForecast> trials = new ArrayList<>();
    for (int unit : units) {
      Readings readings = fits.histories().get(unit);
      double life = fits.whole().lives().get(unit).orElseThrow();
      double age = ageOfLife.applyAsDouble(life);
      if (age >= readings.time(0)) {
        trials.add(HeldOutForecast.of(fits.without(unit), readings.until(age), life));
      }
    }
    return trials;
  }

  private static Comparison means(int units, List<HeldOutForecast> trials) {
    return new Comparison(
        units, mean(trials, HeldOutForecast::model), mean(trials, HeldOutForecast::baseline));
  }

  private static Checkpoint checkpoint(double fraction, List<HeldOutForecast> trials) {
    return new Checkpoint(
        fraction,
        new Comparison(
            trials.size(),
            median(trials, HeldOutForecast::model),
            median(trials, HeldOutForecast::baseline)));
  }

  private static Score median(
      List<HeldOutForecast> trials, Function<HeldOutForecast, LifeInterval> method) {
    double[] errors =
        trials.stream()
            .mapToDouble(trial -> Math.abs(method.apply(trial).median() / trial.life() - 1))
            .toArray();
    return new Score(StatUtils.percentile(errors, 50), coverage(trials, method));
  }

  /**
   * A fraction of life gives the answer away: "it fails now" is only 10% wrong at 90% of any life.
   * Weighting each trial by its life makes every moment count alike, which no such trick survives.
   */
  private static Score mean(
      List<HeldOutForecast> trials, Function<HeldOutForecast, LifeInterval> method) {
    double error = 0;
    double scale = 0;
    for (HeldOutForecast trial : trials) {
      error += trial.life() * Math.abs(method.apply(trial).median() - trial.life());
      scale += trial.life() * trial.life();
    }
    return new Score(error / scale, coverage(trials, method));
  }

  private static double coverage(
      List<HeldOutForecast> trials, Function<HeldOutForecast, LifeInterval> method) {
    long held = trials.stream().filter(trial -> method.apply(trial).holds(trial.life())).count();
    return (double) held / trials.size();
  }

  /** Reasons not to trust the model. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    String lost =
        checkpoints.stream()
            .filter(point -> !point.comparison().modelWins())
            .map(point -> NumberText.percent(point.fraction()))
            .collect(Collectors.joining(" and "));
    if (!wholeLife.modelWins()) {
      warnings.add(
          "the model does no better than using no sensor: over the whole life its error is "
              + NumberText.percent(wholeLife.model().error())
              + " against "
              + NumberText.percent(wholeLife.baseline().error())
              + (wholeLife.units() < ModelSelection.ENOUGH_FAILURES
                  ? ", though on only " + wholeLife.units() + " failed units"
                  : "; these histories do not fit it, so do not plan with it"));
    } else if (wholeLife.model().error() > LITTLE_BETTER * wholeLife.baseline().error()) {
      warnings.add(
          "the model does little better than using no sensor: over the whole life its error is %s against %s, so its forecasts rest mostly on the age"
              .formatted(
                  NumberText.percent(wholeLife.model().error()),
                  NumberText.percent(wholeLife.baseline().error())));
    } else if (!lost.isEmpty()) {
      warnings.add("at " + lost + " of life the model does no better than using no sensor");
    }
    Map<String, Comparison> parts = new LinkedHashMap<>();
    stages.forEach(stage -> parts.put("from " + stage.label(), stage.comparison()));
    checkpoints.forEach(
        at -> parts.put("at " + NumberText.percent(at.fraction()) + " of life", at.comparison()));
    parts.values().removeIf(part -> !part.coversTooFew());
    if (wholeLife.model().coverage() < POOR_COVERAGE) {
      parts.put("over the whole life", wholeLife);
    }
    if (!parts.isEmpty()) {
      warnings.add(coverageWarning(parts));
    }
    return warnings;
  }

  /** A good mean over the whole life can hide intervals that fail just before the unit does. */
  private static String coverageWarning(Map<String, Comparison> poor) {
    List<String> places = new ArrayList<>();
    poor.forEach(
        (where, part) -> places.add(Math.round(100 * part.model().coverage()) + "% " + where));
    boolean unsafe =
        poor.values().stream()
            .anyMatch(
                part ->
                    part.units() >= ModelSelection.ENOUGH_FAILURES
                        && part.model().coverage() < UNSAFE_COVERAGE);
    return "the 90% interval holds too few of the true lives: "
        + String.join(", ", places)
        + "; forecasts understate the risk there"
        + (unsafe ? ", so do not plan with this model" : "");
  }
}
