package dev.pitstop.io.text;

import dev.pitstop.problem.InputException;
import java.util.function.Function;

/**
 * Text that is read as it stands, and so passes the same checks as a cell or a JSON value.
 *
 * @param errors gives a problem the text's place
 */
public record LiteralValue(String text, Function<String, InputException> errors)
    implements InputValue {
  /** A value that comes from a caller rather than a file. */
  public LiteralValue(String text) {
    this(text, InputException::new);
  }

  @Override
  public String numberText() {
    return text;
  }

  @Override
  public InputException error(String problem) {
    return errors.apply(problem);
  }
}
