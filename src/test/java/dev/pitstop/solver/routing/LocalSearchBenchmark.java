package dev.pitstop.solver.routing;

import dev.pitstop.problem.Network;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one step of the local search; with {@code -prof gc}, also what it allocates. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class LocalSearchBenchmark {
  private static final int STEPS = 1_000_000;

  /** Customers and window width. */
  @Param({"40/3000", "200/600", "1000/150"})
  public String shape;

  private RoutingProblem problem;
  private LocalSearch search;
  private int[] start;

  @Setup
  public void findAStart() {
    String[] figures = shape.split("/", -1);
    problem =
        RoutingProblem.withoutStop(
            RandomProblems.planted(Integer.parseInt(figures[0]), Integer.parseInt(figures[1]), 1));
    search = new LocalSearch(problem.instance(), 0, () -> false);
    start = search.route(problem, null, Network.NEVER).route();
  }

  @Benchmark
  @OperationsPerInvocation(STEPS)
  public RoutingResult step() {
    return search.route(problem, start, Network.NEVER, STEPS, 0);
  }
}
