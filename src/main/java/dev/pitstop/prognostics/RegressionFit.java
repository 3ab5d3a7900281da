package dev.pitstop.prognostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Learns a {@link LifeRegression}. The number of components and the penalty are chosen, and the
 * intervals calibrated, on groups of units that are held out in turn.
 */
final class RegressionFit {
  /** The fewest failed units from which a regression and its intervals can be learnt. */
  static final int FEWEST_FAILURES = 8;

  private static final int MOST_COMPONENTS = 3;
  private static final int GROUPS = 5;

  /** More ages or landmarks cost time, and gain little accuracy. */
  private static final int AGES_A_UNIT = 20;

  private static final int LANDMARKS = 64;

  /** Sharper bells follow the training units more closely, and unseen ones less well. */
  private static final double SHARPNESS = 1.5;

  private static final double GOLDEN_SECTION = 0.618034;
  private static final double[] PENALTIES = {0.01, 0.1, 1, 10};

  /** A unit at one age. */
  private record Sample(int unit, double left, double target) {}

  /** A regression before it is calibrated, with what it predicted for held-out units. */
  private record Trial(
      int components,
      KernelBasis basis,
      List<Double> coefficients,
      List<Double> heldOut,
      double error) {}

  /** The regression, and each unit's loss when held out, as {@link ModelSelection} counts it. */
  record Fitted(LifeRegression regression, List<Double> losses) {}

  private final FleetSignals fleet;
  private final double[] lives;
  private final double meanLife;
  private final List<HealthSignal> components;
  private final List<Sample> samples = new ArrayList<>();

  /** Those of each sample. */
  private final List<double[]> features = new ArrayList<>();

  private final int[] groups;

  /**
   * Prepares the training samples.
   *
   * @param lives each unit's life; for a survivor an estimate, as the longest lives must not be
   *     left out
   */
  RegressionFit(FleetSignals fleet, double[] lives, double meanLife) {
    this.fleet = fleet;
    this.lives = lives;
    this.meanLife = meanLife;
    this.components = fleet.components().leading(MOST_COMPONENTS);
    for (int unit = 0; unit < lives.length; unit++) {
      sample(unit);
    }
    // Dealt out by life, so that every group has short and long ones.
    groups = new int[lives.length];
    List<Integer> byLife =
        IntStream.range(0, lives.length)
            .boxed()
            .sorted(Comparator.comparingDouble(unit -> lives[unit]))
            .toList();
    for (int rank = 0; rank < lives.length; rank++) {
      groups[byLife.get(rank)] = rank % GROUPS;
    }
  }

  private void sample(int unit) {
    Readings readings = fleet.units().get(unit).readings();
    TrendFeatures trends = new TrendFeatures(readings, components, meanLife);
    // Each unit starts at its own offset, so that together they cover all of life to its end.
    double offset = (0.5 + unit * GOLDEN_SECTION) % 1;
    for (int part = 0; part < AGES_A_UNIT; part++) {
      double age = lives[unit] * (part + offset) / AGES_A_UNIT;
      int row = trends.rowAt(age);
      if (row >= 0 && (failed(unit) || age <= readings.age())) {
        double left = lives[unit] - readings.time(row);
        double target = RegressedLife.target(left, meanLife);
        samples.add(new Sample(unit, left, target));
        features.add(trends.at(row));
      }
    }
  }

  private static List<Double> list(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  private boolean failed(int unit) {
    return fleet.units().get(unit).life().isPresent();
  }

  /** The best regression; empty if too few failed units were read before they failed. */
  Optional<Fitted> fit(boolean endsAtThreshold) {
    int[] scored =
        IntStream.range(0, samples.size()).filter(row -> failed(samples.get(row).unit)).toArray();
    int units = (int) Arrays.stream(scored).map(row -> samples.get(row).unit).distinct().count();
    if (units < FEWEST_FAILURES) {
      return Optional.empty();
    }
    List<KernelBasis.Scale> scales = scales();
    Trial best = trial(1, scales);
    for (int count = 2; count <= components.size(); count++) {
      Trial next = trial(count, scales);
      best = next.error < best.error ? next : best;
    }
    double[] heldOut = KernelBasis.array(best.heldOut);
    // The survivors count here too: the residuals of the failed alone would shorten every life.
    List<ResidualQuantiles> calibration =
        ResidualQuantiles.of(
            heldOut, samples.stream().mapToDouble(Sample::target).toArray(), units);
    double[] losses = new double[lives.length];
    for (int row : scored) {
      Sample sample = samples.get(row);
      LifeDistribution life =
          new RegressedLife(ResidualQuantiles.around(heldOut[row], calibration), meanLife);
      losses[sample.unit] +=
          lives[sample.unit] / AGES_A_UNIT * ModelSelection.loss(life::quantile, sample.left);
    }
    LifeRegression regression =
        new LifeRegression(
            components.subList(0, best.components),
            best.basis,
            best.coefficients,
            calibration,
            endsAtThreshold,
            fleet.units().stream().mapToDouble(unit -> unit.track().time(0)).max().orElseThrow());
    return Optional.of(new Fitted(regression, list(losses)));
  }

  private Trial trial(int componentCount, List<KernelBasis.Scale> unweighted) {
    int count = TrendFeatures.count(componentCount);
    // A later component weighs less, as it is noisier.
    List<KernelBasis.Scale> scales =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    unweighted
                        .get(i)
                        .weighing(
                            SHARPNESS / Math.sqrt((double) count * TrendFeatures.component(i))))
            .toList();
    double[][] points =
        features.stream().map(one -> KernelBasis.scaled(scales, one)).toArray(double[][]::new);
    KernelBasis basis = new KernelBasis(scales, landmarks(points));
    double[][] rows = basis.at(points);
    NormalEquations[] parts = new NormalEquations[GROUPS];
    Arrays.setAll(parts, group -> new NormalEquations(basis.size()));
    for (int row = 0; row < rows.length; row++) {
      Sample sample = samples.get(row);
      // A long life has more moments at which a forecast is needed.
      parts[groups[sample.unit]].add(rows[row], sample.target, lives[sample.unit] / meanLife);
    }
    NormalEquations all =
        Arrays.stream(parts).reduce((sum, part) -> sum.plus(1, part)).orElseThrow();
    List<NormalEquations> training = Arrays.stream(parts).map(part -> all.plus(-1, part)).toList();
    double[][] penalty = penalty(basis);
    Trial best = null;
    for (double strength : PENALTIES) {
      double[][] solutions =
          training.stream().map(sums -> sums.solve(penalty, strength)).toArray(double[][]::new);
      double[] heldOut = new double[rows.length];
      double error = 0;
      for (int row = 0; row < rows.length; row++) {
        Sample sample = samples.get(row);
        heldOut[row] = NormalEquations.dot(rows[row], solutions[groups[sample.unit]], basis.size());
        error +=
            lives[sample.unit] * Math.abs(RegressedLife.life(heldOut[row], meanLife) - sample.left);
      }
      if (best == null || error < best.error) {
        best =
            new Trial(
                componentCount, basis, list(all.solve(penalty, strength)), list(heldOut), error);
      }
    }
    return Objects.requireNonNull(best);
  }

  /** By the median and the middle 80%. */
  private List<KernelBasis.Scale> scales() {
    int count = TrendFeatures.count(components.size());
    List<KernelBasis.Scale> scales = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int feature = i;
      double[] sorted = features.stream().mapToDouble(one -> one[feature]).sorted().toArray();
      int last = sorted.length - 1;
      double range = sorted[last] - sorted[0];
      double spread = Math.max(sorted[last - last / 10] - sorted[last / 10], range / 100) / 2;
      scales.add(
          new KernelBasis.Scale(
              sorted[0], sorted[last], sorted[last / 2], spread > 0 ? spread : 1, 1));
    }
    return scales;
  }

  /** Each is drawn with a chance that grows with its distance from those before (k-means++). */
  private static List<List<Double>> landmarks(double[][] points) {
    Random random = new Random(0);
    double[] distances = new double[points.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    List<List<Double>> landmarks = new ArrayList<>();
    int next = points.length / 2;
    double total = 1;
    while (landmarks.size() < LANDMARKS && total > 0) {
      double[] landmark = points[next];
      landmarks.add(list(landmark));
      total = 0;
      for (int row = 0; row < points.length; row++) {
        distances[row] =
            Math.min(distances[row], KernelBasis.squaredDistance(points[row], landmark));
        total += distances[row];
      }
      double drawn = random.nextDouble() * total;
      for (next = 0; next < points.length - 1 && drawn >= distances[next]; next++) {
        drawn -= distances[next];
      }
    }
    return landmarks;
  }

  /** The kernel's own norm for the bells, a plain ridge for the features, none for the constant. */
  private static double[][] penalty(KernelBasis basis) {
    int first = 1 + basis.scales().size();
    double[][] atLandmarks =
        basis.at(basis.landmarks().stream().map(KernelBasis::array).toArray(double[][]::new));
    double[][] penalty = new double[basis.size()][basis.size()];
    for (int i = 0; i < basis.size(); i++) {
      if (i >= first) {
        System.arraycopy(atLandmarks[i - first], first, penalty[i], first, atLandmarks.length);
      }
      penalty[i][i] += i > 0 && i < first ? 1 : 1e-6;
    }
    return penalty;
  }
}
