package dev.pitstop.io.text;

import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Streams the words of a benchmark file. Blanks and semicolons part them, and so do commas unless
 * they are the file's decimal marks. From # to the end of the line is a comment.
 */
public final class TokenReader implements AutoCloseable {
  private static final int LONGEST_WORD = 2000;
  private static final Pattern ROW = Pattern.compile("[\\h\"]*+\\d[^#]*+");
  private static final Pattern PARTED_NUMBERS = Pattern.compile("\\d\"?[\\h;]++\"?[-+]?\\d");
  private static final Pattern PARTING_COMMA =
      Pattern.compile(",[\\d.]*+,|, |\\.\\d++,\\d++\\.|\",\"");

  private final TextFile file;
  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder word = new StringBuilder();
  private final boolean commasPart;
  private final boolean semicolons;
  private final boolean pointsAreSafe;
  private int position;
  private int limit;
  private long line = 1;
  private boolean afterReturn;
  private @Nullable Token ahead;
  private @Nullable DecimalMarks marks;
  private @Nullable Consumer<String> comments;
  private final StringBuilder remark = new StringBuilder();

  /** Starts at the top of the file. */
  public TokenReader(TextFile file) {
    this.file = file;
    List<String> rows =
        file.head(1 << 13)
            .lines()
            .map(ROW::matcher)
            .filter(Matcher::lookingAt)
            .map(Matcher::group)
            .toList();
    this.semicolons = rows.stream().anyMatch(row -> row.contains(";"));
    this.commasPart =
        !semicolons
            && (rows.stream()
                    .anyMatch(row -> PARTING_COMMA.matcher(row).find() && !row.contains("\t"))
                || rows.stream().noneMatch(row -> PARTED_NUMBERS.matcher(row).find()));
    this.pointsAreSafe =
        !semicolons && (commasPart || rows.stream().noneMatch(row -> row.contains(",")));
    try {
      this.reader = file.reader();
    } catch (IOException e) {
      throw file.error(e);
    }
  }

  /** Hands over each comment that is passed from here on, without its #. */
  public void onComment(Consumer<String> action) {
    comments = action;
  }

  /** The next word without taking it, or null at the end of the file. */
  public @Nullable Token peek() {
    if (ahead == null) {
      ahead = scan();
    }
    return ahead;
  }

  /** Takes the next word; null at the end of the file. */
  public @Nullable Token next() {
    Token token = peek();
    ahead = null;
    return token;
  }

  /** Takes the next word if it is on the given line. */
  public @Nullable Token nextOn(long wanted) {
    Token token = peek();
    return token != null && token.line == wanted ? next() : null;
  }

  /** Takes the words of the next line that has any, up to a number of them. Empty at the end. */
  public List<Token> nextLine(int most) {
    List<Token> words = new ArrayList<>();
    for (Token token = next(); token != null; ) {
      words.add(token);
      token = words.size() < most ? nextOn(token.line) : null;
    }
    return words;
  }

  private @Nullable Token scan() {
    word.setLength(0);
    boolean comment = false;
    boolean quoted = false;
    while (position < limit || fill()) {
      char c = buffer[position];
      boolean ends = c == '\n' || c == '\r';
      boolean parts =
          ends
              || comment
              || c == '#'
              || c == ';'
              || TextFile.isBlank(c)
              || (c == ',' && commasPart && !quoted);
      if (parts && !word.isEmpty()) {
        break;
      }
      position++;
      if (ends) {
        line += c == '\n' && afterReturn ? 0 : 1;
        endComment();
        comment = false;
        quoted = false;
      } else if (parts) {
        if (comment && comments != null && remark.length() < LONGEST_WORD) {
          remark.append(c);
        }
        comment |= c == '#';
      } else if (c == '"') {
        quoted = !quoted && word.isEmpty();
      } else if (word.append(c).length() > LONGEST_WORD) {
        throw file.error(
            line, UserText.quote(word.toString()) + " is too long for a word or number");
      }
      afterReturn = c == '\r';
    }
    endComment();
    return word.isEmpty() ? null : new Token(word.toString(), line);
  }

  private void endComment() {
    if (comments != null && !remark.isEmpty()) {
      comments.accept(remark.toString());
      remark.setLength(0);
    }
  }

  private boolean fill() {
    try {
      position = 0;
      limit = Math.max(0, reader.read(buffer));
      return limit > 0;
    } catch (IOException e) {
      throw file.error(e);
    }
  }

  /** Costs a second pass over the file, which only one with commas or semicolons needs. */
  private DecimalMarks marks() {
    if (marks == null) {
      marks = new DecimalMarks(semicolons ? ';' : ' ');
      try (TokenReader again = new TokenReader(file)) {
        boolean row = false;
        long rowLine = 0;
        for (Token token = again.next(); token != null; token = again.next()) {
          // A title's numbers say nothing about how the data is written.
          row = token.line == rowLine ? row : token.isNumber();
          rowLine = token.line;
          if (row) {
            marks.see(token.text);
          }
        }
      }
    }
    return marks;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw file.error(e);
    }
  }

  /** One word. */
  public final class Token implements InputValue {
    private final String text;
    private final long line;

    private Token(String text, long line) {
      this.text = text;
      this.line = line;
    }

    /** The line of the file, from 1. */
    public long line() {
      return line;
    }

    /** Whether it is written like a number, whichever its decimal mark. */
    public boolean isNumber() {
      return CsvLayout.isNumber(text);
    }

    @Override
    public String text() {
      return text;
    }

    @Override
    public String numberText() {
      return pointsAreSafe && text.indexOf(',') < 0 && text.charAt(0) <= '~'
          ? text
          : marks().normalize(this);
    }

    @Override
    public InputException error(String problem) {
      return file.error(line, problem);
    }
  }
}
