package dev.pitstop.solver.mip;

/** How the terms of a row compare with its bound. */
public enum RowSense {
  AT_LEAST,
  AT_MOST,
  EQUAL
}
