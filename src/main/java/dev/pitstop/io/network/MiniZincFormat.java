package dev.pitstop.io.network;

import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.LiteralValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.Network;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** MiniZinc's data files: assignments of numbers and of arrays with one or two dimensions. */
public final class MiniZincFormat {
  private static final Pattern ARRAY =
      Pattern.compile("(?im)(^|;)\\h*+[a-z]\\w*+\\s*+=\\s*+(\\[|array[12]d\\s*+\\()");
  private static final Pattern WORD =
      Pattern.compile("%.*+|/\\*|\"[^\"]*+\"|[-+\\w.]++|[^\\s\\h\\uFEFF\\u200B\\x1A]");

  private final TextFile file;
  private final BufferedReader reader;
  private final TimeReader times;
  private final Matcher words = WORD.matcher("");
  private String text = "";
  private int position;
  private long line;

  private MiniZincFormat(TextFile file, BufferedReader reader, TimeReader times) {
    this.file = file;
    this.reader = reader;
    this.times = times;
  }

  /** Whether the top of a file assigns an array outside a comment. */
  public static boolean recognises(String head) {
    return head.indexOf('=') >= 0 && ARRAY.matcher(head.replaceAll("[#%].*", "")).find();
  }

  public static NetworkDraft read(TextFile file, TimeReader times) {
    try (BufferedReader reader = file.reader()) {
      return new MiniZincFormat(file, reader, times).entries().network();
    } catch (IOException e) {
      throw file.error(e);
    }
  }

  private NamedArrays entries() throws IOException {
    NamedArrays entries = new NamedArrays(file, times);
    for (String word = next(); !word.isEmpty(); word = next()) {
      InputValue name = placed(word);
      if (!Character.isLetter(word.charAt(0)) || !next().equals("=")) {
        throw name.error("expected \"name = value;\", found " + UserText.quote(word));
      }
      if (NamedArrays.namesMatrix(word)) {
        LongStream.Builder cells = LongStream.builder();
        String what = "a value of " + UserText.quote(word);
        value(name, cell -> cells.add(times.time(cell, what)));
        entries.addMatrix(name, square(name, cells.build().toArray()));
      } else {
        List<InputValue> values = new ArrayList<>();
        int rows = value(name, values::add);
        entries.add(name, values, rows);
      }
    }
    return entries;
  }

  /** Hands over the values up to the semicolon, and returns the number of rows that bars part. */
  private int value(InputValue name, Consumer<InputValue> values) throws IOException {
    String word = next();
    boolean call = word.matches("(?i)array[12]d");
    int rows = 0;
    if (call) {
      // Of the index sets, only a first one of 1..2 matters: it makes two rows.
      next();
      rows = next().equals("1..2") ? 2 : 0;
      while (!word.equals("[") && !word.isEmpty()) {
        word = next();
      }
    }
    boolean list = word.equals("[") || word.equals("{");
    if (list) {
      rows = Math.max(rows, items(name, values));
    } else if (!word.isEmpty()) {
      values.accept(placed(word));
    }
    String end = next();
    end = call && end.equals(")") ? next() : end;
    if (word.isEmpty() || (!end.equals(";") && !end.isEmpty())) {
      throw file.error(
          line,
          "expected a number or an array and then \";\" for %s, found %s"
              .formatted(UserText.quote(name.text()), UserText.quote(end)));
    }
    return rows;
  }

  private int items(InputValue name, Consumer<InputValue> values) throws IOException {
    int rows = 0;
    int width = 0;
    int onRow = 0;
    for (String word = next(); !word.equals("]") && !word.equals("}"); word = next()) {
      if (word.isEmpty() || word.equals(";") || word.equals("=")) {
        throw name.error(
            "the array "
                + UserText.quote(name.text())
                + " never closes; the file may be cut short");
      } else if (word.equals("|") && onRow > 0) {
        if (rows++ > 0 && onRow != width) {
          throw file.error(
              line,
              "row %s of %s has %s values, but the first has %s"
                  .formatted(rows, UserText.quote(name.text()), onRow, width));
        }
        width = onRow;
        onRow = 0;
      } else if (!word.equals(",") && !word.equals("|")) {
        values.accept(placed(word));
        onRow++;
      }
    }
    return rows;
  }

  private static long[][] square(InputValue name, long[] cells) {
    int size = (int) Math.round(Math.sqrt(cells.length));
    if (size * size != cells.length) {
      throw name.error(
          "%s has %s values, which make no square; give one row and one column per node"
              .formatted(UserText.quote(name.text()), cells.length));
    } else if (size < 2 || size > Network.MAX_NODES) {
      throw name.error(NetworkDraft.sizeProblem(Integer.toString(size)));
    }
    long[][] matrix = new long[size][];
    for (int from = 0; from < size; from++) {
      matrix[from] = Arrays.copyOfRange(cells, from * size, (from + 1) * size);
      matrix[from][from] = 0;
    }
    return matrix;
  }

  private InputValue placed(String word) {
    long at = line;
    return new LiteralValue(word, problem -> file.error(at, problem));
  }

  /** The next word or sign outside the comments; empty at the end of the file. */
  private String next() throws IOException {
    boolean comment = false;
    while (true) {
      int close = comment ? text.indexOf("*/", position) : -1;
      if (close >= 0) {
        position = close + 2;
        comment = false;
      }
      if (!comment && words.find(position)) {
        position = words.end();
        String word = words.group();
        comment = word.equals("/*");
        if (!comment && !word.startsWith("%")) {
          return word;
        }
      } else {
        String more = reader.readLine();
        if (more == null) {
          return "";
        }
        text = more;
        words.reset(text);
        position = 0;
        line++;
      }
    }
  }
}
