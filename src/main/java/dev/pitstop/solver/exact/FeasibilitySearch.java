package dev.pitstop.solver.exact;

import static dev.pitstop.solver.exact.LabelBounds.ENTRIES_PER_LABEL;

import dev.pitstop.problem.Plan;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.bounds.CompletionBounds;
import dev.pitstop.solver.bounds.CostBudget;
import dev.pitstop.solver.bounds.LagrangianRelaxation;
import dev.pitstop.solver.bounds.Multipliers;
import dev.pitstop.solver.bounds.ProofStep;
import dev.pitstop.solver.bounds.QueryGraph;
import dev.pitstop.solver.bounds.SearchGraph;
import dev.pitstop.solver.bounds.ThreadTeam;
import dev.pitstop.solver.preprocess.RoutingCost;
import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.solver.routing.LocalSearch;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Attempts queries with a given level of effort, for one thread. The low levels are plain label
 * searches, backward and forward in turn. Each higher level first improves the query's Lagrangian
 * relaxation, and has three times the effort of the one before. Effort is counted, not timed.
 */
final class FeasibilitySearch {

  /** A label costs about as much time as this many steps of local search. */
  static final int STEPS_PER_LABEL = 40;

  private static final int FIRST_WIDTH = 4;

  /** A plain pass stays complete for this many times the labels of a full beam. */
  private static final int PLAIN_ALLOWANCE = 3;

  private static final int LOCAL_SEARCH_LEVEL = 4;
  private static final long LOCAL_SEARCH_STEPS_PER_NODE = 4500;

  /** The ascent's budget at the first level with a bound, in table entries per pair of nodes. */
  private static final double FIRST_BUDGET_PER_PAIR = 900;

  /** Smaller networks get the budget per node of this size. */
  private static final int SMALL = 30;

  /** The ng-sets may grow until a sound table takes this share of the ascent's budget. */
  private static final double TABLE_SHARE = 0.3;

  /** A trial pass takes this share of it. */
  private static final double TRIAL_SHARE = 0.02;

  /** A complete pass may have this many times as much in one depth, and in all of them. */
  private static final double LAYER_SHARE = 0.15;

  private static final double SEARCH_SHARE = 2;

  private static final double GROWTH = 3;

  /** A sound table may take this many times the work of its entries, with its arcs. */
  private static final double TABLE_WORK_PER_ENTRY = 2.5;

  /**
   * While the ascent still gains this share of the gap, more of it pays better than a complete
   * pass, unless a trial pass already covers the promising share of the slack.
   */
  private static final double RISING = 0.25;

  private static final double PROMISING = 0.3;

  /** With such a gap the first round will not refute a query, so one table is enough for it. */
  private static final double WIDE_GAP = 0.04;

  final RoutingCost routing;
  private final Run run;
  private final ShortestTimes times;
  private final @Nullable CertificateWriter certificate;
  private final BoundPolicy policy;
  private final ThreadTeam team;
  private MemoryBudget memory;
  private @Nullable Multipliers latest;
  private @Nullable LocalSearch localSearch;
  private BooleanSupplier cancelled = () -> false;
  private long work;
  private long travelBound = Long.MAX_VALUE;

  FeasibilitySearch(
      Run run,
      ShortestTimes times,
      @Nullable CertificateWriter certificate,
      BoundPolicy policy,
      ThreadTeam team) {
    this.team = team;
    this.run = run;
    this.routing = new RoutingCost(run.instance());
    this.times = times;
    this.memory = MemoryBudget.of(run, 1);
    this.certificate = certificate;
    this.policy = policy;
  }

  FeasibilitySearch forAnotherThread() {
    FeasibilitySearch other = new FeasibilitySearch(run, times, certificate, policy, team);
    other.travelBound = travelBound;
    return other;
  }

  /** Says about what the Held–Karp bound of a query will be, to spare it where it is of no use. */
  void expectTravelBound(long bound) {
    travelBound = bound;
  }

  /** The budget of the first level with a bound, in table entries. */
  static double firstBudget(int nodes) {
    return FIRST_BUDGET_PER_PAIR * Math.max(SMALL, nodes) * nodes;
  }

  /** The work done so far, in labels or their equivalent. */
  long work() {
    return work;
  }

  /** Makes one attempt. Every "no" and every bound is in the certificate before it is told. */
  FeasibilityAnswer ask(
      FeasibilityQuery query, int level, SearchState state, AttemptListener listener) {
    cancelled = listener::cancelled;
    memory = MemoryBudget.of(run, listener.memoryShares());
    LagrangianRelaxation relaxation = state.resume(query);
    if (relaxation == null) {
      work += (long) times.size * times.size / 8;
      run.count("questions", 1);
      CostBudget budget = query.hasBudget() ? new CostBudget(routing, query.budget()) : null;
      relaxation =
          new LagrangianRelaxation(
              new QueryGraph(query.windows(times, cancelled), query.deadline(), budget), team);
      if (listener.cancelled()) {
        return FeasibilityAnswer.UNKNOWN;
      }
      state.start(query, relaxation);
    }
    relaxation.query.onBound(
        proof -> {
          if (certificate != null) {
            certificate.writeLater(query, proof);
          }
          listener.bound(proof.bound());
        });
    relaxation.query.boundByWindows();
    if (relaxation.query.refuted()) {
      return FeasibilityAnswer.NO;
    }
    return level < policy.firstLevel()
        ? searchPlainly(query, level, state, relaxation.query, listener)
        : searchWithBounds(query, level - policy.firstLevel(), state, relaxation, listener);
  }

  private FeasibilityAnswer searchPlainly(
      FeasibilityQuery query,
      int level,
      SearchState state,
      QueryGraph left,
      AttemptListener listener) {
    int[] route = level == LOCAL_SEARCH_LEVEL ? searchLocally(query) : null;
    if (route != null) {
      return FeasibilityAnswer.yes(route);
    }
    SearchGraph graph = left.graph(level % 2 == 0, cancelled);
    left.dropGraphs();
    if (graph == null) {
      return FeasibilityAnswer.UNKNOWN;
    }
    BeamSearch search =
        new BeamSearch(graph, null, plainLimits(FIRST_WIDTH << (level / 2 * 2)), team, cancelled);
    FeasibilityAnswer answer = pass(query, left.steps(), search, listener);
    state.stayedComplete(level % 2 == 0, search.completeDepth());
    return answer;
  }

  private BeamSearch.Limits plainLimits(int width) {
    return new BeamSearch.Limits(
        fitting(width),
        memory.maxWidth(),
        (long) PLAIN_ALLOWANCE * width * times.size,
        policy.tablePrice());
  }

  private int fitting(double width) {
    return (int) Math.max(1, Math.min(width, memory.maxWidth()));
  }

  /** Narrow trial passes choose the direction: the one that loses labels only near the deadline. */
  private FeasibilityAnswer searchWithBounds(
      FeasibilityQuery query,
      int round,
      SearchState state,
      LagrangianRelaxation relaxation,
      AttemptListener listener) {
    double budget = firstBudget(times.size) * StrictMath.pow(GROWTH, Math.min(round, 20));
    List<CompletionBounds> tables = tighten(relaxation, state, budget, round == 0);
    if (relaxation.query.refuted()) {
      return FeasibilityAnswer.NO;
    }
    SearchGraph graph = tables.isEmpty() ? relaxation.query.graph(round % 2 == 0, cancelled) : null;
    List<ProofStep> steps = relaxation.query.steps();
    relaxation.query.dropGraphs();
    boolean stillRising = relaxation.recentGain() > RISING;
    double labels = budget / ENTRIES_PER_LABEL;
    int width = fitting(TRIAL_SHARE * labels / times.size);
    CompletionBounds better = null;
    double covered = Double.NEGATIVE_INFINITY;
    FeasibilityAnswer answer = FeasibilityAnswer.UNKNOWN;
    for (int at = 0; at < tables.size() && answer == FeasibilityAnswer.UNKNOWN; at++) {
      CompletionBounds table = tables.get(at);
      BeamSearch trial =
          new BeamSearch(
              table.graph,
              table,
              new BeamSearch.Limits(width, width, 0, policy.tablePrice()),
              team,
              cancelled);
      answer = pass(query, steps, trial, listener);
      if (trial.coveredSlack() > covered) {
        covered = trial.coveredSlack();
        better = table;
        graph = table.graph;
      }
    }
    double layer = LAYER_SHARE * labels;
    if (graph != null
        && answer == FeasibilityAnswer.UNKNOWN
        && (!stillRising || covered > PROMISING)) {
      BeamSearch.Limits limits =
          new BeamSearch.Limits(
              fitting(2.0 * width),
              fitting(layer),
              (long) (SEARCH_SHARE * labels),
              policy.tablePrice());
      BeamSearch search = new BeamSearch(graph, better, limits, team, cancelled);
      answer = pass(query, steps, search, listener);
    }
    boolean atFullWidth = round > 0 && layer >= 4.0 * memory.maxWidth();
    return answer == FeasibilityAnswer.UNKNOWN && atFullWidth && !listener.cancelled()
        ? FeasibilityAnswer.OUT_OF_ROOM
        : answer;
  }

  /** Spends a budget of table entries on the relaxation; returns the tables for the search. */
  private List<CompletionBounds> tighten(
      LagrangianRelaxation relaxation, SearchState state, double budget, boolean firstRound) {
    long before = relaxation.work();
    double entries =
        Math.min(memory.maxTableEntries() / (LabelBounds.SLOTS + 2) / 2, TABLE_SHARE * budget);
    relaxation.boundByHeldKarp(travelBound, cancelled);
    relaxation.ascend(
        state.multipliers != null ? state.multipliers : latest, (long) budget, entries, cancelled);
    Multipliers found = relaxation.multipliers();
    if (found != null) {
      latest = found;
      state.multipliers = found;
    }
    CompletionBounds first = relaxation.boundByNgRoutes(TABLE_WORK_PER_ENTRY * entries, cancelled);
    boolean farOff =
        (double) relaxation.query.bound() < (1 - WIDE_GAP) * (double) relaxation.query.limit();
    CompletionBounds other =
        firstRound && farOff && first != null
            ? null
            : relaxation.otherTable(TABLE_WORK_PER_ENTRY * entries, cancelled);
    run.count("boundTables", 1);
    work += (relaxation.work() - before) / ENTRIES_PER_LABEL;
    return Stream.of(other, first).filter(Objects::nonNull).toList();
  }

  private FeasibilityAnswer pass(
      FeasibilityQuery query, List<ProofStep> steps, BeamSearch search, AttemptListener listener) {
    int[] route = search.run();
    work += search.work();
    run.count("labels", search.generated());
    if (route == null) {
      return refutes(query, steps, search) ? FeasibilityAnswer.NO : FeasibilityAnswer.UNKNOWN;
    }
    long cost = search.routeCost();
    if (cost > 0 && refutes(query.below(cost), steps, search)) {
      listener.bound(cost);
    }
    return FeasibilityAnswer.yes(route);
  }

  private boolean refutes(FeasibilityQuery query, List<ProofStep> steps, BeamSearch search) {
    return search.complete()
        && (certificate == null || certificate.write(query, steps, search, cancelled));
  }

  private int @Nullable [] searchLocally(FeasibilityQuery query) {
    if (localSearch == null) {
      localSearch =
          new LocalSearch(run.instance(), run.settings().seed(), () -> cancelled.getAsBoolean());
    }
    long steps = LOCAL_SEARCH_STEPS_PER_NODE * times.size;
    work += steps / STEPS_PER_LABEL;
    int[] start = run.best().map(Plan::routeArray).orElse(null);
    // The cutoff is a routing cost. With arc costs it cannot stand for the deadline as well.
    boolean costs = routing.hasArcCosts();
    return localSearch
        .route(
            (costs ? query : query.by(Long.MAX_VALUE)).problem(run.instance()),
            start,
            costs ? Math.min(query.budget(), routing.most) : query.deadline(),
            steps,
            0)
        .route();
  }
}
