package dev.pitstop.io;

import dev.pitstop.io.text.Value;
import dev.pitstop.io.text.Words;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A network while it is read, in {@link Micros}. The readers fill it in. */
final class NetworkDraft {
  /** Rows are made as they arrive, so a file's claim about its size costs no memory. */
  long[][] travel;

  final long[] opens;
  final long[] closes;
  List<String> names = List.of();

  /** The nodes that the file marks as capable, if it has such marks. */
  @Nullable List<Integer> capable;

  /** The rule that gave the travel times, if they came from coordinates. */
  @Nullable DistanceRule rule;

  NetworkDraft(int size) {
    travel = new long[size][];
    opens = new long[size];
    closes = new long[size];
  }

  /** A number of nodes that a file states, checked before anything is allocated. */
  static int statedSize(Value value) {
    long size = value.longValue();
    if (size < 2 || size > Network.MAX_NODES) {
      throw value.error(sizeProblem(Words.quote(value.text())));
    }
    return (int) size;
  }

  static String sizeProblem(String size) {
    return "the number of nodes is "
        + size
        + "; a network has 2 to "
        + Network.MAX_NODES
        + ", the depot included";
  }

  int size() {
    return opens.length;
  }

  void readWindow(int node, Value from, Value to, Times times) {
    opens[node] = times.time(from, "the opening time of node " + node);
    closes[node] = times.deadline(to, opens[node], node);
  }

  /** Makes a node's service time part of every arc that leaves it. */
  void addService(int node, long service) {
    for (int to = 0; to < size(); to++) {
      travel[node][to] = to == node ? 0 : Math.min(travel[node][to] + service, Micros.MAX + 1);
    }
  }

  /** Whether a finite deadline was too large to hold, and so counts as none. */
  boolean dropsDeadline() {
    return Arrays.stream(closes).anyMatch(time -> time == Micros.HUGE);
  }

  /**
   * The network on the coarsest exact tick that is no coarser than the given one. This uses up the
   * draft: its matrix is converted in place, since it may take a good part of the heap.
   */
  Network finish(long coarsest) {
    long tick = coarsest;
    for (int from = 0; from < size(); from++) {
      tick = Micros.refine(Micros.refine(tick, opens[from]), closes[from]);
      for (long time : travel[from]) {
        if (time > Micros.MAX) {
          throw new InputException(
              "a travel time from node "
                  + from
                  + " with its service is above 4e12; use a larger unit");
        }
        tick = Micros.refine(tick, time);
      }
    }
    for (int from = 0; from < size(); from++) {
      opens[from] /= tick;
      closes[from] = closes[from] > Micros.MAX ? Network.NEVER : closes[from] / tick;
      for (int to = 0; to < size(); to++) {
        travel[from][to] /= tick;
      }
    }
    int decimals = Long.toString(Micros.PER_UNIT / tick).length() - 1;
    return new Network(new TimeScale(decimals), travel, opens, closes, names);
  }

  /** A draft of a finished network, to be finished again on another tick. */
  static NetworkDraft of(Network network) {
    long tick = Micros.PER_UNIT / network.scale().ticksPerUnit();
    NetworkDraft draft = new NetworkDraft(network.size());
    for (int from = 0; from < network.size(); from++) {
      draft.travel[from] = new long[network.size()];
      for (int to = 0; to < network.size(); to++) {
        draft.travel[from][to] = Math.multiplyExact(network.travel(from, to), tick);
      }
      draft.opens[from] = Math.multiplyExact(network.opens(from), tick);
      long closes = network.closes(from);
      draft.closes[from] = closes == Network.NEVER ? Micros.INFINITE : closes * tick;
    }
    draft.names = network.names();
    return draft;
  }
}
