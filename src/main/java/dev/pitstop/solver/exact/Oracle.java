package dev.pitstop.solver.exact;

import dev.pitstop.problem.Plan;
import dev.pitstop.solver.Run;
import dev.pitstop.solver.routing.LocalSearch;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions with a given level of effort, on one thread. Even levels search backward and
 * odd levels forward, and every second level is four times as wide. Effort is counted, not timed.
 */
final class Oracle {
  private static final int FIRST_WIDTH = 4;
  private static final int LOCAL_SEARCH_LEVEL = 4;
  static final int BOUND_LEVEL = 8;

  /** A label costs about as much time as this many table entries or local search steps. */
  private static final int ENTRIES_PER_LABEL = 40;

  private static final int STEPS_PER_LABEL = 10;

  private final Run run;
  private final Distances distances;
  private final Workspace workspace;
  private final @Nullable CertificateWriter certificate;
  private final int boundLevel;
  private final Hints latest = new Hints();
  private @Nullable LocalSearch localSearch;
  private @Nullable Windows windows;
  private BooleanSupplier stopLocalSearch = () -> false;
  private long work;

  /** From {@code boundLevel} on, the search uses a {@link PrizeTable}. */
  Oracle(
      Run run,
      Distances distances,
      Workspace workspace,
      @Nullable CertificateWriter certificate,
      int boundLevel) {
    this.run = run;
    this.distances = distances;
    this.workspace = workspace;
    this.certificate = certificate;
    this.boundLevel = boundLevel;
  }

  /** The work done so far, in labels or their equivalent. */
  long work() {
    return work;
  }

  /** Makes one attempt. A "no" is in the certificate, if there is one, before it is returned. */
  Answer ask(Question question, int level, Hints hints, BooleanSupplier cancelled) {
    if (windows == null || !windows.question.equals(question)) {
      windows = new Windows(distances, question, cancelled);
      work += (long) distances.size * distances.size / 8;
      run.count("questions", 1);
      if (cancelled.getAsBoolean()) {
        // Half-narrowed windows are not worth keeping, and the bound needs one whole round.
        windows = null;
        return Answer.UNKNOWN;
      }
    }
    if (windows.empty()) {
      if (certificate != null) {
        certificate.writeEmpty(windows);
      }
      return Answer.NO;
    }
    int effort = level >= boundLevel - 2 && hints.explosive() ? level + 2 : level;
    long wanted = (long) FIRST_WIDTH << Math.min(40, effort / 2 * 2);
    int width = (int) Math.min(wanted, workspace.maxWidth());
    if (level >= LOCAL_SEARCH_LEVEL && level % 2 == 0) {
      int[] route = searchLocally(question, width, cancelled);
      if (route != null) {
        return Answer.yes(route);
      }
    }
    Graph graph = new Graph(windows, level % 2 == 0, cancelled);
    if (cancelled.getAsBoolean()) {
      return Answer.UNKNOWN;
    }
    PrizeTable bound = effort >= boundLevel ? bound(graph, wanted, hints, cancelled) : null;
    BeamSearch search = new BeamSearch(graph, bound, width, workspace.maxWidth(), cancelled);
    int[] route = search.run();
    work += search.generated() + search.trail().labels();
    if (effort < boundLevel) {
      hints.stayedComplete(graph.backward, search.completeDepth());
    }
    run.count("labels", search.generated());
    if (route != null) {
      return Answer.yes(route);
    }
    if (search.complete()
        && (certificate == null
            || certificate.writeSearch(graph, bound, search.trail(), cancelled))) {
      return Answer.NO;
    }
    boolean bothWaysAtFullWidth = level % 2 == 1 && wanted >= 4L * workspace.maxWidth();
    return bothWaysAtFullWidth && !cancelled.getAsBoolean() ? Answer.OUT_OF_ROOM : Answer.UNKNOWN;
  }

  private int @Nullable [] searchLocally(Question question, int width, BooleanSupplier cancelled) {
    stopLocalSearch = cancelled;
    if (localSearch == null) {
      localSearch =
          new LocalSearch(
              run.instance(), run.settings().seed(), () -> stopLocalSearch.getAsBoolean());
    }
    long steps = (long) (Math.pow(width, 0.75) * distances.size * 200);
    work += steps / STEPS_PER_LABEL;
    int[] start = run.best().map(Plan::routeArray).orElse(null);
    return localSearch
        .route(
            question.by(Long.MAX_VALUE).problem(run.instance()),
            start,
            question.deadline(),
            steps,
            0)
        .route();
  }

  private @Nullable PrizeTable bound(
      Graph graph, long width, Hints hints, BooleanSupplier cancelled) {
    Prizes start = hints.prizes(graph.backward);
    start = start != null ? start : latest.prizes(graph.backward);
    PrizeTuner tuner =
        new PrizeTuner(graph, start != null ? start : Prizes.initial(graph), cancelled);
    double budget = (double) width * graph.size * 8 * ENTRIES_PER_LABEL;
    double entries = Math.min(workspace.maxTableEntries(), budget / 8);
    tuner.tune((long) budget, Math.min(entries / 4, budget / 200));
    PrizeTable table = tuner.table(entries);
    if (table != null) {
      hints.easyDeadline = graph.windows.question.deadline() - table.slackAtStart();
    }
    hints.learn(graph.backward, tuner.prizes());
    latest.learn(graph.backward, tuner.prizes());
    work += tuner.work() / ENTRIES_PER_LABEL;
    run.count("boundTables", 1);
    return table;
  }
}
