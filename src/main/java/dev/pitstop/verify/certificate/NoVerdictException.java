package dev.pitstop.verify.certificate;

/** The proven checker is not built, or it broke. That says nothing about the certificate. */
public final class NoVerdictException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoVerdictException(String message) {
    super(message);
  }
}
