package dev.pitstop.testing;

import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Maintenance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Instances on which pruning rules meet. Each is built around a route with a stop. Some customers
 * could be served early (or late) at no loss of time, which invites the insertion rule; most other
 * arcs are long, so that reach and precedence depend on shortcuts; windows open and close on the
 * very tick of a visit; and the curve falls about as fast as waiting costs, which invites shifting.
 */
public final class ShortcutInstances {
  private static final long FAR = 200;

  private final Random random;
  private final int size;
  private final int[] route;
  private final long[][] travel;
  private final long[] visit;
  private final long[] opens;
  private final long[] closes;
  private final boolean decoy;
  private final int stopAt;
  private final int pause;

  private ShortcutInstances(long seed, int maxCustomers) {
    random = new Random(new SplittableRandom(seed).nextLong());
    size = 1 + random.nextInt(4, maxCustomers + 1);
    List<Integer> order = new ArrayList<>(IntStream.range(1, size).boxed().toList());
    Collections.shuffle(order, random);
    route = new int[size + 1];
    Arrays.setAll(route, at -> at % size == 0 ? 0 : order.get(at - 1));
    travel = new long[size][size];
    visit = new long[size + 1];
    opens = new long[size];
    closes = new long[size];
    decoy = random.nextBoolean();
    stopAt = decoy ? 2 : 1 + Math.min(random.nextInt(size - 1), random.nextInt(size - 1));
    pause = random.nextInt(4);
  }

  /** An instance of 4 to {@code maxCustomers} customers; the same seed gives the same one. */
  public static Instance of(long seed, int maxCustomers) {
    return new ShortcutInstances(seed, maxCustomers).build("shortcuts-" + seed);
  }

  private Instance build(String name) {
    int shortArcsInTen = random.nextInt(6);
    for (long[] row : travel) {
      Arrays.setAll(row, to -> random.nextInt(10) < shortArcsInTen ? random.nextInt(1, 14) : FAR);
    }
    for (int at = 1; at <= size; at++) {
      long leg = random.nextInt(8) == 0 ? 0 : random.nextInt(1, 5);
      leg += decoy && at == 1 ? 15 : 0;
      travel[route[at - 1]][route[at]] = leg;
      visit[at] = visit[at - 1] + leg + (at - 1 == stopAt ? pause : 0);
    }
    long day = visit[size] + random.nextInt(10, 60);
    int edgesInTen = random.nextInt(5);
    closes[0] = day;
    for (int at = 1; at < size; at++) {
      opens[route[at]] = random.nextInt(10) < edgesInTen ? Math.max(0, visit[at] - slack()) : 0;
      closes[route[at]] = random.nextInt(10) < edgesInTen ? visit[at] + slack() : day;
    }
    for (int detours = random.nextInt(1, 4); detours > 0; detours--) {
      addFreeDetour();
    }
    if (decoy) {
      addFasterRoute();
    }
    closes[route[stopAt]] = visit[stopAt] + random.nextInt(5, 40);
    int rate = random.nextInt(1, 4);
    return new Instance(
        name,
        new Network(new TimeScale(0), travel, opens, closes),
        random.nextBoolean(),
        BigDecimal.valueOf(rate),
        maintenance(rate),
        List.of());
  }

  /**
   * Lets the slow first customer be served later instead. That route is faster, so a solver finds
   * it first, but costs a little more; only a sound search then finds the optimum.
   */
  private void addFasterRoute() {
    int slow = route[1];
    int after = random.nextInt(stopAt, size);
    travel[0][route[stopAt]] = 1;
    travel[route[after]][slow] = 1;
    travel[slow][route[after + 1]] = travel[route[after]][route[after + 1]];
    opens[route[stopAt]] = 0;
    opens[slow] = 0;
    closes[slow] = closes[0];
  }

  private long slack() {
    return random.nextBoolean() ? 0 : random.nextInt(4);
  }

  /**
   * Makes a customer fit into a leg elsewhere on the route, in time but not by the windows: of the
   * two customers whose order that would swap, one opens just after the other has closed.
   */
  private void addFreeDetour() {
    int first = random.nextInt(decoy ? 3 : 1, size - 1);
    int second = Math.min(size - 1, first + random.nextInt(1, 4));
    boolean early = random.nextBoolean();
    int moved = route[early ? second : first];
    int legStart = early ? first - 1 : second;
    int from = route[legStart];
    int to = route[legStart + 1];
    long part = random.nextLong(travel[from][to] + 1);
    travel[from][moved] = Math.min(travel[from][moved], part);
    travel[moved][to] = Math.min(travel[moved][to], travel[from][to] - part);
    // The insertion rule takes only customers that are no shortcut themselves.
    for (int before = 0; before < size; before++) {
      for (int after = 0; after < size; after++) {
        if (before != moved && after != moved) {
          long through = travel[before][moved] + travel[moved][after];
          travel[before][after] = Math.min(travel[before][after], through);
        }
      }
    }
    if (visit[first] < visit[second]) {
      closes[route[first]] = random.nextLong(visit[first], visit[second]);
      opens[route[second]] = closes[route[first]] + 1;
    }
    int urgent = random.nextInt(first, second + 1);
    closes[route[urgent]] = Math.min(closes[route[urgent]], visit[urgent] + random.nextInt(6));
  }

  private Maintenance maintenance(int rate) {
    TreeSet<Integer> nodes = new TreeSet<>(List.of(route[stopAt]));
    random.ints(random.nextInt(2), 0, size).forEach(nodes::add);
    long end = closes[route[stopAt]];
    long top = Math.max(1, rate * (end - 1) + random.nextInt(-2, 3));
    // A least cost at time 0 rules out the plan with no stop.
    long[] costs = {random.nextInt(4) == 0 ? top + rate : 0, top, 0};
    CostCurve curve =
        new CostCurve(
            new long[] {0, 1, end}, Arrays.stream(costs).mapToObj(BigDecimal::valueOf).toList());
    return new Maintenance(List.copyOf(nodes), pause, curve);
  }
}
