package dev.pitstop.cli;

/** Keeps users' text from acting on the terminal. */
final class Terminal {
  private Terminal() {}

  /** The text on one line, with each control character as a question mark. */
  static String line(String text) {
    return text.replaceAll("\\s*\\R\\s*|\\t", " ")
        .replaceAll("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069]", "?");
  }
}
