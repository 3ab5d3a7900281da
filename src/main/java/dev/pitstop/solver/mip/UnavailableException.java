package dev.pitstop.solver.mip;

/** A back end's jar, native code or licence is missing. The message says which, in one line. */
public final class UnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnavailableException(String message, Throwable cause) {
    super(message.strip().replaceAll("\\s+", " "), cause);
  }
}
