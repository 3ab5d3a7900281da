package dev.pitstop.solver.mip;

import java.util.List;

/**
 * A linear row in whole numbers, and so exact.
 *
 * @param condition the binary variable under which the row holds, or {@link #ALWAYS}. A row with a
 *     condition has the sense AT_LEAST.
 */
public record ModelRow(String name, List<Term> terms, RowSense sense, long bound, int condition) {
  /** The condition of a row that has none. */
  public static final int ALWAYS = -1;

  /** A multiple of the variable with an index. */
  public record Term(long coefficient, int variable) {}
}
