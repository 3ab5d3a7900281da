package dev.pitstop.audit;

import static dev.pitstop.audit.CostComparison.aboveKnown;
import static dev.pitstop.audit.CostComparison.belowKnown;
import static dev.pitstop.audit.CostComparison.matches;
import static dev.pitstop.audit.CostComparison.upper;
import static dev.pitstop.text.NumberText.precise;

import dev.pitstop.io.result.KnownValue;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds known values that are not costs in this problem. Much of the TSPTW literature minimises the
 * travel time, which leaves out waiting, and its tables would make every true bound look false.
 *
 * <p>A false bound must not be excused by chance. So a table is taken for travel times only if one
 * of its values is below what the instance itself allows, and none is the cost of a plan that
 * waits.
 */
final class KnownValueCheck {
  private final Set<String> travelTimeSources = new HashSet<>();

  /** Judges each source by all of its values; the runs come grouped by instance. */
  KnownValueCheck(Collection<List<RunUnderAudit>> groups) {
    Set<String> costSources = new HashSet<>();
    for (List<RunUnderAudit> runs : groups) {
      for (RunUnderAudit run : runs) {
        KnownValue value = run.run().known();
        if (value == null || value.upperBound() == null) {
          continue;
        }
        if (impossible(value, run.trivialBounds()) && fitsTravelTime(value, runs)) {
          travelTimeSources.add(value.source());
        }
        if (matches(value, run.z()) && run.priced() && !matches(value, run.travelTime())) {
          costSources.add(value.source());
        }
      }
    }
    travelTimeSources.removeAll(costSources);
  }

  /** Why a value cannot be held against the runs on its instance, or null if it can. */
  @Nullable String objection(KnownValue value, List<RunUnderAudit> runs) {
    if (value.upperBound() == null) {
      return null;
    }
    TrivialBounds trivial = runs.get(0).trivialBounds();
    String gives = " gives " + precise(upper(value));
    if (trivial != null && impossible(value, trivial)) {
      gives +=
          ", but the windows and arcs alone put every plan at "
              + precise(trivial.cost())
              + " or more";
    }
    if (travelTimeSources.contains(value.source())
        && fitsTravelTime(value, runs)
        && runs.stream().noneMatch(run -> run.priced() && matches(value, run.z()))) {
      return value.source()
          + " looks like a table of travel times, which leave out waiting, while z counts the time"
          + " until the return. It"
          + gives
          + ". The value is not used; give --known a table of makespans or costs";
    }
    return impossible(value, trivial)
        ? value.source() + gives + "; the known value is wrong"
        : null;
  }

  /** Words to add where a value refutes a bound, yet is the travel time of a plan. */
  static String doubt(KnownValue value, List<RunUnderAudit> runs) {
    return runs.stream().anyMatch(run -> matches(value, run.travelTime()))
        ? "; that is also the travel time of a plan here, without its waiting, so see whether the"
            + " table holds travel times"
        : "";
  }

  private static boolean impossible(KnownValue value, @Nullable TrivialBounds trivial) {
    return trivial != null && aboveKnown(trivial.cost(), value);
  }

  /** Whether the value can be the least travel time: no plan here drives less. */
  private static boolean fitsTravelTime(KnownValue value, List<RunUnderAudit> runs) {
    TrivialBounds trivial = runs.get(0).trivialBounds();
    return trivial != null
        && !aboveKnown(trivial.travelTime(), value)
        && runs.stream().noneMatch(run -> belowKnown(run.travelTime(), value));
  }
}
