package dev.pitstop.io.model;

import dev.pitstop.io.text.TextFile;
import dev.pitstop.text.DecimalParser;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of the variables that make up a plan, out of any solver's solution file. */
final class SolutionValues {
  private static final Pattern NAME = Pattern.compile("x_\\d{1,9}_\\d{1,9}|m_\\d{1,9}|pi");
  private static final Pattern XML_VARIABLE =
      Pattern.compile("<variable\\s[^<>]*>|</CPLEXSolution>");
  private static final Pattern XML_ATTRIBUTE =
      Pattern.compile("\\b(name|value)\\s*=\\s*[\"']([^\"']*)[\"']");
  private static final Pattern NO_SOLUTION =
      Pattern.compile(
          "(?i)(integer )?infeasible\\b.*|unbounded\\b.*|stopped .*no integer solution.*"
              + "|(model )?status ?: +(integer )?(empty|undefined|infeasible).*"
              + "|solution status: infeasible|no solution available|none");

  /** HiGHS lists dual values and the basis under the same names, after one of these lines. */
  private static final Pattern END_OF_VALUES =
      Pattern.compile("# (Rows \\d+|Dual solution values|Basis)");

  private static final int LONGEST_SHOWN = 64;

  private final TextFile file;
  private final Map<String, VariableValue> values = new LinkedHashMap<>();

  /** A variable's value, and the line that gives it. */
  record VariableValue(double number, int line) {}

  private SolutionValues(TextFile file) {
    this.file = file;
  }

  static Map<String, VariableValue> read(TextFile file) {
    SolutionValues reader = new SolutionValues(file);
    String text = file.text();
    if (text.contains("<CPLEXSolution")) {
      reader.readXml(text);
    } else {
      reader.readLines(text.lines().map(SolutionValues::words).toList());
    }
    return reader.values;
  }

  private static List<String> words(String line) {
    StringBuilder plain = new StringBuilder();
    line.chars().forEach(c -> plain.append(TextFile.isBlank((char) c) ? ' ' : (char) c));
    // A star marks an integer column in glpsol's report, and two a violated bound in CBC's.
    return Arrays.stream(plain.toString().split(" +"))
        .filter(word -> !word.isEmpty() && !word.equals("*") && !word.equals("**"))
        .toList();
  }

  /** Of a pool of solutions the first, which is the incumbent. */
  private void readXml(String text) {
    Matcher tags = XML_VARIABLE.matcher(text);
    int line = 1;
    int counted = 0;
    while (tags.find()) {
      if (tags.group().startsWith("</")) {
        return;
      }
      line += (int) text.substring(counted, tags.start()).chars().filter(c -> c == '\n').count();
      counted = tags.start();
      Map<String, String> attributes = new HashMap<>();
      XML_ATTRIBUTE
          .matcher(tags.group())
          .results()
          .forEach(found -> attributes.put(found.group(1), found.group(2)));
      String name = attributes.getOrDefault("name", "");
      if (NAME.matcher(name).matches()) {
        put(name, attributes.getOrDefault("value", ""), line);
      }
    }
    throw file.error("</CPLEXSolution> is missing, so the file is cut off");
  }

  private void readLines(List<List<String>> lines) {
    boolean nameLast = false;
    for (int index = 0; index < lines.size(); index++) {
      List<String> words = lines.get(index);
      String line = String.join(" ", words);
      int number = index + 1;
      if (END_OF_VALUES.matcher(line).matches()) {
        return;
      }
      refuseIfNoValues(line, number);
      nameLast |= line.startsWith("Index Status Lower Upper Primal");
      int at = nameLast ? words.size() - 1 : line.matches("\\d+ .*") ? 1 : 0;
      if (words.isEmpty() || !NAME.matcher(words.get(at)).matches()) {
        continue;
      }
      String value;
      if (nameLast) {
        // HiGHS's table: index, a status that may be blank, lower, upper, primal.
        int primal = words.size() > 1 && words.get(1).matches("[A-Z]{2}") ? 4 : 3;
        value = primal < at ? words.get(primal) : "";
      } else if (at + 1 < words.size()) {
        value = words.get(at + 1);
      } else {
        // glpsol goes on in the next line after a long name.
        boolean wrapped = at == 1 && number < lines.size() && !lines.get(number).isEmpty();
        value = wrapped ? lines.get(number).get(0) : "";
      }
      put(words.get(at), value, number);
    }
  }

  private void refuseIfNoValues(String line, int number) {
    if (NO_SOLUTION.matcher(line).matches()) {
      throw file.error(number, "the solver found no solution, so there is no plan to check");
    }
    if (line.matches("s (mip|bas|ipt) \\d+ \\d+ .*")) {
      throw file.error(number, "glpsol's -w format has no names; write the solution with -o");
    }
    if (line.equals("Status: OPTIMAL")) {
      throw file.error(number, "this solves the LP relaxation only; run glpsol without --nomip");
    }
  }

  private void put(String name, String text, int line) {
    BigDecimal exact = DecimalParser.parse(text);
    double number = exact == null ? Double.NaN : exact.doubleValue();
    if (!Double.isFinite(number)) {
      String shown = text.substring(0, Math.min(text.length(), LONGEST_SHOWN));
      throw file.error(
          line, name + " is '" + shown + "'; it must be a number, with a decimal point");
    }
    VariableValue earlier = values.put(name, new VariableValue(number, line));
    if (earlier != null) {
      throw file.error(
          line,
          name + " already has a value in line " + earlier.line() + "; give one solution a file");
    }
  }
}
