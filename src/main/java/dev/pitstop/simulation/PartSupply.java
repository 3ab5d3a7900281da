package dev.pitstop.simulation;

import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.AgeReplacement;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.HeldOutFits;
import dev.pitstop.prognostics.ModelFit;
import dev.pitstop.prognostics.Readings;
import java.util.ArrayList;
import java.util.List;

/**
 * The parts that one vehicle wears out in turn, each held out of all that plans for it. None is
 * used twice.
 *
 * @param neverFailed the units drawn whose life is unknown, so that no plan can be judged on them
 */
public record PartSupply(List<Part> parts, int neverFailed) {
  /**
   * One unit of the histories.
   *
   * @param readings all of them; a planner is shown only those up to its morning
   * @param model fitted to the other units
   * @param bestAge for periodic maintenance, from the other units' lives
   */
  public record Part(Readings readings, double life, DegradationModel model, double bestAge) {}

  public PartSupply {
    parts = List.copyOf(parts);
  }

  /** Draws at most some number of parts, in an order given by a seed. */
  public static PartSupply of(HeldOutFits fits, SimulationProtocol protocol, int most, long seed) {
    List<Part> parts = new ArrayList<>();
    int neverFailed = 0;
    for (int unit : Cohort.order(fits.histories().size(), most, seed)) {
      double life = fits.whole().lives().get(unit).orElse(0);
      if (parts.size() == most) {
        break;
      } else if (life == 0) {
        neverFailed++;
      } else {
        ModelFit others = fits.without(unit);
        double age =
            AgeReplacement.bestAge(
                others.completedLives(), protocol.plannedCost(), protocol.failureCost());
        parts.add(new Part(fits.histories().get(unit), life, others.model(), age));
      }
    }
    PartSupply supply = new PartSupply(parts, neverFailed);
    if (parts.size() < 2) {
      throw new InputException(
          "a comparison needs at least 2 units that failed. " + supply.account());
    }
    return supply;
  }

  /** The mean of the true lives. */
  public double meanLife() {
    return parts.stream().mapToDouble(Part::life).average().orElseThrow();
  }

  /** Sentences on how many units take part, and why others do not. */
  public String account() {
    return "Held-out parts: "
        + parts.size()
        + "."
        + (neverFailed == 0
            ? ""
            : " Left out because they never failed, which leaves the shorter lives: "
                + neverFailed
                + ".");
  }
}
