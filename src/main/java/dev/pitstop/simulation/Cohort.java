package dev.pitstop.simulation;

import dev.pitstop.problem.InputException;
import dev.pitstop.prognostics.DegradationModel;
import dev.pitstop.prognostics.HeldOutFits;
import dev.pitstop.prognostics.RangeChecks;
import dev.pitstop.prognostics.Readings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The vehicles of a comparison, each held out of the model that plans for it. None is used twice,
 * since a repeat would narrow the confidence intervals without adding evidence.
 *
 * @param neverFailed the units drawn whose life is unknown, so that no plan can be judged on them
 * @param failedEarly the units drawn that failed before the departure
 * @param unobserved the units drawn that have no reading by the departure
 */
public record Cohort(List<Vehicle> vehicles, int neverFailed, int failedEarly, int unobserved) {
  /** What the planners know of a vehicle, and its true age at failure, which they do not. */
  public record Vehicle(DepartureState departure, double life) {}

  public Cohort {
    vehicles = List.copyOf(vehicles);
  }

  /** Draws at most some number of vehicles from the histories, in an order given by a seed. */
  public static Cohort of(HeldOutFits fits, SimulationProtocol protocol, int most, long seed) {
    RangeChecks.require(most >= 2, "the number of runs", most, "at least 2");
    List<Readings> histories = fits.histories();
    List<OptionalDouble> lives = fits.whole().lives();
    List<Integer> order = order(histories.size(), most, seed);
    List<Vehicle> vehicles = new ArrayList<>();
    int neverFailed = 0;
    int failedEarly = 0;
    int unobserved = 0;
    for (int next = 0; next < order.size() && vehicles.size() < most; next++) {
      int unit = order.get(next);
      if (lives.get(unit).isEmpty()) {
        neverFailed++;
        continue;
      }
      DegradationModel model = fits.without(unit).model();
      double age = protocol.departureAge() * model.meanLife();
      double life = lives.get(unit).orElseThrow();
      if (life <= age) {
        failedEarly++;
      } else if (histories.get(unit).time(0) > age) {
        unobserved++;
      } else {
        vehicles.add(
            new Vehicle(new DepartureState(model, histories.get(unit).until(age), age), life));
      }
    }
    Cohort cohort = new Cohort(vehicles, neverFailed, failedEarly, unobserved);
    if (vehicles.size() < 2) {
      throw new InputException("a comparison needs at least 2 vehicles. " + cohort.account());
    }
    return cohort;
  }

  /** The units in the order in which at most some number of them are drawn. */
  static List<Integer> order(int units, int most, long seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, units).boxed().toList());
    if (most < units) {
      Collections.shuffle(order, new Random(seed));
    }
    return order;
  }

  /** The mean of the true lives. */
  public double meanLife() {
    return vehicles.stream().mapToDouble(Vehicle::life).average().orElseThrow();
  }

  /** Sentences on how many vehicles take part, and why others do not. */
  public String account() {
    String account = "Held-out vehicles: " + vehicles.size() + ".";
    if (failedEarly > 0) {
      account += " Failed before the departure, so not on the road: " + failedEarly + ".";
    }
    if (unobserved > 0) {
      account += " Left out for having no reading by the departure: " + unobserved + ".";
    }
    if (neverFailed > 0) {
      account +=
          " Left out because they never failed, which leaves the shorter lives: "
              + neverFailed
              + ".";
    }
    return account;
  }
}
