package dev.pitstop.generate;

import dev.pitstop.generate.NetworkRecipe.Style;
import dev.pitstop.io.network.CoordinateComments;
import dev.pitstop.io.network.DistanceRule;
import dev.pitstop.io.network.MatrixFormat;
import dev.pitstop.problem.Coordinates;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A random network that is feasible by construction: its windows are laid around a tour.
 *
 * @param tour that reference tour, with the depot at both ends
 */
public record GeneratedNetwork(Network network, List<Integer> tour, DistanceRule distanceRule) {
  public GeneratedNetwork {
    tour = List.copyOf(tour);
  }

  /** The recipe's network, the same on every platform. The points do not depend on the width. */
  public static GeneratedNetwork of(NetworkRecipe recipe) {
    return of(recipe, line -> {});
  }

  private static GeneratedNetwork of(NetworkRecipe recipe, Consumer<String> progress) {
    // Random's algorithm is fixed by its specification; the product spreads neighbouring seeds.
    Random random = new Random((recipe.seed() * 0x9E3779B97F4A7C15L) >>> 16);
    boolean hard = recipe.style() == Style.HARD;
    DistanceRule rule = hard ? DistanceRule.NEAREST : DistanceRule.DUMAS;
    int size = recipe.customers() + 1;
    // Beyond the public sets' 200 customers the square grows, to keep their density.
    int side = (int) ((hard ? 100 : 50) * Math.sqrt(Math.max(1, recipe.customers() / 200.0)));
    double[] x = new double[size];
    double[] y = new double[size];
    scatter(random, side, x, y);
    long[][] travel = travel(x, y, rule, progress);
    List<Integer> tour = neighbourTour(travel, hard ? 1 : 2);
    long[] arrivals = new long[size];
    long duration = 0;
    for (int at = 1; at <= size; at++) {
      duration += travel[tour.get(at - 1)][tour.get(at)];
      arrivals[tour.get(at)] = duration;
    }
    int width = hard ? (int) (duration * recipe.width() / 100) : recipe.width();
    long[] opens = new long[size];
    long[] closes = new long[size];
    for (int node = 1; node < size; node++) {
      int before = random.nextInt(width + 1);
      int after = hard ? width - before : random.nextInt(width + 1);
      opens[node] = Math.max(0, Math.min(arrivals[node] - before, hard ? duration / 2 : duration));
      closes[node] = arrivals[node] + after + recipe.slack();
    }
    closes[0] = duration + width + recipe.slack();
    Network network = new Network(TimeScale.WHOLE, travel, opens, closes);
    return new GeneratedNetwork(network.withCoordinates(Coordinates.plane(x, y)), tour, rule);
  }

  /** Fills in distinct whole points of a square. */
  private static void scatter(Random random, int side, double[] x, double[] y) {
    Set<Integer> taken = new HashSet<>();
    while (taken.size() < x.length) {
      int node = taken.size();
      int across = random.nextInt(side + 1);
      int up = random.nextInt(side + 1);
      x[node] = across;
      y[node] = up;
      taken.add(across * (side + 1) + up);
    }
  }

  private static long[][] travel(
      double[] x, double[] y, DistanceRule rule, Consumer<String> progress) {
    long[][] travel = rule.millionths(x, y, progress);
    for (long[] row : travel) {
      Arrays.setAll(row, to -> row[to] / 1_000_000);
    }
    return travel;
  }

  /** Always goes on to the nearest customer left (rank 1), or to the second nearest (rank 2). */
  private static List<Integer> neighbourTour(long[][] travel, int rank) {
    List<Integer> tour = new ArrayList<>(List.of(0));
    boolean[] served = new boolean[travel.length];
    while (tour.size() < travel.length) {
      long[] row = travel[tour.get(tour.size() - 1)];
      int nearest = nearest(row, served, 0);
      int second = rank == 1 ? 0 : nearest(row, served, nearest);
      int next = second == 0 ? nearest : second;
      served[next] = true;
      tour.add(next);
    }
    tour.add(0);
    return tour;
  }

  /** The nearest customer who is neither served nor the one left out; 0 if there is none. */
  private static int nearest(long[] row, boolean[] served, int leftOut) {
    int best = 0;
    for (int node = 1; node < row.length; node++) {
      if (!served[node] && node != leftOut && (best == 0 || row[node] < row[best])) {
        best = node;
      }
    }
    return best;
  }

  /** Writes a recipe's network in the matrix format, under comments that say how it was made. */
  public static void write(NetworkRecipe recipe, Writer text, Consumer<String> progress)
      throws IOException {
    GeneratedNetwork made = of(recipe, progress);
    String tour = made.tour().stream().map(String::valueOf).collect(Collectors.joining(" "));
    List<String> comments =
        new ArrayList<>(
            List.of(
                recipe.command(),
                "distance rule: " + made.distanceRule(),
                "feasible tour: " + tour));
    Coordinates points = made.network().coordinates();
    if (points != null) {
      comments.addAll(CoordinateComments.of(points));
    }
    MatrixFormat.write(made.network(), comments, text);
  }
}
