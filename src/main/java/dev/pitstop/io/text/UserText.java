package dev.pitstop.io.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Users' words: quoted in messages, matched and ordered. */
public final class UserText {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");
  private static final Pattern HIDDEN =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}&&[\\x00-\\uFFFF]]");

  private UserText() {}

  /** A user's text in quotes: short, on one line, and with nothing that steers a terminal. */
  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return '"' + printable(cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
  }

  /** The text with control characters and line breaks spelt out. */
  public static String printable(String text) {
    return HIDDEN
        .matcher(text)
        .replaceAll(found -> "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
  }

  /** The fix for a word that is not known: "did you mean ...?", or else the list of choices. */
  public static String suggest(String given, Collection<String> known) {
    return suggest(given, known, "use one of: " + printable(String.join(", ", known)));
  }

  /** The same with other advice for a word that is near to none. */
  public static String suggest(String given, Collection<String> known, String otherwise) {
    String best = nearest(given, known);
    return best != null ? "did you mean " + quote(best) + "?" : otherwise;
  }

  /** The known word of which the given one may be a misspelling, or null. */
  public static @Nullable String nearest(String given, Collection<String> known) {
    String best = null;
    int least = Math.min(3, 1 + given.length() / 4) + 1;
    for (String word : known) {
      if (Math.abs(word.length() - given.length()) <= least) {
        int edits = edits(fold(given), fold(word));
        if (edits < least) {
          least = edits;
          best = word;
        }
      }
    }
    return best;
  }

  /** Letters and digits in lower case, so that "Ready time" and "READY_TIME" are one name. */
  public static String fold(String name) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < name.length(); at += Character.charCount(name.codePointAt(at))) {
      if (Character.isLetterOrDigit(name.codePointAt(at))) {
        out.appendCodePoint(Character.toLowerCase(name.codePointAt(at)));
      }
    }
    return out.toString();
  }

  /** A key that sorts names as people count: n20 before n100. */
  public static String sortKey(String name) {
    return DIGITS
        .matcher(name)
        .replaceAll(digits -> "0".repeat(18 - digits.group().length()) + digits.group());
  }

  /** Why a file could not be read or written, without the exception's class or the path. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    return printable(
        String.valueOf(e instanceof FileSystemException fs ? fs.getReason() : e.getMessage()));
  }

  private static int edits(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
