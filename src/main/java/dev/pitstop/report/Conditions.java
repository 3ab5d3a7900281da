package dev.pitstop.report;

import static dev.pitstop.report.table.Figures.count;

import dev.pitstop.report.table.Figures;
import dev.pitstop.solver.Environment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Under which conditions the runs were made, and where a comparison of them is not fair. */
record Conditions(Batch batch) {
  /** One line on the batch, its limits and its machines. */
  String description() {
    List<String> parts = new ArrayList<>();
    parts.add(
        count(batch.entries().size(), "run")
            + " of "
            + count(batch.solvers().size(), "solver")
            + " on "
            + count(batch.byInstance().size(), "instance"));
    for (Function<Entry, String> aspect :
        List.<Function<Entry, String>>of(
            Conditions::limits, Conditions::machine, Conditions::software)) {
      parts.add(String.join(" or ", Batch.group(batch.entries(), aspect).keySet()));
    }
    return String.join("; ", parts.stream().filter(part -> !part.isEmpty()).toList()) + ".";
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<Entry> all = batch.entries();
    warn(warnings, "the machines differ, so times do not compare", all, Conditions::machine);
    warn(warnings, "the limits differ", all, Conditions::limits);
    warn(warnings, "the versions differ", all, Conditions::software);
    Batch.group(all, entry -> entry.result().setup().solver())
        .forEach(
            (solver, runs) ->
                warn(
                    warnings,
                    solver + " ran on several back ends, which are shown apart",
                    runs,
                    entry -> entry.label().backend()));
    int instances = batch.byInstance().size();
    batch
        .bySolver()
        .forEach(
            (solver, runs) -> {
              int own = Batch.group(runs, Entry::instance).size();
              if (own < instances) {
                warnings.add(
                    solver
                        + " ran on only "
                        + own
                        + " of the "
                        + instances
                        + " instances, so its summary covers other ground");
              }
              if (Batch.group(runs, entry -> entry.instance() + "\n" + entry.trial()).size()
                  < runs.size()) {
                warnings.add(
                    solver + " has several runs of one instance and seed; all are counted");
              }
            });
    return warnings;
  }

  private static void warn(
      List<String> warnings, String what, List<Entry> runs, Function<Entry, String> aspect) {
    Map<String, List<Entry>> groups = Batch.group(runs, aspect);
    if (groups.size() > 1) {
      warnings.add(
          groups.entrySet().stream()
              .map(
                  group ->
                      (group.getKey().isEmpty() ? "not recorded" : group.getKey())
                          + " ("
                          + count(group.getValue().size(), "run")
                          + ")")
              .collect(Collectors.joining("; ", what + ": ", "")));
    }
  }

  private static String limits(Entry entry) {
    double limit = entry.result().setup().timeLimit();
    int threads = entry.result().setup().threads();
    return limit <= 0 ? "" : Figures.plain(limit) + " s and " + count(threads, "thread") + " a run";
  }

  private static String machine(Entry entry) {
    Environment place = entry.result().setup().environment();
    return place.cpu().isEmpty()
        ? ""
        : place.cpu() + ", " + count(place.cores(), "core") + ", " + place.os();
  }

  private static String software(Entry entry) {
    Environment place = entry.result().setup().environment();
    return place.product().isEmpty() ? "" : "Pitstop " + place.product() + ", " + place.jvm();
  }
}
