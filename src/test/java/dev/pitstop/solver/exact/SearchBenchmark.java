package dev.pitstop.solver.exact;

import dev.pitstop.generate.GeneratedNetwork;
import dev.pitstop.generate.NetworkRecipe;
import dev.pitstop.problem.Instance;
import dev.pitstop.solver.bounds.CompletionBounds;
import dev.pitstop.solver.bounds.LagrangianRelaxation;
import dev.pitstop.solver.bounds.QueryGraph;
import dev.pitstop.solver.bounds.SearchGraph;
import dev.pitstop.solver.bounds.ThreadTeam;
import dev.pitstop.solver.preprocess.ShortestTimes;
import dev.pitstop.solver.preprocess.TimeWindows;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The three inner loops of the exact search, on generated networks of 60 customers. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.SECONDS)
public class SearchBenchmark {
  private static final int WIDTH = 1024;

  @Param public NetworkRecipe.Style style;

  private ShortestTimes times;
  private FeasibilityQuery query;
  private SearchGraph graph;
  private LagrangianRelaxation relaxation;

  /** Turns passes per second into labels per second. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Made {
    public long labels;
  }

  @Setup
  public void prepare() {
    NetworkRecipe recipe = new NetworkRecipe(style, 60, style.usualWidth(), 0, 1);
    Instance instance = Instance.makespan(recipe.name(), GeneratedNetwork.of(recipe).network());
    times = new ShortestTimes(instance, 60, () -> false);
    query = FeasibilityQuery.withoutStop(instance.horizon());
    graph = new SearchGraph(narrow(), query.deadline(), null, true, () -> false);
    relaxation =
        new LagrangianRelaxation(
            new QueryGraph(narrow(), query.deadline(), null), ThreadTeam.ALONE);
    relaxation.ascend(null, 10_000_000, 1e6, () -> false);
  }

  @Benchmark
  public TimeWindows narrow() {
    return query.windows(times, () -> false);
  }

  @Benchmark
  public int[] pass(Made made) {
    BeamSearch search =
        new BeamSearch(
            graph, null, new BeamSearch.Limits(WIDTH, WIDTH, 0, 1), ThreadTeam.ALONE, () -> false);
    int[] route = search.run();
    made.labels += search.generated();
    return route;
  }

  @Benchmark
  public CompletionBounds fillTable() {
    return relaxation.boundByNgRoutes(3e6, () -> false);
  }
}
