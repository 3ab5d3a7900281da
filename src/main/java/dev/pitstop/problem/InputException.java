package dev.pitstop.problem;

/** Bad input or usage. The message is one line for the user: the place, the cause and the fix. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
