package dev.pitstop.verify.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.problem.Instance;
import dev.pitstop.solver.routing.RoutingProblem;
import dev.pitstop.testing.BruteForce;
import dev.pitstop.testing.RandomInstances;
import dev.pitstop.testing.ShortcutInstances;
import dev.pitstop.testing.SubsetDp;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Plays a forger who takes every narrowing and every excuse that the checker would accept. */
class CheckerRulesTest {
  @Test
  void allItsRulesTogetherNeverHideTheShortestRoute() throws IOException {
    int feasible = 0;
    for (int seed = 0; seed < 2500; seed++) {
      Random random = new Random(seed);
      Instance instance = RandomInstances.of(seed, 7);
      int stop = random.nextInt(instance.size() + 1) - 1;
      long from = stop <= 0 ? 0 : instance.earliest(stop) + random.nextInt(10);
      RoutingProblem problem =
          new RoutingProblem(instance, stop, from, from + random.nextInt(40), 2000);
      long least =
          BruteForce.routes(instance).stream().mapToLong(problem::duration).reduce(2001, Math::min);
      if (least <= 2000) {
        feasible++;
        // The shifted form must admit the same plan, later by the wait until the range's end.
        boolean shifted = stop > 0 && seed % 2 == 0;
        long deadline = shifted ? leastWhenShifted(problem) : least;
        Refutation refutation = new Refutation(stop, from, problem.to(), shifted, deadline);
        assertThat(forges(instance, refutation, random)).as("seed %d", seed).isFalse();
      }
    }
    assertThat(feasible).isGreaterThan(1000);
  }

  @Test
  void shortcutsThatOnlyShiftedWindowsAllowHideNoPlan() throws IOException {
    List<String> forged = new ArrayList<>();
    for (int seed = 0; seed < 3000; seed++) {
      Instance instance = ShortcutInstances.of(seed, 9);
      SubsetDp reference = new SubsetDp(instance);
      for (int stop : instance.capableNodes()) {
        long to = instance.latest(stop);
        long[] durations = reference.durationsByStart(stop, to);
        OptionalLong deadline =
            IntStream.range(0, durations.length)
                .filter(start -> stop > 0 && durations[start] != SubsetDp.NONE)
                .mapToLong(start -> durations[start] + to - start)
                .min();
        if (deadline.isPresent()
            && forges(
                instance,
                new Refutation(stop, 0, to, true, deadline.getAsLong()),
                new Random(seed))) {
          forged.add(instance.name());
        }
      }
    }
    assertThat(forged).isEmpty();
  }

  /** Whether the rules accept a claim, in either direction. */
  private static boolean forges(Instance instance, Refutation refutation, Random random)
      throws IOException {
    FeasibilityQuery forward =
        new FeasibilityQuery(instance, new ShortestTimes(instance), refutation);
    narrow(forward, random.nextInt(200), random);
    if (forward.nodes().anyMatch(node -> forward.open[node] > forward.close[node])) {
      return true;
    }
    for (FeasibilityQuery query : new FeasibilityQuery[] {forward, forward.mirror}) {
      PruningRules pruning = new PruningRules(query);
      BitSet visited = new BitSet();
      visited.set(query.first);
      CompletionBounds bound = arbitraryBound(query, pruning, random);
      long start = query.open[query.first];
      if (!completes(query, pruning, bound, visited, query.first, start)) {
        return true;
      }
    }
    return false;
  }

  private static long leastWhenShifted(RoutingProblem problem) {
    long least = Long.MAX_VALUE;
    for (int[] route : BruteForce.routes(problem.instance())) {
      for (long start = problem.from(); start <= problem.to(); start++) {
        RoutingProblem fixed =
            RoutingProblem.withStop(problem.instance(), problem.stopNode(), start, start);
        least = Math.min(least, fixed.duration(route) + problem.to() - start);
      }
    }
    return least;
  }

  private static void narrow(FeasibilityQuery forward, int attempts, Random random) {
    for (int attempt = 0; attempt < attempts; attempt++) {
      try {
        (random.nextBoolean() ? forward : forward.mirror)
            .raiseOpening(random.nextInt(forward.size), 1L << random.nextInt(5));
      } catch (CertificateException refused) {
        assertThat(refused).hasMessageContaining("nothing justifies");
      }
    }
  }

  private static CompletionBounds arbitraryBound(
      FeasibilityQuery query, PruningRules pruning, Random random) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int step = 1 + random.nextInt(3);
    for (int node = 1; node < query.size - 1; node++) {
      int code = random.nextInt(6000 / step);
      code -= random.nextInt(8) == 0 ? 0 : code % 2;
      bytes.write(code & 0x7F | 0x80);
      bytes.write(code >> 7);
      int length = random.nextInt(6);
      bytes.write(length);
      random.ints(length, 1, query.size - 1).forEach(bytes::write);
    }
    try {
      return new CompletionBounds(
          query,
          pruning.successors,
          step,
          new NumberReader(new ByteArrayInputStream(bytes.toByteArray())));
    } catch (CertificateException unusable) {
      return null;
    }
  }

  private static boolean completes(
      FeasibilityQuery query,
      PruningRules pruning,
      CompletionBounds bound,
      BitSet visited,
      int last,
      long time) {
    int[] left = Arrays.stream(pruning.byClosing).filter(node -> !visited.get(node)).toArray();
    for (int node : pruning.successors[last]) {
      long start = query.next(last, time, node);
      boolean excused =
          visited.get(node)
              || start > query.close[node]
              || (bound != null && bound.excludes(visited, node, start, left))
              || pruning.missesReach(node, start, left)
              || pruning.allowsInsertion(last, time, node, left)
              || pruning.exceedsLoad(visited, node, start, left);
      BitSet more = (BitSet) visited.clone();
      more.set(node);
      if (!excused && completes(query, pruning, bound, more, node, start)) {
        return true;
      }
    }
    return left.length == 0;
  }
}
