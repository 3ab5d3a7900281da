package dev.pitstop.io.claim;

import dev.pitstop.io.model.SolutionFile;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.verify.Claim;
import dev.pitstop.verify.ClaimCheck;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A claim as a user gives it: a file of either kind, or a typed route. */
public final class ClaimInput {
  private static final Pattern CLAIM =
      Pattern.compile(
          "(?i)objective\\D{0,40}\\d|\\boptimal\\b"
              + "|^[#\\s]*(z|obj|cost|gap|[lu]b|((lower|upper|best|dual)[ _]?)?bound)[\\s:=]+-?\\d");
  private static final int HEAD = 200;

  private ClaimInput() {}

  /**
   * A result in JSON, or a solution of the exported model. A pipe can be read only once, so it is
   * not looked into but taken for JSON.
   */
  public static StatedClaims read(Instance instance, Path result) {
    boolean json =
        !Files.isRegularFile(result)
            || result.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.jsonl?")
            || TextFile.of(result).head(HEAD).strip().startsWith("{");
    return json ? ClaimJson.read(result) : solution(instance, result);
  }

  /** A route as typed, with the cheapest start of its stop if none is given. */
  public static StatedPlan plan(
      Instance instance, String route, @Nullable Integer stop, @Nullable BigDecimal start) {
    List<Integer> nodes = nodes(route);
    if (countsFromOne(nodes, instance.size())) {
      throw new InputException(
          "--route seems to number the depot 1, but here it is 0; take 1 from every node"
              + (stop == null ? "" : " and from --stop")
              + ", as in --route "
              + nodes.stream()
                  .map(node -> String.valueOf(node - 1))
                  .collect(Collectors.joining(",")));
    }
    if (stop == null) {
      return new StatedPlan(nodes, null, null);
    }
    return start == null
        ? ClaimCheck.withBestStart(instance, nodes, stop)
        : new StatedPlan(nodes, new StatedPlan.Stop(stop, start), null);
  }

  /** As in TSPLIB tours. Such a route names a node that does not exist, so it is never valid. */
  private static boolean countsFromOne(List<Integer> nodes, int size) {
    return nodes.get(0) == 1
        && nodes.stream().allMatch(node -> node >= 1 && node <= size)
        && nodes.stream().distinct().count() == size;
  }

  /** Routes are pasted from papers and logs, with brackets, dashes and arrows. */
  private static List<Integer> nodes(String text) {
    String between = "(?<=\\d)\\h*(?:-+>|[-\u2013\u2192>])\\h*(?=\\d)";
    List<String> words =
        Arrays.stream(text.replaceAll(between, ",").split("[\\s\\h,;\\[\\]()]+"))
            .filter(word -> !word.isEmpty())
            .toList();
    for (String word : words) {
      if (!word.matches("\\d{1,9}")) {
        throw new InputException("--route: " + UserText.quote(word) + " is not a node's number");
      }
    }
    if (words.isEmpty()) {
      throw new InputException("--route is empty; list the nodes, as in 0,3,1,2,0");
    }
    return words.stream().map(Integer::valueOf).toList();
  }

  /**
   * A solution of the exported model gives a plan. The model's objective may lie below the plan's
   * cost, so it is named and is no claim of z.
   */
  private static StatedClaims solution(Instance instance, Path file) {
    StatedClaims statement = new StatedClaims(Claim.of(SolutionFile.read(instance, file)));
    for (String line : TextFile.of(file).lines()) {
      if (CLAIM.matcher(line).find()) {
        statement.passOver(UserText.quote(line.strip().replaceAll("\\s+", " ")));
      }
    }
    if (!statement.passedOver().isEmpty()) {
      statement.note(
          "the file's objective and status are those of the model, whose cost curve may be an"
              + " approximation; to have them checked, give --claim and --optimal");
    }
    return statement;
  }
}
