package dev.pitstop.verify;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Maintenance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.problem.TimeScale;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The manual's instance. Its optimum is 58.72: route 0 1 2 0, with a stop at node 2 from 15. */
final class Example {
  static final Instance INSTANCE =
      new Instance(
          "example",
          new Network(
              TimeScale.WHOLE,
              new long[][] {{0, 4, 6}, {4, 0, 3}, {6, 3, 0}},
              new long[] {0, 2, 10},
              new long[] {60, 20, 40}),
          true,
          new BigDecimal("0.72"),
          new Maintenance(
              List.of(2),
              5,
              new CostCurve(
                  new long[] {0, 15, 60}, Stream.of(90, 40, 200).map(BigDecimal::new).toList())),
          List.of());

  static final StatedPlan OPTIMUM = plan("0 1 2 0", 2, "15", "26");

  private Example() {}

  static StatedPlan plan(String route, Integer node, String start, String duration) {
    return new StatedPlan(
        Arrays.stream(route.split(" ")).map(Integer::valueOf).toList(),
        node == null ? null : new StatedPlan.Stop(node, figure(start)),
        figure(duration));
  }

  static BigDecimal figure(String text) {
    return text == null ? null : new BigDecimal(text);
  }

  /** The messages of a verdict, joined, or null for none. */
  static String violations(Verdict verdict) {
    List<String> messages = verdict.violations().stream().map(Violation::message).toList();
    return messages.isEmpty() ? null : String.join(" & ", messages);
  }
}
