package dev.pitstop.cli.instance;

import dev.pitstop.generate.CurveRecipe;
import dev.pitstop.generate.InstanceRecipe;
import dev.pitstop.problem.InputException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code make} adds to a network. An instance given as the network supplies the defaults. */
final class InstanceOptions {

  @Option(
      names = "--nodes",
      split = ",",
      paramLabel = "NODE",
      description =
          "Capable nodes, by position (the depot is 0) or name. Default: those that a customer"
              + " table marks.")
  private @Nullable List<String> nodes;

  @Option(
      names = {"--medians", "--p-median"},
      paramLabel = "P",
      description = "Choose P capable customers by p-median instead.")
  private @Nullable Integer medians;

  @Option(names = "--duration", paramLabel = "T", description = "How long a stop takes.")
  private @Nullable BigDecimal duration;

  @Option(
      names = "--rate",
      paramLabel = "R",
      description = "Cost per unit of route duration (default 0.72; 1 with no maintenance).")
  private @Nullable BigDecimal rate;

  @Option(
      names = "--ignore-depot-window",
      description = "Let the vehicle return after the depot closes, as the paper does.")
  private boolean ignoreDepotWindow;

  @Option(
      names = {"--curve", "--forecast"},
      paramLabel = "FILE",
      description = "The cost curve: a CSV of time and cost, or the JSON that forecast writes.")
  private @Nullable Path file;

  @Mixin private LifeOptions life;

  @Option(
      names = "--dip",
      paramLabel = "F",
      description = "Stretch the curve to be cheapest at the fraction F of the depot's window.")
  private @Nullable BigDecimal dip;

  @Option(
      names = "--least-cost",
      paramLabel = "C",
      description = "Multiply the curve so that its least cost is C.")
  private @Nullable BigDecimal leastCost;

  InstanceRecipe recipe() {
    if (life.isAsked() && file != null) {
      throw new InputException("--curve, --life and --model each give the curve; keep one");
    }
    CurveRecipe.Source source = file != null ? CurveRecipe.Source.read(file) : life.source();
    return new InstanceRecipe(
        nodes, medians, duration, rate, ignoreDepotWindow, new CurveRecipe(source, dip, leastCost));
  }
}
