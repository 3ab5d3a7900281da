package dev.pitstop.io.text;

import dev.pitstop.problem.InputException;

/** A value that comes from a caller rather than a file, so that it passes the same checks. */
public record LiteralValue(String text) implements InputValue {
  @Override
  public String numberText() {
    return text;
  }

  @Override
  public InputException error(String problem) {
    return new InputException(problem);
  }
}
