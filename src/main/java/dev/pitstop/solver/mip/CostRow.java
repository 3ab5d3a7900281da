package dev.pitstop.solver.mip;

import dev.pitstop.problem.Rational;
import java.util.List;

/**
 * The row {@code cost ≥ constant + terms}, in exact fractions, so that each back end can round it
 * in the safe direction.
 *
 * @param cost the index of a cost variable
 * @param condition the binary variable under which the row holds, or {@link ModelRow#ALWAYS}
 */
public record CostRow(String name, int cost, Rational constant, List<Term> terms, int condition) {
  /** A multiple of the variable with an index. */
  public record Term(Rational coefficient, int variable) {}
}
