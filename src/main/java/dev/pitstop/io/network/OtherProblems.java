package dev.pitstop.io.network;

import dev.pitstop.io.text.InputValue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What every reader says of a file that is not one route for one vehicle. */
public final class OtherProblems {
  private OtherProblems() {}

  /** The message for a file with a fleet; {@code sign} is what shows it. */
  public static String severalVehicles(String sign) {
    return "this is a file for several vehicles (%s), and Pitstop routes one vehicle"
        .formatted(sign);
  }

  /** The same for a file that is read all the same. */
  public static String readForOneVehicle(String sign) {
    return severalVehicles(sign) + ": it must serve every customer, and capacity is ignored";
  }

  /** The message for a file that goes on with another instance. */
  public static String severalInstances(String sign) {
    return "this file holds several instances (%s); save each in a file of its own".formatted(sign);
  }

  /** Whether a cell or word is a number above 0. */
  public static boolean isDemand(InputValue value) {
    return value.text().matches("[0.,]*+[1-9][\\d.,]*+");
  }

  /**
   * For a network with demands. Single routes cut from a fleet's instance keep theirs, so demands
   * alone show no fleet; windows that one vehicle cannot meet do.
   */
  public static void warnIfForFleet(NetworkDraft draft, TimeReader times) {
    String sign = tooMuchForOne(draft);
    if (sign != null) {
      times.warn(readForOneVehicle("it has demands, and " + sign));
    }
  }

  private static @Nullable String tooMuchForOne(NetworkDraft draft) {
    double driving = 0;
    for (int node = 0; node < draft.size(); node++) {
      int from = node;
      driving +=
          (double)
              IntStream.range(0, draft.size())
                  .filter(to -> to != from)
                  .mapToLong(to -> draft.travel[from][to])
                  .min()
                  .orElse(0);
      for (int other = 1; other < node; other++) {
        if (isLate(draft, node, other) && isLate(draft, other, node)) {
          return "the windows of nodes %s and %s exclude each other".formatted(other, node);
        }
      }
    }
    return driving > (double) (draft.closes[0] - draft.opens[0])
        ? "the visits take longer than the depot is open"
        : null;
  }

  private static boolean isLate(NetworkDraft draft, int first, int second) {
    return draft.opens[first] + draft.travel[first][second] > draft.closes[second];
  }
}
