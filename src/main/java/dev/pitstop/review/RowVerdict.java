package dev.pitstop.review;

/** What a review says of a row. A row with several faults gets the first that applies. */
public enum RowVerdict {
  /** The route is no plan. */
  INFEASIBLE("infeasible"),
  /** The stated cost is not the route's. */
  MISPRICED("mispriced"),
  /** It gives no route, and no plan can cost as little as it says. */
  BELOW_BOUND("below a proven bound"),
  /** Its lower bound, or its claim that no plan exists, is refuted by a plan. */
  FALSE_BOUND("bound above a known plan"),
  /** It is said to be optimal, and a plan costs less. */
  NOT_OPTIMAL("not optimal"),
  /** Its gap or its status does not follow from its own figures. */
  INCONSISTENT("inconsistent"),
  /** Its instance is missing, or it cannot be read. */
  NOT_CHECKED("not checked"),
  /** It gives no route, and its figures are neither confirmed nor refuted. */
  UNCONFIRMED("unconfirmed"),
  /** The route is feasible, and its cost is its travel time. Optimality is not judged. */
  TRAVEL_TIME("holds as a travel time"),
  /** It holds, and is not shown to be optimal. */
  HOLDS("holds"),
  OPTIMAL("holds and is optimal"),
  /** It says that no plan exists, and that is so. */
  NO_PLAN("holds: no plan exists");

  private final String words;

  RowVerdict(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  /** Whether something that the row says is false. */
  public boolean wrong() {
    return compareTo(NOT_CHECKED) < 0;
  }
}
