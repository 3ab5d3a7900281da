package dev.pitstop.io.network;

import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.TokenReader;
import dev.pitstop.io.text.TokenReader.Token;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keywords and sections of a TSPLIB file, before they are given a meaning. */
final class TsplibFile {
  private static final List<String> KEYWORDS =
      List.of(
          "NAME",
          "COMMENT",
          "TYPE",
          "DIMENSION",
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_FORMAT",
          "SERVICE_TIME",
          "SCALE",
          "VEHICLES",
          "SALESMEN",
          "CAPACITY",
          "NODE_COORD_TYPE",
          "DISPLAY_DATA_TYPE",
          "EDGE_WEIGHT_SECTION",
          "NODE_COORD_SECTION",
          "TIME_WINDOW_SECTION",
          "SERVICE_TIME_SECTION",
          "DEMAND_SECTION",
          "DISPLAY_DATA_SECTION",
          "DEPOT_SECTION",
          "EOF");

  /** What follows a keyword on its line. */
  private record Setting(Token at, String text) implements InputValue {
    @Override
    public String numberText() {
      return text.matches("\\d+,(\\d{1,2}|\\d{4,})") ? text.replace(',', '.') : text;
    }

    @Override
    public InputException error(String problem) {
      return at.error(problem);
    }
  }

  private final TextFile file;
  private final Map<String, InputValue> settings = new HashMap<>();
  private final Map<String, List<List<Token>>> sections = new HashMap<>();
  private final List<Token> depots = new ArrayList<>();
  private long @Nullable [][] weights;

  TsplibFile(TextFile file, TimeReader times) {
    this.file = file;
    try (TokenReader tokens = new TokenReader(file)) {
      for (Token first = tokens.peek(); first != null; first = tokens.peek()) {
        String[] line = NetworkPreamble.text(tokens.nextLine(1000)).split(" ?[:=] ?| ", 2);
        String keyword = line[0].toUpperCase(Locale.ROOT);
        if (keyword.equals("EOF")) {
          break;
        } else if (KEYWORDS.contains(keyword)) {
          InputValue setting = new Setting(first, line.length > 1 ? line[1] : "");
          if (settings.put(keyword, setting) != null && !keyword.equals("COMMENT")) {
            throw first.error(keyword + " is repeated; keep one");
          }
          section(keyword, setting, tokens, times);
        } else if (!settings.isEmpty()) {
          throw unexpected(first, keyword);
        }
      }
    }
  }

  private static InputException unexpected(Token token, String keyword) {
    return token.error(
        token.isNumber()
            ? "the number "
                + UserText.quote(token.text())
                + " is beyond the end of its section; check DIMENSION and EDGE_WEIGHT_FORMAT"
            : "unknown keyword %s; %s"
                .formatted(UserText.quote(keyword), UserText.suggest(keyword, KEYWORDS)));
  }

  private void section(String keyword, InputValue at, TokenReader tokens, TimeReader times) {
    switch (keyword) {
      case "DIMENSION" -> size();
      case "EDGE_WEIGHT_SECTION" ->
          weights = TsplibWeights.read(tokens, size(), find("EDGE_WEIGHT_FORMAT"), at, times);
      case "NODE_COORD_SECTION", "TIME_WINDOW_SECTION", "DISPLAY_DATA_SECTION" ->
          sections.put(keyword, rows(keyword, at, tokens, 3));
      case "SERVICE_TIME_SECTION", "DEMAND_SECTION" ->
          sections.put(keyword, rows(keyword, at, tokens, 2));
      case "DEPOT_SECTION" -> {
        for (Token id = tokens.peek(); id != null && id.isNumber(); id = tokens.peek()) {
          tokens.next();
          if (id.intValue() == -1) {
            break;
          } else if (!depots.isEmpty()) {
            throw id.error("node " + id.text() + " is a second depot; keep one");
          }
          depots.add(id);
        }
      }
      default -> {}
    }
  }

  /** A section's lines, in the order of their node numbers. */
  private List<List<Token>> rows(String keyword, InputValue at, TokenReader tokens, int width) {
    Map<Integer, List<Token>> byId = new HashMap<>();
    int size = size();
    for (Token id = tokens.peek(); id != null && id.isNumber(); id = tokens.peek()) {
      List<Token> row = tokens.nextLine(NetworkPreamble.WORDS);
      if (row.size() != width) {
        throw id.error(
            "%s has %s values; a line of %s has %s, the node's number first"
                .formatted(UserText.quote(NetworkPreamble.text(row)), row.size(), keyword, width));
      }
      if (byId.put(node(id), row) != null) {
        throw id.error("node " + id.text() + " is repeated in " + keyword + "; keep one line");
      }
    }
    List<List<Token>> rows = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      List<Token> row = byId.get(node);
      if (row == null) {
        throw at.error(keyword + " has no line for node " + (node + 1) + "; add one");
      }
      rows.add(row);
    }
    return rows;
  }

  private int node(Token id) {
    int number = id.intValue();
    if (number < 1 || number > size()) {
      throw id.error("there is no node " + number + "; number them from 1 to " + size());
    }
    return number - 1;
  }

  int size() {
    InputValue dimension = find("DIMENSION");
    if (dimension == null) {
      throw file.error("DIMENSION is missing; give the number of nodes above the sections");
    }
    return NetworkDraft.statedSize(dimension);
  }

  /** The depot's position from 0; the first node if none is named. */
  int depot() {
    return depots.isEmpty() ? 0 : node(depots.get(0));
  }

  @Nullable InputValue find(String keyword) {
    return settings.get(keyword);
  }

  /** A line per node, or none if the section is absent. */
  List<List<Token>> section(String keyword) {
    return sections.getOrDefault(keyword, List.of());
  }

  long @Nullable [][] weights() {
    return weights;
  }
}
