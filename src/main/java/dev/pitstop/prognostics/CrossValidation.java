package dev.pitstop.prognostics;

import dev.pitstop.prognostics.HeldOutForecast.LifeInterval;
import dev.pitstop.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well a way of fitting forecasts the failed units that it has not seen. Everything is learnt
 * again for each fold. The baseline uses no sensor: it takes the lives of the other units that
 * failed at a greater age.
 *
 * @param checkpoints median errors, as fractions of the unit's life, at fixed fractions of life
 * @param wholeLife mean errors over all moments of all lives, as fractions of the mean life
 */
public record CrossValidation(List<Checkpoint> checkpoints, Comparison wholeLife) {
  private static final List<Double> FRACTIONS = List.of(0.5, 0.75, 0.9);
  private static final int PARTS_OF_LIFE = 10;
  private static final double POOR_COVERAGE = 0.7;

  /** An error of the median forecast, and how often the 90% interval held the true life. */
  public record Score(double error, double coverage) {}

  /** The model beside the baseline, on some number of units. */
  public record Comparison(int units, Score model, Score baseline) {
    /** Whether the sensors reduce the error. */
    boolean modelWins() {
      return model.error() < baseline.error();
    }
  }

  /** The comparison when the readings end at a fraction of each unit's life. */
  public record Checkpoint(double fraction, Comparison comparison) {}

  public CrossValidation {
    checkpoints = List.copyOf(checkpoints);
  }

  /**
   * Validates the fit of some histories; empty if fewer than two failed units can be forecast.
   *
   * @param fit gives the true lives, and nothing else
   */
  public static Optional<CrossValidation> of(
      List<Readings> histories, FitOptions options, ModelFit fit) {
    List<List<HeldOutForecast>> atFractions =
        FRACTIONS.stream().<List<HeldOutForecast>>map(unused -> new ArrayList<>()).toList();
    List<HeldOutForecast> throughout = new ArrayList<>();
    int folds = HoldOutFolds.count(histories.size());
    int tested = 0;
    for (int fold = 0; fold < folds && fit.failures() > 1; fold++) {
      List<Integer> failed =
          IntStream.iterate(fold, unit -> unit < histories.size(), unit -> unit + folds)
              .filter(unit -> 0.9 * fit.lives().get(unit).orElse(0) > histories.get(unit).time(0))
              .boxed()
              .toList();
      if (!failed.isEmpty()) {
        ModelFit others = ModelFit.holdingOut(fold, histories, options);
        for (int unit : failed) {
          Readings readings = histories.get(unit);
          OptionalDouble life = fit.lives().get(unit);
          for (int i = 0; i < FRACTIONS.size(); i++) {
            add(atFractions.get(i), others, readings, life, FRACTIONS.get(i) * life.orElseThrow());
          }
          ModelSelection.evenAges(life.orElseThrow(), PARTS_OF_LIFE)
              .forEach(age -> add(throughout, others, readings, life, age));
          tested++;
        }
      }
    }
    if (tested < 2) {
      return Optional.empty();
    }
    List<Checkpoint> checkpoints =
        IntStream.range(0, FRACTIONS.size())
            .filter(i -> !atFractions.get(i).isEmpty())
            .mapToObj(i -> checkpoint(FRACTIONS.get(i), atFractions.get(i)))
            .toList();
    return Optional.of(
        new CrossValidation(
            checkpoints,
            new Comparison(
                tested,
                mean(throughout, HeldOutForecast::model),
                mean(throughout, HeldOutForecast::baseline))));
  }

  private static void add(
      List<HeldOutForecast> trials,
      ModelFit others,
      Readings readings,
      OptionalDouble life,
      double age) {
    if (age >= readings.time(0)) {
      trials.add(HeldOutForecast.of(others, readings.until(age), life.orElseThrow()));
    }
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
  public List<String> warnings() {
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
    } else if (!lost.isEmpty()) {
      warnings.add("at " + lost + " of life the model does no better than using no sensor");
    }
    if (wholeLife.model().coverage() < POOR_COVERAGE) {
      warnings.add(
          "the 90% interval holds only "
              + NumberText.percent(wholeLife.model().coverage())
              + " of the true lives, so forecasts understate the risk");
    }
    return warnings;
  }
}
