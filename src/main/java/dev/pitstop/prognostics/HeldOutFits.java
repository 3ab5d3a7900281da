package dev.pitstop.prognostics;

import dev.pitstop.problem.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A fit to all histories, and for each unit the whole fit again without it. Each is made once. */
public final class HeldOutFits {
  private final List<Readings> histories;
  private final FitOptions options;
  private final ModelFit whole;
  private final int count;
  private final Optional<CrossValidation> validation;
  private final Map<Integer, ModelFit> folds = new ConcurrentHashMap<>();

  /** Fits and validates, with as many folds as take a few seconds. */
  public HeldOutFits(List<Readings> histories, FitOptions options) {
    this(histories, options, HoldOutFolds.count(histories));
  }

  /** Fits and validates, with at most so many folds. */
  public HeldOutFits(List<Readings> histories, FitOptions options, int mostFolds) {
    this.histories = List.copyOf(histories);
    this.options = options;
    this.whole = ModelFit.of(histories, options);
    RangeChecks.require(mostFolds >= 2, "the number of folds", mostFolds, "at least 2");
    this.count = Math.min(mostFolds, histories.size());
    this.validation = CrossValidation.of(this);
  }

  public List<Readings> histories() {
    return histories;
  }

  /** In how many groups the units are held out. */
  public int folds() {
    return count;
  }

  /** The fit to all units. It gives their true lives, and must not forecast any of them. */
  public ModelFit whole() {
    return whole;
  }

  /** The fit that has seen nothing of a unit. */
  public ModelFit without(int unit) {
    return folds.computeIfAbsent(
        unit % count, fold -> ModelFit.holdingOut(fold, count, histories, options));
  }

  /** Makes the fits without some units on all cores. No result depends on their order. */
  void prepare(int[] units) {

    Arrays.stream(units).map(unit -> unit % count).distinct().parallel().forEach(this::tryFold);
  }

  private void tryFold(int fold) {
    try {
      folds.put(fold, ModelFit.holdingOut(fold, count, histories, options));
    } catch (InputException e) {
      // It fails again when it is asked for, so that the error names the same unit on every run.
    }
  }

  /** How well the units are forecast; empty if fewer than two failed units can be. */
  public Optional<CrossValidation> validation() {
    return validation;
  }

  /** Reasons not to trust the model, which go with it wherever it is used. */
  public List<String> warnings() {
    List<String> warnings =
        new ArrayList<>(ReadingsScreening.doubts(histories, options, whole.model().signal()));
    warnings.addAll(
        validation()
            .map(CrossValidation::warnings)
            .orElse(List.of("fewer than 2 units failed, so the model could not be tested")));
    return warnings;
  }
}
