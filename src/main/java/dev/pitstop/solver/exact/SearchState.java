package dev.pitstop.solver.exact;

import dev.pitstop.solver.bounds.LagrangianRelaxation;
import dev.pitstop.solver.bounds.Multipliers;
import org.jspecify.annotations.Nullable;

/** What the attempts on one interval have built up, so that the next goes on from there. */
final class SearchState {
  /** A plain search that is cut off by this depth in both directions is hopeless. */
  private static final int SHALLOW = 6;

  private static final int UNTRIED = Integer.MAX_VALUE;

  /** The best multipliers of this or a similar query. They speed a search and prove nothing. */
  volatile @Nullable Multipliers multipliers;

  /** How deep the last pass stayed complete, forward and backward. */
  private final int[] depths = {UNTRIED, UNTRIED};

  private @Nullable FeasibilityQuery query;
  private @Nullable LagrangianRelaxation relaxation;

  /** The query that was attempted last. */
  @Nullable FeasibilityQuery query() {
    return query;
  }

  /**
   * The relaxation, if it belongs to this very query or to the same with a greater budget. Its
   * steps hold for no other.
   */
  @Nullable LagrangianRelaxation resume(FeasibilityQuery asked) {
    FeasibilityQuery last = query;
    if (last == null
        || relaxation == null
        || last.hasBudget() != asked.hasBudget()
        || !asked.equals(last.within(Math.min(last.budget(), asked.budget())))) {
      return null;
    }
    query = asked;
    relaxation.query.lowerBudget(asked.budget());
    return relaxation;
  }

  void start(FeasibilityQuery asked, LagrangianRelaxation fresh) {
    query = asked;
    relaxation = fresh;
  }

  /** Takes in how deep a plain search stayed complete, by the direction that was wanted of it. */
  void stayedComplete(boolean backward, int depth) {
    depths[backward ? 1 : 0] = depth;
  }

  /** Whether labels multiply so fast both ways that only a bound can end the search. */
  boolean needsBound() {
    return Math.max(depths[0], depths[1]) <= SHALLOW;
  }

  /** The state for a part of this interval. */
  SearchState inherited() {
    SearchState part = new SearchState();
    part.multipliers = multipliers;
    return part;
  }
}
