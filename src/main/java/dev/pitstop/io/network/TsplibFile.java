package dev.pitstop.io.network;

import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.LiteralValue;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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

  /** Ascheuer's "node : service [opens, closes]". */
  private static final Pattern BRACKETED =
      Pattern.compile("(\\d++) ?: ?([^ \\[]++) ?\\[ ?([^ ,\\]]++)(?: ?, ?| )([^ \\]]++) ?]");

  private static final Pattern ONE_VEHICLE = Pattern.compile("a?tsp(tw)?|ahpptw");
  private static final Pattern FLEET = Pattern.compile(".*vrp.*|m?pdptw|mtsp(tw)?");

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
  private final Map<String, List<List<InputValue>>> sections = new HashMap<>();
  private final List<Token> depots = new ArrayList<>();
  private long @Nullable [][] weights;

  TsplibFile(TextFile file, TimeReader times) {
    this.file = file;
    try (TokenReader tokens = new TokenReader(file)) {
      for (Token first = tokens.peek(); first != null; first = tokens.peek()) {
        String[] line = NetworkPreamble.text(tokens.nextLine(1000)).split(" ?[:=] ?| ", 2);
        String keyword = line[0].toUpperCase(Locale.ROOT);
        if (keyword.equals("EOF")) {
          checkNothingFollows(tokens);
          break;
        } else if (KEYWORDS.contains(keyword)) {
          InputValue setting = new Setting(first, line.length > 1 ? line[1] : "");
          if (settings.put(keyword, setting) != null && !keyword.equals("COMMENT")) {
            boolean restarts =
                !sections.isEmpty() && List.of("NAME", "TYPE", "DIMENSION").contains(keyword);
            throw first.error(
                restarts
                    ? OtherProblems.severalInstances("another starts here")
                    : keyword + " is repeated; keep the one that is meant");
          } else if (keyword.endsWith("_SECTION")) {
            checkProblem();
          }
          section(keyword, setting, tokens, times);
        } else if (!settings.isEmpty()) {
          checkProblem();
          throw unexpected(first, keyword);
        }
      }
    }
    checkProblem();
  }

  /** TSPLIB lets anything follow EOF, but a second instance must not be lost in silence. */
  private static void checkNothingFollows(TokenReader tokens) {
    for (Token word = tokens.next(); word != null; word = tokens.next()) {
      if (word.text().matches("(?i)DIMENSION([:=]\\d*)?")) {
        throw word.error(OtherProblems.severalInstances("another follows EOF"));
      }
    }
  }

  /** Comes before any complaint about a section, which another problem's file would also cause. */
  private void checkProblem() {
    boolean single = false;
    for (String keyword : List.of("VEHICLES", "SALESMEN")) {
      InputValue count = find(keyword);
      if (count != null && count.number() != 1) {
        throw count.error(
            OtherProblems.severalVehicles(keyword + " is " + UserText.quote(count.text())));
      }
      single |= count != null;
    }
    InputValue type = find("TYPE");
    if (type != null
        && !ONE_VEHICLE.matcher(type()).matches()
        && !(single && type().matches("c?vrptw"))) {
      String sign = "TYPE is " + UserText.quote(type.text());
      throw type.error(
          FLEET.matcher(type()).matches() && !single
              ? OtherProblems.severalVehicles(sign)
              : sign + ", which is another problem; Pitstop solves TSPTW");
    }
  }

  /** The TYPE, folded; empty if there is none. */
  private String type() {
    InputValue type = find("TYPE");
    return type == null ? "" : UserText.fold(type.text());
  }

  /** Whether the file has Ascheuer's layout. */
  boolean hasPathType() {
    return type().equals("ahpptw");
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
      case "EDGE_WEIGHT_SECTION" -> weights = TsplibWeights.read(tokens, this, at, times);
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
            throw id.error(
                OtherProblems.severalVehicles("node " + id.text() + " is a second depot"));
          }
          depots.add(id);
        }
      }
      default -> {}
    }
  }

  /** A section's lines, in the order of their node numbers. */
  private List<List<InputValue>> rows(
      String keyword, InputValue at, TokenReader tokens, int width) {
    Map<Integer, List<InputValue>> byId = new HashMap<>();
    int size = size();
    boolean path = keyword.equals("TIME_WINDOW_SECTION") && hasPathType();
    for (Token id = tokens.peek();
        id != null && (id.isNumber() || id.text().matches("\\d+:.*"));
        id = tokens.peek()) {
      List<Token> words = tokens.nextLine(NetworkPreamble.WORDS);
      List<InputValue> row = path ? bracketed(words) : List.copyOf(words);
      if (!path && row.size() != width) {
        throw id.error(
            "%s has %s values; a line of %s has %s, the node's number first"
                .formatted(
                    UserText.quote(NetworkPreamble.text(words)), row.size(), keyword, width));
      }
      // Many of Ascheuer's files count 0, 2, 3 and so on.
      boolean start = path && byId.isEmpty() && row.get(0).text().equals("0");
      if (byId.put(start ? 0 : node(row.get(0)), row) != null) {
        throw id.error("node " + id.text() + " is repeated in " + keyword + "; keep one line");
      }
    }
    List<List<InputValue>> rows = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      List<InputValue> row = byId.get(node);
      if (row == null) {
        throw at.error(keyword + " has no line for node " + (node + 1) + "; add one");
      }
      rows.add(row);
    }
    return rows;
  }

  private static List<InputValue> bracketed(List<Token> words) {
    String text = NetworkPreamble.text(words);
    Matcher parts = BRACKETED.matcher(text);
    if (!parts.matches()) {
      throw words
          .get(0)
          .error(UserText.quote(text) + " is not of the form \"node : service [opens, closes]\"");
    }
    return IntStream.rangeClosed(1, 4)
        .<InputValue>mapToObj(part -> new LiteralValue(parts.group(part), words.get(0)::error))
        .toList();
  }

  private int node(InputValue id) {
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
  List<List<InputValue>> section(String keyword) {
    return sections.getOrDefault(keyword, List.of());
  }

  long @Nullable [][] weights() {
    return weights;
  }
}
