package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import dev.pitstop.text.NumberText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Chooses the family, the thinning and the smoothing by how well each forecasts units that are left
 * out of its prior. The score is the quantile loss in units of time, with every moment of life
 * counting alike, so that neither a short forecast nor a narrow interval wins by itself.
 */
final class ModelSelection {
  /** The number of steps that stands for no thinning. */
  static final int EVERY_READING = Integer.MAX_VALUE;

  private static final List<Integer> STEPS = List.of(EVERY_READING, 8, 4);
  private static final double SMOOTHING_SHARE = 0.05;
  private static final double[] CHANCES = {0.05, 0.5, 0.95};
  private static final int CHECKS_PER_UNIT = 5;
  static final int ENOUGH_FAILURES = 5;

  /** The simplest candidate whose loss is within this factor of the least is taken. */
  private static final double NEAR_BEST = 1.05;

  private static final double CONFIDENCE = 0.99;

  /** A way to fit, what it gave, and the loss on each unit that has more than one reading. */
  record Candidate(
      SignalTransform transform,
      int steps,
      double smoothing,
      WienerProcess prior,
      List<Double> losses) {
    boolean drifts() {
      return prior.driftMean() > 0;
    }

    double loss() {
      return losses.stream().mapToDouble(Double::doubleValue).sum();
    }
  }

  /** A question put to a candidate: from what was seen, how long until a level is reached? */
  private record Check(SignalSummary seen, double level, double answer, double weight) {}

  private final FleetSignals fleet;
  private final List<FleetSignals.Unit> units;
  private final double longestForecast;

  private ModelSelection(FleetSignals fleet) {
    this.fleet = fleet;
    this.units = fleet.units().stream().filter(unit -> unit.track().size() > 1).toList();
    this.longestForecast = VehicleCondition.HORIZON_IN_LIVES * fleet.meanAge();
  }

  /** The best candidate that drifts to the threshold; if none does, the best of the others. */
  static Candidate choose(FleetSignals fleet, FitOptions options) {
    List<Candidate> tried = new ModelSelection(fleet).candidates(options);
    List<Candidate> drifting = tried.stream().filter(Candidate::drifts).toList();
    List<Candidate> all = drifting.isEmpty() ? tried : drifting;
    if (all.isEmpty()) {
      throw noDrift(fleet, options);
    }
    double least = all.stream().mapToDouble(Candidate::loss).min().orElseThrow();
    return all.stream().filter(one -> one.loss() <= NEAR_BEST * least).findFirst().orElseThrow();
  }

  /**
   * Whether the regression beats a Bayesian model clearly: by more than the usual margin, and by a
   * paired t-test over units. On a few units luck often gives the margin, and a choice that follows
   * luck does worse than either model.
   */
  static boolean prefers(RegressionFit.Fitted regression, Candidate bayesian, FleetSignals fleet) {
    SummaryStatistics gains = new SummaryStatistics();
    Iterator<Double> losses = bayesian.losses().iterator();
    for (int unit = 0; unit < fleet.units().size(); unit++) {
      FleetSignals.Unit one = fleet.units().get(unit);
      double loss = one.track().size() > 1 ? losses.next() : 0;
      if (loss > 0 && one.life().isPresent()) {
        gains.addValue(loss - regression.losses().get(unit));
      }
    }
    return gains.getSum() > (1 - 1 / NEAR_BEST) * bayesian.loss()
        && gains.getN() > 1
        && gains.getMean()
            > new TDistribution(null, gains.getN() - 1.0).inverseCumulativeProbability(CONFIDENCE)
                * gains.getStandardDeviation()
                / Math.sqrt((double) gains.getN());
  }

  static InputException noDrift(FleetSignals fleet, FitOptions options) {
    return new InputException(
        options.family() == ModelFamily.POWER
            ? "a power model needs a signal that stays above 0 and drifts to the threshold; choose another model"
            : "the signal shows no drift towards the threshold of "
                + NumberText.estimate(fleet.threshold()));
  }

  /** From the simplest to the most involved. */
  private List<Candidate> candidates(FitOptions options) {
    Double fixedSmoothing = options.smoothing();
    List<Double> smoothings =
        fixedSmoothing == null
            ? List.of(0.0, SMOOTHING_SHARE * fleet.meanAge())
            : List.of(fixedSmoothing);
    List<Integer> stepCounts = options.steps() == null ? STEPS : List.of(options.steps());
    List<ModelFamily> families =
        options.family() == null ? List.of(ModelFamily.values()) : List.of(options.family());
    List<Candidate> all = new ArrayList<>();
    for (double smoothing : smoothings) {
      List<List<Check>> checks = units.stream().map(unit -> checks(unit, smoothing)).toList();
      for (ModelFamily family : families) {
        List<Candidate> ofFamily = new ArrayList<>();
        for (int steps : stepCounts) {
          // Neighbouring smoothed values share their readings, so their steps would hide the noise.
          if (smoothing == 0 || steps != EVERY_READING) {
            List<SignalPath> tracks =
                units.stream().map(unit -> unit.track().thinned(steps, smoothing)).toList();
            TransformEstimator.estimate(family, options.power(), fleet, tracks)
                .map(transform -> candidate(transform, steps, smoothing, tracks, checks))
                .ifPresent(ofFamily::add);
          }
        }
        // No thinning is simpler than some, but one number of steps is as simple as another.
        ofFamily.sort(
            Comparator.comparing((Candidate one) -> one.steps() != EVERY_READING)
                .thenComparingDouble(Candidate::loss));
        all.addAll(ofFamily);
      }
    }
    return all;
  }

  /** Where few units failed, the others are asked when they reach their own most worn level. */
  private List<Check> checks(FleetSignals.Unit unit, double smoothing) {
    if (unit.life().isEmpty() && fleet.lives().length >= ENOUGH_FAILURES) {
      return List.of();
    }
    SignalPath track = unit.track();
    int worst = track.mostWorn(fleet.direction());
    double end = unit.life().orElse(track.time(worst));
    double level = unit.life().isPresent() ? fleet.threshold() : track.signal(worst);
    return evenAges(end, CHECKS_PER_UNIT)
        .filter(age -> age >= track.time(0))
        .mapToObj(age -> SignalSummary.of(track.until(age), smoothing))
        .map(seen -> new Check(seen, level, end - seen.age(), end))
        .toList();
  }

  /** The middles of equal parts of a life. */
  static DoubleStream evenAges(double life, int parts) {
    return DoubleStream.iterate(0.5, part -> part + 1)
        .limit(parts)
        .map(part -> life * part / parts);
  }

  private Candidate candidate(
      SignalTransform transform,
      int steps,
      double smoothing,
      List<SignalPath> tracks,
      List<List<Check>> checks) {
    List<UnitTrend> trends = tracks.stream().map(track -> UnitTrend.of(track, transform)).toList();
    int folds = HoldOutFolds.count(trends.size());
    double[] losses = new double[trends.size()];
    for (int fold = 0; fold < folds; fold++) {
      WienerProcess prior = UnitTrend.prior(HoldOutFolds.training(trends, fold, folds));
      for (int unit = fold; unit < trends.size(); unit += folds) {
        for (Check check : checks.get(unit)) {
          losses[unit] += check.weight() / CHECKS_PER_UNIT * loss(check, transform, prior);
        }
      }
    }
    return new Candidate(
        transform,
        steps,
        smoothing,
        UnitTrend.prior(trends),
        Arrays.stream(losses).boxed().toList());
  }

  private double loss(Check check, SignalTransform transform, WienerProcess prior) {
    WienerProcess posterior = check.seen().update(prior, transform);
    return loss(
        chance ->
            Math.min(
                longestForecast,
                check.seen().lifeLeft(chance, check.level(), transform, posterior)),
        check.answer());
  }

  /** The quantile loss of one forecast. */
  static double loss(DoubleUnaryOperator quantile, double answer) {
    double loss = 0;
    for (double chance : CHANCES) {
      double miss = answer - quantile.applyAsDouble(chance);
      loss += Math.max(chance * miss, (chance - 1) * miss);
    }
    return loss;
  }
}
