package dev.pitstop.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.generate.NetworkRecipe.Style;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PMedianTest {
  private static Network random(Random random, int size) {
    long range = new long[] {3, 40, 100_000_000, Network.MAX_TICKS}[random.nextInt(4)];
    long[][] travel = new long[size][];
    for (int from = 0; from < size; from++) {
      travel[from] = random.longs(size, random.nextBoolean() ? 0 : range / 2, range).toArray();
    }
    return new Network(TimeScale.WHOLE, travel, new long[size], new long[size]);
  }

  private static long total(Network network, List<Integer> nodes) {
    long total = 0;
    for (int client = 1; client < network.size(); client++) {
      long nearest = Long.MAX_VALUE;
      for (int node : nodes) {
        nearest = Math.min(nearest, network.travel(client, node));
      }
      total += nearest;
    }
    return total;
  }

  private static long bruteForce(Network network, int count, List<Integer> kept) {
    int size = network.size();
    return IntStream.range(0, 1 << size)
        .filter(set -> set % 2 == 0 && Integer.bitCount(set) == count)
        .mapToObj(
            set -> IntStream.range(1, size).filter(at -> (set >> at) % 2 == 1).boxed().toList())
        .filter(nodes -> nodes.containsAll(kept))
        .mapToLong(nodes -> total(network, nodes))
        .min()
        .orElseThrow();
  }

  @Test
  void agreesWithBruteForceEvenWhereSwapsAloneFail() {
    int beyondSwaps = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed * 7919L);
      int size = seed < 100 ? 2 + random.nextInt(8) : 12 + random.nextInt(4);
      Network network = random(random, size);
      int count = 1 + random.nextInt(seed < 100 ? size - 1 : 5);
      List<Integer> kept = seed % 4 == 0 ? List.of(1 + random.nextInt(size - 1)) : List.of();
      PMedian found = PMedian.solve(network, count, kept);
      assertThat(found.optimal()).isTrue();
      assertThat(found.nodes()).hasSize(count).doesNotHaveDuplicates().containsAll(kept).isSorted();
      assertThat(found.total())
          .as("seed %d", seed)
          .isEqualTo(total(network, found.nodes()))
          .isEqualTo(bruteForce(network, count, kept));
      PMedian hurried = PMedian.solve(network, count, kept, 0);
      if (hurried.total() > found.total()) {
        assertThat(hurried.optimal()).isFalse();
        beyondSwaps++;
      }
    }
    assertThat(beyondSwaps).isGreaterThan(10);
  }

  @Test
  void provesTwoHundredCustomers() {
    Network network =
        GeneratedNetwork.of(new NetworkRecipe(Style.CLASSIC, 200, 40, 0, 1)).network();
    for (int count : new int[] {1, 7, 15}) {
      assertThat(PMedian.solve(network, count).optimal()).isTrue();
    }
  }

  @Test
  void refusesMoreMediansThanCustomers() {
    assertThatThrownBy(() -> PMedian.solve(random(new Random(1), 4), 4))
        .isInstanceOf(InputException.class)
        .hasMessage("cannot choose 4 of 3 customers; ask for 1 to 3");
  }
}
