package dev.pitstop.verify;

import dev.pitstop.verify.Violation.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks that a route serves each customer once. The depot at either end may be left out. */
final class RouteCheck {
  private RouteCheck() {}

  /** The route with the depot at both ends, or nothing if it names a node that does not exist. */
  static Optional<List<Integer>> closed(int size, List<Integer> stated, VerdictBuilder remarks) {
    List<Integer> route = new ArrayList<>(stated);
    if (route.size() == size + 1 && route.get(0) == 0 && route.get(size) == size) {
      remarks.note("node {}, at the end of the route, is read as the depot", size);
      route.set(size, 0);
    }
    if (route.isEmpty() || route.get(0) != 0) {
      route.add(0, 0);
    }
    if (route.size() == 1 || route.get(route.size() - 1) != 0) {
      route.add(0);
    }
    int[] visits = new int[size];
    boolean known = true;
    for (int node : route.subList(1, route.size() - 1)) {
      if (node >= 0 && node < size) {
        visits[node]++;
      } else {
        remarks.fail(
            Kind.ROUTE, "node {}: does not exist; nodes are 0 (the depot) to {}", node, size - 1);
        known = false;
      }
    }
    if (visits[0] > 0) {
      remarks.fail(Kind.ROUTE, "node 0: the depot is visited in the middle of the route");
    }
    for (int node = 1; node < size; node++) {
      if (visits[node] > 1) {
        remarks.fail(Kind.ROUTE, "node {}: visited {} times", node, visits[node]);
      }
    }
    List<String> missing =
        IntStream.range(1, size)
            .filter(node -> visits[node] == 0)
            .mapToObj(Integer::toString)
            .toList();
    if (!missing.isEmpty()) {
      String noun = missing.size() == 1 ? "node" : "nodes";
      remarks.fail(Kind.ROUTE, "{} {}: never visited", noun, String.join(", ", missing));
    }
    return known ? Optional.of(route) : Optional.empty();
  }
}
