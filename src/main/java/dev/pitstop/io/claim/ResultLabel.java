package dev.pitstop.io.claim;

import dev.pitstop.io.text.UserText;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a heading of a table, a key or a word before a figure says that the value is. */
public enum ResultLabel {
  INSTANCE("instance instances inst instancename case name problem file filename path"),
  METHOD("method solver algorithm"),
  ROUTE("route routes tour permutation perm sequence besttour bestroute"),
  COST("z cost totalcost objective obj objval objvalue objectivevalue value length tourlength "),
  MAKESPAN("makespan completiontime"),
  TRAVEL_TIME("traveltime totaltraveltime travel distance totaldistance"),
  UPPER_BOUND("upperbound ub primalbound"),
  /** A cost that is said to be the least, or a yes or no for the row's own cost. */
  OPTIMUM("optimum opt optimal optimalvalue optimalcost isoptimal proven provenoptimal"),
  BEST_KNOWN("best bestcost bestknown bks bk bestknownvalue bestknownsolution"),
  LOWER_BOUND("lowerbound lb bound bestbound objbound dualbound bestobjectivebound"),
  GAP("gap mipgap relativegap optimalitygap"),
  STATUS("status"),
  STOP("stop stopnode maintenancenode"),
  START("start stopstart maintenancestart"),
  /** The number of windows that the route is said to miss. */
  VIOLATIONS("cv violations");

  private static final Pattern BRACKETS = Pattern.compile("(?<=.)[(\\[].*");

  /** Folded names, with a space before and after each. */
  private final String names;

  ResultLabel(String names) {
    this.names = " " + names + " ";
  }

  /** The meaning of a name in any case and spelling, or null. */
  public static @Nullable ResultLabel of(String name) {
    String folded = " " + UserText.fold(BRACKETS.matcher(name).replaceFirst("")) + " ";
    return Arrays.stream(values())
        .filter(label -> label.names.contains(folded))
        .findFirst()
        .orElse(null);
  }
}
