package dev.pitstop.solver.mip;

import java.util.Locale;

/** The two ways in which the program is written. They have the same optimum. */
public enum MipForm {
  /** Narrowed windows, no impossible arcs, and valid inequalities. */
  TIGHT,
  /** The paper's rows, corrected where they would give a wrong number. */
  PAPER;

  /** The name that users write. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
