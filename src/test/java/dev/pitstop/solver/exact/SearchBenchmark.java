package dev.pitstop.solver.exact;

import dev.pitstop.generate.GeneratedNetwork;
import dev.pitstop.generate.NetworkRecipe;
import dev.pitstop.problem.Instance;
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

  private Distances distances;
  private Question question;
  private Graph graph;
  private PrizeTable table;
  private double[] prizes;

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
    distances = new Distances(instance, 60, () -> false);
    question = Question.withoutStop(instance.horizon());
    graph = new Graph(narrow(), true, () -> false);
    Prizes initial = Prizes.initial(graph);
    prizes = initial.ticks(graph);
    table =
        new PrizeTable(
            graph, new Memories(graph, initial.lists(graph)), 1 + instance.horizon() / 1000, true);
  }

  @Benchmark
  public Windows narrow() {
    return new Windows(distances, question, () -> false);
  }

  @Benchmark
  public int[] pass(Made made) {
    BeamSearch search = new BeamSearch(graph, null, WIDTH, 64 * WIDTH, () -> false);
    int[] route = search.run();
    made.labels += search.generated();
    return route;
  }

  @Benchmark
  public boolean fillTable() {
    return table.fill(prizes, () -> false);
  }
}
