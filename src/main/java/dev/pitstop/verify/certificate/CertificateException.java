package dev.pitstop.verify.certificate;

/** A certificate is damaged, too large, for another instance, or wrong. It proves nothing. */
public final class CertificateException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CertificateException(String message) {
    super(message);
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new CertificateException(otherwise);
    }
  }
}
