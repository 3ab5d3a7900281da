package dev.pitstop.io.claim;

import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.LiteralValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.text.DecimalParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One route as text: a TSPLIB or LKH tour, a VRPLIB solution, or a bare list of nodes. Lines such
 * as "Cost 26" are claims, and any other line is named as not checked.
 */
final class TourFile {
  private static final Pattern KEYED = Pattern.compile("(\\p{L}[^:=]{0,40}?) ?[:=][ ;,]*(.*)");
  private static final Pattern SPACED =
      Pattern.compile("(\\p{L}[\\p{L} _]{0,40}?(?: ?# ?\\d+)?)(?:[ ;,]+([-+\\[(]?\\d.*)|[ ;,]*)");

  /** Where a second label starts in a line, as in "0 1 2 0 (cost 26)". */
  private static final Pattern NEXT_LABEL =
      Pattern.compile("(?<=[\\d\\])])[ ,;(|]++(?=\\p{L}[\\p{L} _]{1,30}[ :=]+[\\[(]?\\d)");

  /** LKH-3 writes the penalty for missed windows before the cost. */
  private static final Pattern PENALTY_AND_COST = Pattern.compile("(\\d+)_(\\d+)");

  private static final Pattern LIKE_A_CLAIM =
      Pattern.compile("(?i)optim|cost|length|makespan|objective|bound|\\(\\d+\\)|^[\\d.]+$");
  private static final Set<String> OTHER_ROUTE_LABELS =
      Set.of("path", "order", "solution", "bestsolution");
  private static final Set<String> DESCRIPTIVE = Set.of("type", "dimension", "eof");

  private record Line(int number, List<String> words) {}

  private final TextFile file;
  private final Instance instance;
  private final WrittenResult result = new WrittenResult();
  private final List<Line> lines = new ArrayList<>();
  private int number;
  private int routes;
  private boolean tsplib;
  private boolean ended;

  private TourFile(TextFile file, Instance instance) {
    this.file = file;
    this.instance = instance;
  }

  /** What the file says, or null if it lists no nodes. */
  static @Nullable WrittenResult read(TextFile file, Instance instance) {
    TourFile reader = new TourFile(file, instance);
    for (String line : file.lines()) {
      reader.number++;
      reader.line(RouteText.plain(line.replace('"', ' ')));
    }
    return reader.lines.isEmpty() ? null : reader.finish();
  }

  private void line(String line) {
    if (line.startsWith("#") || line.startsWith("//") || line.startsWith("%")) {
      comment(line.replaceFirst("^[#/% ]+", ""));
    } else if (line.regionMatches(true, 0, "COMMENT", 0, 7)) {
      comment(line.substring(7).replaceFirst("^[ :=;,]+", ""));
    } else {
      for (String piece : NEXT_LABEL.split(line.replaceFirst("(?<=\\d) #(?! ?\\d).*", ""), -1)) {
        if (!labelled(piece, false) && !numbers(piece)) {
          result.passOver(piece);
        }
      }
      Matcher remark = Pattern.compile("\\d #(?! ?\\d)(.*)").matcher(line);
      if (remark.find()) {
        comment(remark.group(1).strip());
      }
    }
  }

  private void comment(String text) {
    if (!labelled(text, true) && LIKE_A_CLAIM.matcher(text).find()) {
      result.passOver(text);
    }
  }

  /** Takes a text that starts with a known label. A route in a comment is not the file's. */
  private boolean labelled(String text, boolean comment) {
    Matcher found = KEYED.matcher(text);
    if (!found.matches() && !found.usePattern(SPACED).matches()) {
      return false;
    }
    String name = found.group(1).replaceFirst("[ #]*\\d+$", "").strip();
    String value =
        Objects.requireNonNullElse(found.group(2), "").replaceFirst("(?<![ ;,)])[ ;,)]+$", "");
    String folded = UserText.fold(name);
    ResultLabel label = ResultLabel.of(name);
    boolean list =
        value.isEmpty()
            || (RouteText.words(value).size() > 1
                && RouteText.words(value).stream().allMatch(RouteText::isNode));
    if (folded.equals("toursection")) {
      tsplib = true;
      return numbers(value);
    }
    if (label == ResultLabel.ROUTE || (OTHER_ROUTE_LABELS.contains(folded) && list)) {
      // "Routes: 1" is a count.
      return !comment && (list || !folded.equals("routes")) && route(value);
    }
    if (DESCRIPTIVE.contains(folded)
        || label == ResultLabel.INSTANCE
        || label == ResultLabel.METHOD) {
      return true;
    }
    return label != null && !value.isEmpty() && figure(name, label, value);
  }

  private boolean route(String value) {
    if (RouteText.words(value).stream().anyMatch(word -> !word.equals("0")) && ++routes > 1) {
      throw severalRoutes(number);
    }
    return numbers(value);
  }

  private InputException severalRoutes(int line) {
    return file.error(
        line, "a second route starts here, but a plan is for one vehicle; give one route a file");
  }

  private boolean figure(String name, ResultLabel label, String value) {
    int line = number;
    Matcher lkh = PENALTY_AND_COST.matcher(value);
    InputValue figure =
        WrittenResult.number(lkh.matches() ? lkh.group(2) : value, why -> file.error(line, why));
    if (lkh.matches() && !lkh.group(1).matches("0+")) {
      result.passOver("penalty " + lkh.group(1));
    }
    try {
      result.put(name, label, figure);
      return true;
    } catch (InputException namedAsNotChecked) {
      return false;
    }
  }

  /** Takes a text that is mostly numbers; a word among them is then an error, later. */
  private boolean numbers(String text) {
    // TSPLIB ends a tour with -1, which must not be read as a dash before node 1.
    String open = text.replaceFirst("(^|(?<=\\d)[ ,;]+)-1([ ,;]+-1)?[ ,;]*( EOF)?$", "");
    List<String> words = RouteText.words(open);
    if (2 * words.stream().filter(DecimalParser::isWellFormed).count() <= words.size()
        && !words.isEmpty()) {
      return false;
    }
    if (!words.isEmpty()) {
      if (ended && tsplib) {
        throw severalRoutes(number);
      }
      lines.add(new Line(number, words));
    }
    ended |= !open.equals(text);
    return true;
  }

  private WrittenResult finish() {
    List<Line> whole =
        lines.stream().filter(line -> line.words.size() > 1 && complete(line.words)).toList();
    if (whole.size() > 1) {
      throw severalRoutes(whole.get(1).number);
    }
    if (tsplib) {
      result.tsplibRoute(nodes());
      return result;
    }
    if (routes == 0) {
      takeCount();
    }
    if (!takeCost(true)) {
      takeCost(false);
    }
    return result.route(nodes());
  }

  /** Concorde, for one, writes the number of nodes in a line before them. */
  private void takeCount() {
    List<String> rest = words().subList(1, words().size());
    if (lines.get(0).words.equals(List.of(Integer.toString(rest.size())))
        && complete(rest)
        && !startsAtDepot(words())) {
      result.note("the first number, " + rest.size() + ", is read as the number of nodes");
      lines.remove(0);
    }
  }

  /**
   * A first or last number with no label is the cost if it stands in a line of its own beside a
   * longer one, or if it can be no node and the others are a whole route.
   */
  private boolean takeCost(boolean first) {
    List<String> all = words();
    int at = first ? 0 : lines.size() - 1;
    Line line = lines.get(at);
    String word = all.get(first ? 0 : all.size() - 1);
    List<String> rest = first ? all.subList(1, all.size()) : all.subList(0, all.size() - 1);
    if (rest.isEmpty() || !DecimalParser.isWellFormed(word) || startsAtDepot(all)) {
      return false;
    }
    boolean apart = line.words.size() == 1 && lines.size() < all.size();
    boolean noNode = !RouteText.isNode(word) || Double.parseDouble(word) > instance.size() + 1;
    if (!(complete(rest) ? apart || noNode : apart && noNode)) {
      return false;
    }
    List<String> kept = new ArrayList<>(line.words);
    kept.remove(first ? 0 : kept.size() - 1);
    lines.set(at, new Line(line.number, kept));
    result.put(word, ResultLabel.COST, new LiteralValue(word, why -> file.error(line.number, why)));
    return true;
  }

  private boolean complete(List<String> words) {
    return asRoute(words).isPresent();
  }

  private boolean startsAtDepot(List<String> words) {
    return asRoute(words).filter(route -> !route.turned()).isPresent();
  }

  private Optional<NumberedRoute> asRoute(List<String> words) {
    if (words.size() < instance.size() - 1 || !words.stream().allMatch(RouteText::isNode)) {
      return Optional.empty();
    }
    List<Integer> nodes = words.stream().map(word -> RouteText.node(word, file::error)).toList();
    return Optional.of(NumberedRoute.of(instance, nodes, false))
        .filter(route -> route.complete(instance.size()));
  }

  private List<String> words() {
    return lines.stream().flatMap(line -> line.words.stream()).toList();
  }

  private List<Integer> nodes() {
    List<Integer> nodes = new ArrayList<>();
    for (Line line : lines) {
      line.words.forEach(
          word -> nodes.add(RouteText.node(word, why -> file.error(line.number, why))));
    }
    return nodes;
  }
}
