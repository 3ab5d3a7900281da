package dev.pitstop.report;

import dev.pitstop.io.result.CertificateOutcome;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableBuilder;
import dev.pitstop.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Statistics of runs, by solver and by set.
 *
 * @param shift seconds added to each time for the geometric mean
 */
record SummaryTables(ReportRuns batch, double shift) {
  /** The runs of one solver, in one set or in all. */
  private record Group(String set, String solver, List<RunEntry> runs) {
    long count(Predicate<RunEntry> test) {
      return runs.stream().filter(test).count();
    }

    Sample sample(Function<RunEntry, @Nullable Double> figure) {
      return Sample.of(runs, figure);
    }

    Sample proofs(BiFunction<RunEntry, CertificateOutcome, @Nullable Double> figure) {
      return sample(
          entry -> {
            CertificateOutcome outcome = entry.run().stored().certificate();
            return outcome == null ? null : figure.apply(entry, outcome);
          });
    }
  }

  Table bySolver() {
    TableBuilder<Group> sheet = new TableBuilder<>(groups("", batch.entries()));
    counts(sheet);
    sheet.group("From best");
    meanAndWorst(sheet, RunEntry::distance);
    times(sheet);
    sheet.group("Integral (s)");
    sheet.number(
        "primal", group -> group.sample(BoundIntegrals::primal).mean(), NumberText::seconds);
    sheet.number("dual", group -> group.sample(BoundIntegrals::dual).mean(), NumberText::seconds);
    sheet.note(
        "From best: z above the least known cost. Integrals: that distance summed over time.");
    return sheet.table("Summary by solver");
  }

  Table bySet() {
    TableBuilder<Group> sheet = setSheet(batch.entries());
    counts(sheet);
    if (sheet.any(group -> group.count(entry -> entry.distanceFromKnown() != null) > 0)) {
      sheet.group("From known");
      meanAndWorst(sheet, RunEntry::distanceFromKnown);
      sheet.note("From known: z against the known values given to the batch, where there is one.");
    }
    times(sheet);
    return sheet.table("Summary by set");
  }

  /** Has rows only for the sets and solvers with certificates. */
  Table certificates() {
    TableBuilder<Group> sheet =
        setSheet(
            batch.entries().stream()
                .filter(entry -> entry.run().stored().certificate() != null)
                .toList());
    sheet.text("Solver", Group::solver);
    sheet.count("Written", group -> group.runs().size());
    sheet.count("Verified", group -> group.count(SummaryTables::certified));
    sheet.group("Size");
    BiFunction<RunEntry, CertificateOutcome, @Nullable Double> size =
        (entry, proof) -> (double) proof.bytes();
    sheet.number("median", group -> group.proofs(size).median(), NumberText::bytes);
    sheet.number("max", group -> group.proofs(size).max(), NumberText::bytes);
    sheet.group("Check (s)");
    BiFunction<RunEntry, CertificateOutcome, @Nullable Double> check =
        (entry, proof) -> certified(entry) ? proof.checkSeconds() : null;
    sheet.number("median", group -> group.proofs(check).median(), NumberText::seconds);
    sheet.number("max", group -> group.proofs(check).max(), NumberText::seconds);
    sheet.group("Check / solve");
    BiFunction<RunEntry, CertificateOutcome, @Nullable Double> ratio =
        (entry, proof) ->
            certified(entry) && entry.seconds() > 0 ? proof.checkSeconds() / entry.seconds() : null;
    sheet.number("median", group -> group.proofs(ratio).median(), x -> NumberText.fixed(x, 2));
    sheet.number("max", group -> group.proofs(ratio).max(), x -> NumberText.fixed(x, 2));
    sheet.note(
        "Times are over the verified certificates. A solve includes writing its certificate.");
    return sheet.table("Certificates");
  }

  /** Whether the run's certificate was checked, and proves all that it claims. */
  static boolean certified(RunEntry entry) {
    CertificateOutcome proof = entry.run().stored().certificate();
    return proof != null
        && !entry.run().failed()
        && (proof.provenInfeasible() || proof.provenLowerBound() != null);
  }

  private TableBuilder<Group> setSheet(List<RunEntry> runs) {
    List<Group> groups = new ArrayList<>();
    ReportRuns.group(runs, RunEntry::set).forEach((set, own) -> groups.addAll(groups(set, own)));
    if (ReportRuns.group(runs, RunEntry::set).size() > 1) {
      groups.addAll(groups("(all)", runs));
    }
    TableBuilder<Group> sheet = new TableBuilder<>(groups);
    sheet.text("Set", Group::set);
    return sheet;
  }

  private List<Group> groups(String set, List<RunEntry> runs) {
    return batch.bySolver(runs).entrySet().stream()
        .map(own -> new Group(set, own.getKey(), own.getValue()))
        .toList();
  }

  private static void counts(TableBuilder<Group> sheet) {
    sheet.text("Solver", Group::solver);
    sheet.count("Runs", group -> group.runs().size());
    sheet.count("Closed", group -> group.count(entry -> entry.run().closed()));
    sheet.count("Plan", group -> group.count(entry -> entry.bounds().z() != null));
    countIfAny(sheet, "Infeasible", entry -> entry.run().infeasible());
    countIfAny(sheet, "Errors", RunEntry::broke);
    countIfAny(sheet, "FAILED", entry -> entry.run().failed());
    sheet.group("Gap");
    sheet.number(
        "mean", group -> group.sample(entry -> entry.bounds().gap()).mean(), NumberText::gap);
    sheet.number(
        "worst", group -> group.sample(entry -> entry.bounds().gap()).max(), NumberText::gap);
    sheet.note(
        "Closed: proven optimal or infeasible. Gaps and distances are over the runs that have one.");
  }

  private static void countIfAny(
      TableBuilder<Group> sheet, String title, Predicate<RunEntry> test) {
    if (sheet.any(group -> group.count(test) > 0)) {
      sheet.count(title, group -> group.count(test));
    }
  }

  private static void meanAndWorst(
      TableBuilder<Group> sheet, Function<RunEntry, @Nullable Double> figure) {
    sheet.number("mean", group -> group.sample(figure).mean(), NumberText::difference);
    sheet.number("worst", group -> group.sample(figure).max(), NumberText::difference);
  }

  private void times(TableBuilder<Group> sheet) {
    sheet.group("Time (s)");
    sheet.number("median", group -> group.sample(RunEntry::seconds).median(), NumberText::seconds);
    sheet.number("max", group -> group.sample(RunEntry::seconds).max(), NumberText::seconds);
    sheet.number(
        "SGM",
        group -> group.sample(RunEntry::chargedSeconds).shiftedGeometricMean(shift),
        NumberText::seconds);
    sheet.note(
        "SGM: geometric mean with a shift of "
            + NumberText.plain(shift)
            + " s, in which a run that did not close counts at its time limit.");
  }
}
