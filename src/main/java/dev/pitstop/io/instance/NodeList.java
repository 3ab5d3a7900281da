package dev.pitstop.io.instance;

import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.LiteralValue;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Capable nodes as users list them: by position, with the depot as 0, or by name. */
public final class NodeList {
  private NodeList() {}

  /** The nodes of words that are either digits, for a position, or a node's name. */
  public static List<Integer> of(List<String> words, Network network, Consumer<String> warn) {
    List<Integer> nodes = new ArrayList<>();
    for (String word : words) {
      String text = word.strip();
      add(nodes, new LiteralValue(text), !text.matches("-?\\d+"), network.size(), network.names());
      int namesake = network.names().indexOf(text);
      if (namesake >= 0 && namesake != nodes.get(nodes.size() - 1)) {
        warn.accept(text + " was taken as a position; the node of that name is at " + namesake);
      }
    }
    return nodes;
  }

  static void add(
      List<Integer> nodes, InputValue value, boolean byName, int size, List<String> names) {
    long node = byName ? named(value, names) : value.longValue();
    if (node < 0 || node >= size) {
      throw value.error(
          "capable node " + node + " does not exist; use 0 (the depot) to " + (size - 1));
    }
    if (nodes.contains((int) node)) {
      throw value.error("capable node " + node + " is listed twice; keep one");
    }
    nodes.add((int) node);
  }

  private static int named(InputValue value, List<String> names) {
    String name = value.text();
    int node = names.indexOf(name);
    if (node < 0) {

      throw value.error(
          "no node is named "
              + UserText.quote(name)
              + "; "
              + UserText.suggest(
                  name, names, "give its position as a plain number, with the depot as 0"));
    }
    if (names.lastIndexOf(name) != node) {
      throw value.error(
          "two nodes are named " + UserText.quote(name) + "; give a position instead");
    }
    return node;
  }
}
