package dev.pitstop.generate;

import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Network;
import java.util.Arrays;
import java.util.List;

/**
 * The p customers that make the total travel time from every customer to the nearest of them least.
 * The depot takes no part. The same input always gives the same choice.
 *
 * @param nodes the chosen customers, in rising order
 * @param total that total, in ticks
 * @param optimal whether the choice is proven best; the search has a fixed budget of steps, which
 *     only networks of many hundreds of nodes use up
 */
public record PMedian(List<Integer> nodes, long total, boolean optimal) {
  private static final long BUDGET = 3_000_000_000L;

  public PMedian {
    nodes = List.copyOf(nodes);
  }

  /** Chooses {@code count} customers. */
  public static PMedian solve(Network network, int count) {
    return solve(network, count, List.of());
  }

  /** Chooses {@code count} customers that include the kept ones, so that sets can be nested. */
  public static PMedian solve(Network network, int count, List<Integer> kept) {
    return solve(network, count, kept, BUDGET);
  }

  static PMedian solve(Network network, int count, List<Integer> kept, long budget) {
    int customers = network.size() - 1;
    int[] fixed = kept.stream().distinct().mapToInt(node -> node - 1).toArray();
    if (Arrays.stream(fixed).anyMatch(site -> site < 0 || site >= customers)) {
      throw new InputException("the kept nodes " + kept + " must be from 1 to " + customers);
    }
    int least = Math.max(1, fixed.length);
    if (count < least || count > customers) {
      throw new InputException(
          "cannot choose %s of %s customers; ask for %s to %2$s"
              .formatted(count, customers, least));
    }
    MedianSwaps best = new MedianSwaps(network, count, fixed);
    boolean optimal = new MedianBranchAndBound(network, best, budget).prove(fixed);
    return new PMedian(
        Arrays.stream(best.sites()).sorted().mapToObj(site -> site + 1).toList(),
        best.total(),
        optimal);
  }
}
