package dev.pitstop.cli.solve;

import dev.pitstop.io.claim.ClaimInput;
import dev.pitstop.io.claim.StatedClaims;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.verify.Claim;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The claim to check: from a file, from flags, or from both. */
final class ClaimOptions {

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
            ? ClaimInput.read(instance, result)
            : new StatedClaims(
                route == null
                    ? Claim.NONE
                    : Claim.of(ClaimInput.plan(instance, route, stop, start)));
    stated.override(z, lowerBound, optimal);
    return stated;
  }
}
