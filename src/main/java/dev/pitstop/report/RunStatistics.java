package dev.pitstop.report;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values of a figure over some runs. Each statistic of an empty sample is null. */
record RunStatistics(List<Double> sorted) {
  /** The figure of each item that has it. */
  static <T> RunStatistics of(List<T> items, Function<T, @Nullable Double> figure) {
    return new RunStatistics(items.stream().map(figure).filter(Objects::nonNull).sorted().toList());
  }

  @Nullable Double min() {
    return sorted.isEmpty() ? null : sorted.get(0);
  }

  @Nullable Double max() {
    return sorted.isEmpty() ? null : sorted.get(sorted.size() - 1);
  }

  @Nullable Double median() {
    int size = sorted.size();
    return size == 0 ? null : (sorted.get((size - 1) / 2) + sorted.get(size / 2)) / 2;
  }

  @Nullable Double mean() {
    return sorted.isEmpty() ? null : sorted.stream().mapToDouble(x -> x).sum() / sorted.size();
  }

  /** exp(mean(ln(x + shift))) − shift, which neither the least nor the greatest values rule. */
  @Nullable Double shiftedGeometricMean(double shift) {
    double logs = sorted.stream().mapToDouble(x -> Math.log1p(x / shift)).sum();
    return sorted.isEmpty() ? null : shift * Math.expm1(logs / sorted.size());
  }
}
