package dev.pitstop.simulation;

import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.LifeDistribution;
import dev.pitstop.prognostics.Readings;
import dev.pitstop.prognostics.VehicleCondition;
import java.util.Optional;

/**
 * All that a planner is told of a vehicle.
 *
 * @param model fitted to other vehicles only
 * @param readings the vehicle's own, none later than its departure
 * @param age its age at the departure
 */
public record DepartureState(DegradationModel model, Readings readings, double age) {
  /** Below this chance of having lasted since the last reading, the model holds failure overdue. */
  private static final double OVERDUE = 1e-6;

  public DepartureState {
    if (readings.age() > age) {
      throw new IllegalArgumentException("a planner must not see readings after the departure");
    }
  }

  /**
   * The life left at the departure, given that the vehicle has lasted since its last reading; empty
   * if its signal does not head for the threshold.
   */
  public Optional<LifeDistribution> remainingLife() {
    VehicleCondition condition = model.condition(readings);
    if (!condition.headsForFailure()) {
      return Optional.empty();
    }
    LifeDistribution life = condition.remainingLife();
    double gap = age - readings.age();
    double lasted = life.survival(gap);
    return Optional.of(lasted < OVERDUE ? time -> 0 : new Later(life, gap, lasted));
  }

  private record Later(LifeDistribution life, double gap, double lasted)
      implements LifeDistribution {
    @Override
    public double survival(double time) {
      return Math.min(1, life.survival(gap + time) / lasted);
    }

    @Override
    public double horizon() {
      return life.horizon();
    }
  }
}
