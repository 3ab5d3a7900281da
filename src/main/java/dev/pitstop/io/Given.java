package dev.pitstop.io;

import dev.pitstop.io.text.Value;
import dev.pitstop.problem.InputException;

/** A value that comes from a caller rather than a file, so that it passes the same checks. */
record Given(String text) implements Value {
  @Override
  public String numberText() {
    return text;
  }

  @Override
  public InputException error(String problem) {
    return new InputException(problem);
  }
}
