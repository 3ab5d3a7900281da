package dev.pitstop.prognostics;

/** Which way a signal moves as a unit wears. */
public enum SignalDirection {
  RISING,
  FALLING;

  /** The name in files and messages. */
  public String label() {
    return this == RISING ? "rising" : "falling";
  }

  /** 1 for a rising signal and −1 for a falling one. */
  int sign() {
    return this == RISING ? 1 : -1;
  }

  /** How much more worn a unit is at one value of the signal than at another. */
  double gain(double from, double to) {
    return sign() * (to - from);
  }
}
