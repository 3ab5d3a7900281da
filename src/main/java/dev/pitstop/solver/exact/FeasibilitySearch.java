package dev.pitstop.solver.exact;

import dev.pitstop.problem.Plan;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.solver.preprocess.TimeWindows;
import dev.pitstop.solver.routing.LocalSearch;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Answers queries with a given level of effort, on one thread. Even levels search backward and odd
 * levels forward, and every second level is four times as wide. Effort is counted, not timed.
 */
final class FeasibilitySearch {
  private static final int FIRST_WIDTH = 4;
  private static final int LOCAL_SEARCH_LEVEL = 4;
  static final int BOUND_LEVEL = 8;

  /** A label costs about as much time as this many table entries or local search steps. */
  private static final int ENTRIES_PER_LABEL = 40;

  private static final int STEPS_PER_LABEL = 10;

  private final Run run;
  private final ShortestTimes times;
  private final MemoryBudget memory;
  private final @Nullable CertificateWriter certificate;
  private final int boundLevel;
  private final SearchHints latest = new SearchHints();
  private @Nullable LocalSearch localSearch;
  private @Nullable FeasibilityQuery narrowed;
  private @Nullable TimeWindows windows;
  private BooleanSupplier stopLocalSearch = () -> false;
  private long work;

  /** From {@code boundLevel} on, the search uses a {@link CompletionBounds}. */
  FeasibilitySearch(
      Run run,
      ShortestTimes times,
      MemoryBudget memory,
      @Nullable CertificateWriter certificate,
      int boundLevel) {
    this.run = run;
    this.times = times;
    this.memory = memory;
    this.certificate = certificate;
    this.boundLevel = boundLevel;
  }

  /** The work done so far, in labels or their equivalent. */
  long work() {
    return work;
  }

  /** Makes one attempt. A "no" is in the certificate, if there is one, before it is returned. */
  FeasibilityAnswer ask(
      FeasibilityQuery query, int level, SearchHints hints, BooleanSupplier cancelled) {
    if (windows == null || !query.equals(narrowed)) {
      narrowed = query;
      windows = query.windows(times, cancelled);
      work += (long) times.size * times.size / 8;
      run.count("questions", 1);
      if (cancelled.getAsBoolean()) {
        // Half-narrowed windows are not worth keeping, and the bound needs one whole round.
        windows = null;
        return FeasibilityAnswer.UNKNOWN;
      }
    }
    if (windows.empty()) {
      if (certificate != null) {
        certificate.writeEmpty(query, windows);
      }
      return FeasibilityAnswer.NO;
    }
    int effort = level >= boundLevel - 2 && hints.explosive() ? level + 2 : level;
    long wanted = (long) FIRST_WIDTH << Math.min(40, effort / 2 * 2);
    int width = (int) Math.min(wanted, memory.maxWidth());
    if (level >= LOCAL_SEARCH_LEVEL && level % 2 == 0) {
      int[] route = searchLocally(query, width, cancelled);
      if (route != null) {
        return FeasibilityAnswer.yes(route);
      }
    }
    SearchGraph graph = new SearchGraph(query, windows, level % 2 == 0, cancelled);
    if (cancelled.getAsBoolean()) {
      return FeasibilityAnswer.UNKNOWN;
    }
    CompletionBounds bound = effort >= boundLevel ? bound(graph, wanted, hints, cancelled) : null;
    BeamSearch search = new BeamSearch(graph, bound, width, memory.maxWidth(), cancelled);
    int[] route = search.run();
    work += search.generated() + search.labelTree().labels();
    if (effort < boundLevel) {
      hints.stayedComplete(graph.backward, search.completeDepth());
    }
    run.count("labels", search.generated());
    if (route != null) {
      return FeasibilityAnswer.yes(route);
    }
    if (search.complete()
        && (certificate == null
            || certificate.writeSearch(graph, bound, search.labelTree(), cancelled))) {
      return FeasibilityAnswer.NO;
    }
    boolean bothWaysAtFullWidth = level % 2 == 1 && wanted >= 4L * memory.maxWidth();
    return bothWaysAtFullWidth && !cancelled.getAsBoolean()
        ? FeasibilityAnswer.OUT_OF_ROOM
        : FeasibilityAnswer.UNKNOWN;
  }

  private int @Nullable [] searchLocally(
      FeasibilityQuery query, int width, BooleanSupplier cancelled) {
    stopLocalSearch = cancelled;
    if (localSearch == null) {
      localSearch =
          new LocalSearch(
              run.instance(), run.settings().seed(), () -> stopLocalSearch.getAsBoolean());
    }
    long steps = (long) (Math.pow(width, 0.75) * times.size * 200);
    work += steps / STEPS_PER_LABEL;
    int[] start = run.best().map(Plan::routeArray).orElse(null);
    return localSearch
        .route(query.by(Long.MAX_VALUE).problem(run.instance()), start, query.deadline(), steps, 0)
        .route();
  }

  private @Nullable CompletionBounds bound(
      SearchGraph graph, long width, SearchHints hints, BooleanSupplier cancelled) {
    Multipliers start = hints.multipliers(graph.backward);
    start = start != null ? start : latest.multipliers(graph.backward);
    MultiplierAscent tuner =
        new MultiplierAscent(graph, start != null ? start : Multipliers.initial(graph), cancelled);
    double budget = (double) width * graph.size * 8 * ENTRIES_PER_LABEL;
    double entries = Math.min(memory.maxTableEntries(), budget / 8);
    tuner.tune((long) budget, Math.min(entries / 4, budget / 200));
    CompletionBounds table = tuner.table(entries);
    if (table != null) {
      hints.easyDeadline = graph.query.deadline() - table.slackAtStart();
    }
    hints.learn(graph.backward, tuner.multipliers());
    latest.learn(graph.backward, tuner.multipliers());
    work += tuner.work() / ENTRIES_PER_LABEL;
    run.count("boundTables", 1);
    return table;
  }
}
