package dev.pitstop.solver.mip;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The plans that a model must hold: all of them, or those that cost no more than a known one.
 *
 * @param separations those of the graph in the tight form; null in the paper's, which uses none
 */
record Scope(Graph graph, @Nullable Separations separations, CurveSpan span) {
  private static final MathContext ROUND_UP = new MathContext(3, RoundingMode.CEILING);

  /** The scope, or nothing where narrowing shows that it holds no plan. */
  static Optional<Scope> of(
      Instance instance, Form form, @Nullable Rational cutoff, Runnable checkpoint) {
    Graph graph = new Graph(instance, horizon(instance, cutoff));
    Separations separations = form == Form.TIGHT ? new Separations(graph) : null;
    if (separations != null && !Narrowing.narrow(graph, separations, checkpoint)) {
      return Optional.empty();
    }
    CurveSpan span = CurveSpan.of(graph);
    if (cutoff != null) {
      // A plan within the cutoff pays at most this for its stop; the level lies strictly above.
      Rational spare = cutoff.minus(instance.costPerTick().times(graph.earliest(graph.end())));
      BigDecimal level = spare.toDecimal().add(cutoff.toDecimal().movePointLeft(3));
      span = span.below(Rational.of(level.round(ROUND_UP)));
    }
    return Optional.of(new Scope(graph, separations, span));
  }

  /** Every plan pays at least λ, so one that takes longer than this costs more than the cutoff. */
  private static long horizon(Instance instance, @Nullable Rational cutoff) {
    if (cutoff == null || instance.costPerTick().signum() == 0) {
      return instance.horizon();
    }
    BigInteger affordable =
        cutoff.minus(instance.noStopCost()).over(instance.costPerTick()).floor();
    return affordable.min(BigInteger.valueOf(instance.horizon())).longValueExact();
  }

  /** Writes the program. */
  Formulation formulate(Envelope envelope, boolean circuit, Runnable checkpoint) {
    Form form = separations == null ? Form.PAPER : Form.TIGHT;
    Formulation formulation = new Formulation(graph, envelope, form, circuit, checkpoint);
    if (separations != null) {
      Inequalities.add(formulation, separations, circuit, checkpoint);
    }
    return formulation;
  }
}
