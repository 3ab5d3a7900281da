package dev.pitstop.cli.solve;

import dev.pitstop.io.claim.ClaimJson;
import dev.pitstop.io.claim.SolutionClaims;
import dev.pitstop.io.claim.StatedClaims;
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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The claim to check: from a file, from flags, or from both. */
final class ClaimOptions {
  private static final int HEAD = 200;

  @Option(
      names = "--route",
      paramLabel = "NODES",
      description = "The route, as in 0,3,1,2,0 or '3 1 2', in place of RESULT.")
  private @Nullable String route;

  @Option(
      names = "--stop",
      paramLabel = "NODE",
      description = "Where the route stops for maintenance (default: no stop).")
  private @Nullable Integer stop;

  @Option(
      names = "--start",
      paramLabel = "TIME",
      description = "When maintenance starts (default: when it costs least).")
  private @Nullable BigDecimal start;

  @Option(names = "--claim", paramLabel = "Z", description = "The claimed cost of the plan.")
  private @Nullable BigDecimal z;

  @Option(names = "--lower-bound", paramLabel = "L", description = "The claimed lower bound.")
  private @Nullable BigDecimal lowerBound;

  @Option(names = "--optimal", description = "Claim that the plan is optimal.")
  private boolean optimal;

  /** The flags' figures take the place of the file's. */
  StatedClaims statement(Instance instance, @Nullable Path result, boolean certified) {
    if (route != null && result != null) {
      throw new InputException("give either a RESULT file or --route, not both");
    }
    if (route == null && stop != null) {
      throw new InputException("--stop needs --route");
    }
    if (stop == null && start != null) {
      throw new InputException("--start needs --stop, the node where maintenance is done");
    }
    if (route == null && result == null && (!certified || z != null || optimal)) {
      throw new InputException("there is no plan to check; give a RESULT file or --route");
    }
    StatedClaims stated =
        result != null
            ? read(instance, result)
            : new StatedClaims(route == null ? Claim.NONE : Claim.of(plan(instance, nodes(route))));
    stated.override(z, lowerBound, optimal);
    return stated;
  }

  /** A pipe can be read only once, so it is not looked into but taken for JSON. */
  private static StatedClaims read(Instance instance, Path result) {
    boolean json =
        !Files.isRegularFile(result)
            || result.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.jsonl?")
            || TextFile.of(result).head(HEAD).strip().startsWith("{");
    return json ? ClaimJson.read(result) : SolutionClaims.read(instance, result);
  }

  private StatedPlan plan(Instance instance, List<Integer> nodes) {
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
}
