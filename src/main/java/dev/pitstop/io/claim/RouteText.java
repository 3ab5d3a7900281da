package dev.pitstop.io.claim;

import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Routes as they are pasted from papers and logs, with brackets, dashes and arrows. */
public final class RouteText {
  private static final Pattern ARROW =
      Pattern.compile(
          "(?<=\\d)\\h*+(?:-++>|=>|[\u2013\u2192>])\\h*+(?=\\d)|(?<=\\d)\\h*+-\\h*+(?=\\d)");
  private static final Pattern BETWEEN = Pattern.compile("[\\s\\h,;|\"\\[\\]()]+");
  private static final Pattern NODE = Pattern.compile("\\d{1,9}(\\.0+)?");

  private RouteText() {}

  /** The nodes as they are numbered in the text. */
  public static List<Integer> nodes(InputValue route) {
    List<Integer> nodes = new ArrayList<>();
    words(route.text()).forEach(word -> nodes.add(node(word, route::error)));
    if (nodes.isEmpty()) {
      throw route.error("the route is empty; list the nodes, as in 0,3,1,2,0");
    }
    return nodes;
  }

  static int node(String word, Function<String, InputException> errors) {
    if (!isNode(word)) {
      throw errors.apply(UserText.quote(word) + " is not a node's number");
    }
    return new BigDecimal(word).intValue();
  }

  static boolean isNode(String word) {
    return word.length() < 30 && NODE.matcher(word).matches();
  }

  static List<String> words(String text) {
    return BETWEEN
        .splitAsStream(ARROW.matcher(text).replaceAll(","))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** A line with plain spaces for all that shows nothing, and none at its ends. */
  static String plain(String line) {
    StringBuilder plain = new StringBuilder();
    line.chars().forEach(c -> plain.append(TextFile.isBlank((char) c) ? ' ' : (char) c));
    return plain.toString().replaceAll(" {2,}", " ").strip();
  }
}
