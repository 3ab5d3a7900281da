package dev.pitstop.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.generate.GeneratedNetwork;
import dev.pitstop.generate.NetworkRecipe;
import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Maintenance;
import dev.pitstop.problem.Network;
import dev.pitstop.solver.Result;
import dev.pitstop.solver.Settings;
import dev.pitstop.solver.Solver;
import dev.pitstop.solver.Status;
import dev.pitstop.solver.bounds.CompletionBounds;
import dev.pitstop.solver.bounds.HelperThreads;
import dev.pitstop.solver.bounds.LagrangianRelaxation;
import dev.pitstop.solver.bounds.QueryGraph;
import dev.pitstop.solver.bounds.SearchGraph;
import dev.pitstop.solver.bounds.ThreadTeam;
import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.testing.RandomInstances;
import dev.pitstop.testing.ScriptedSolver;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Helpers must change nothing but the time. The instances on which brute force checks the rules are
 * too small to be shared, so here larger ones are held against one thread. {@code
 * -Dpitstop.exact.effort=N} tries N times as many.
 */
class SharedAttemptTest {
  private static final int EFFORT = Integer.getInteger("pitstop.exact.effort", 1);

  /** A run ends after so many labels, or their equivalent. */
  private static final long WORK = 400_000;

  @Test
  void theCertificateAndTheCountsAreThoseOfOneThread(@TempDir Path folder) {
    Path ofOne = folder.resolve("one.cert");
    Path ofMany = folder.resolve("many.cert");
    int closed = 0;
    for (int seed = 0; seed < 18 * EFFORT; seed++) {
      Instance instance = instance(seed);
      BoundPolicy policy = seed % 2 == 0 ? new BoundPolicy(2, 0.002) : BoundPolicy.USUAL;
      Result alone = solve(instance, policy, ThreadTeam.ALONE, ofOne);
      try (HelperThreads helpers =
          new HelperThreads(new ThreadTeam(3), 1 + seed / 9 % 2, seed % 5 == 0)) {
        Result shared = solve(instance, policy, helpers.team, ofMany);
        assertThat(shared.details().statistics())
            .as("seed " + seed)
            .isEqualTo(alone.details().statistics());
        assertThat(shared.bounds()).as("seed " + seed).isEqualTo(alone.bounds());
        assertThat(ofMany).as("seed " + seed).hasSameBinaryContentAs(ofOne);
      }
      closed += alone.status() == Status.OPTIMAL ? 1 : 0;
    }
    assertThat(closed).isGreaterThan(5);
  }

  /** With a stop, with arc costs, or with many arcs that take no time. */
  private static Instance instance(int seed) {
    if (seed % 3 == 0) {
      return RandomInstances.withFasterArcs(
          Instance.makespan("dense", crowded(network(40, seed))), seed);
    }
    Network network = network(36, seed);
    CostCurve curve =
        new CostCurve(
            new long[] {0, 300, 900}, List.of(BigDecimal.TEN, BigDecimal.ONE, BigDecimal.TEN));
    Instance timed =
        new Instance(
            "stop",
            network,
            false,
            BigDecimal.ONE,
            new Maintenance(List.of(3, 7), 10, curve),
            List.of());
    return seed % 3 == 1 ? timed : RandomInstances.withArcCosts(timed, seed);
  }

  private static Network network(int customers, int seed) {
    return GeneratedNetwork.of(new NetworkRecipe(NetworkRecipe.Style.HARD, customers, 60, 0, seed))
        .network();
  }

  /** A copy in which the shortest arcs take no time. */
  private static Network crowded(Network network) {
    int size = network.size();
    long[][] travel = new long[size][size];
    long[] opens = new long[size];
    long[] closes = new long[size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        travel[from][to] = network.travel(from, to) < 6 ? 0 : network.travel(from, to);
      }
      opens[from] = network.opens(from);
      closes[from] = network.closes(from);
    }
    return new Network(network.scale(), travel, opens, closes);
  }

  /** One attempt at a time, so that only the helpers could make a difference. */
  private static Result solve(Instance instance, BoundPolicy policy, ThreadTeam team, Path file) {
    Solver solver =
        new ScriptedSolver(
            "shared",
            run -> {
              new PrimalHeuristic(run).findFirstPlan();
              ShortestTimes times = new ShortestTimes(instance, 60, () -> false);
              StopBranchAndBound tree = new StopBranchAndBound(run, policy, 1);
              try (CertificateWriter certificate = new CertificateWriter(file, instance)) {
                FeasibilitySearch search =
                    new FeasibilitySearch(run, times, certificate, policy, team);
                for (var task = tree.next();
                    task != null && search.work() < WORK;
                    task = tree.next()) {
                  task.report(search.ask(task.query(), task.level(), task.state(), task), 0);
                }
              }
            });
    return solver.solve(instance, Settings.ofSeconds(600));
  }

  /** Cutting a depth lowers the limit on the excess while helpers list moves under the old one. */
  @Test
  void aWideBeamKeepsTheLabelsOfOneThread() {
    for (int seed = 0; seed < 4 * EFFORT; seed++) {
      Instance instance = Instance.makespan("wide", network(40, seed));
      FeasibilityQuery query = FeasibilityQuery.withoutStop(instance.horizon());
      ShortestTimes times = new ShortestTimes(instance, 60, () -> false);
      LagrangianRelaxation relaxation =
          new LagrangianRelaxation(
              new QueryGraph(query.windows(times, () -> false), query.deadline(), null),
              ThreadTeam.ALONE);
      relaxation.ascend(null, 500_000, 1e5, () -> false);
      CompletionBounds table = relaxation.boundByNgRoutes(1e5, () -> false);
      try (HelperThreads helpers = new HelperThreads(new ThreadTeam(2), 1, seed % 2 == 1)) {
        assertThat(beam(table, helpers.team))
            .as("seed " + seed)
            .isEqualTo(beam(table, ThreadTeam.ALONE));
      }
    }
  }

  /** The number of labels made, and a hash of those kept at each depth. */
  private static List<Object> beam(CompletionBounds table, ThreadTeam team) {
    BeamSearch search =
        new BeamSearch(
            table.graph, table, new BeamSearch.Limits(3000, 3000, 0, 1e9), team, () -> false);
    search.run();
    assertThat(search.complete()).isFalse();
    LabelTree tree = search.labelTree();
    return List.of(
        search.generated(),
        IntStream.range(0, tree.depths())
            .mapToObj(
                depth ->
                    IntStream.range(0, tree.count(depth))
                        .reduce(
                            0,
                            (hash, label) ->
                                31 * (31 * hash + tree.parent(depth, label))
                                    + tree.node(depth, label)))
            .toList());
  }

  @Test
  void aPassIsNotCompleteIfAnyThreadHasOnceFoundItCancelled() {
    Instance instance = Instance.makespan("wide", network(24, 1));
    FeasibilityQuery query = FeasibilityQuery.withoutStop(instance.horizon());
    ShortestTimes times = new ShortestTimes(instance, 60, () -> false);
    SearchGraph graph =
        new SearchGraph(
            query.windows(times, () -> false), query.deadline(), null, false, () -> false);
    try (HelperThreads helpers = new HelperThreads(new ThreadTeam(2), 1, false)) {
      AtomicInteger polls = new AtomicInteger();
      assertThat(staysComplete(graph, helpers.team, () -> polls.incrementAndGet() < 0)).isTrue();
      assertThat(polls.get()).isGreaterThan(60);
      for (int poll = 0; poll < polls.get(); poll += 1 + polls.get() / 60) {
        AtomicInteger left = new AtomicInteger(poll);
        assertThat(staysComplete(graph, helpers.team, () -> left.getAndDecrement() == 0))
            .as("poll " + poll)
            .isFalse();
      }
    }
  }

  private static boolean staysComplete(
      SearchGraph graph, ThreadTeam team, BooleanSupplier cancelled) {
    BeamSearch search =
        new BeamSearch(graph, null, new BeamSearch.Limits(1_000_000, 0, 0, 1), team, cancelled);
    search.run();
    return search.complete();
  }
}
