package dev.pitstop.solver.mip;

import dev.pitstop.problem.Instance;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a back end's solution says. Its tolerances may have let a subtour or a late arrival through.
 *
 * @param walk the nodes from the depot back to it, which are all of them only in a tour
 * @param stopStart π, or null without a stop
 */
record MipSolution(List<Integer> walk, boolean isTour, @Nullable Long stopStart) {
  static MipSolution of(int[] next, @Nullable Long stopStart) {
    List<Integer> walk = new ArrayList<>(List.of(0));
    int node = 0;
    do {
      node = next[node];
      walk.add(node);
    } while (node != 0 && walk.size() <= next.length);
    return new MipSolution(walk, node == 0 && walk.size() == next.length + 1, stopStart);
  }

  int[] route() {
    return walk.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The walk as far as its first missed deadline. No plan begins like that, with a stop or not. */
  List<Integer> upToFirstMiss(Instance instance) {
    long time = 0;
    for (int step = 1; step < walk.size(); step++) {
      int node = walk.get(step);
      time = Math.max(instance.earliest(node), time + instance.travel(walk.get(step - 1), node));
      if (time > instance.latest(node)) {
        return walk.subList(0, step + 1);
      }
    }
    return walk;
  }
}
