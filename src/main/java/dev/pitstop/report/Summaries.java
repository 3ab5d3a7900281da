package dev.pitstop.report;

import dev.pitstop.io.result.CertificateOutcome;
import dev.pitstop.report.table.Figures;
import dev.pitstop.report.table.Table;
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
record Summaries(Batch batch, double shift) {
  /** The runs of one solver, in one set or in all. */
  private record Group(String set, String solver, List<Entry> runs) {
    long count(Predicate<Entry> test) {
      return runs.stream().filter(test).count();
    }

    Sample sample(Function<Entry, @Nullable Double> figure) {
      return Sample.of(runs, figure);
    }

    Sample proofs(BiFunction<Entry, CertificateOutcome, @Nullable Double> figure) {
      return sample(
          entry -> {
            CertificateOutcome outcome = entry.run().stored().certificate();
            return outcome == null ? null : figure.apply(entry, outcome);
          });
    }
  }

  Table bySolver() {
    Sheet<Group> sheet = new Sheet<>(groups("", batch.entries()));
    counts(sheet);
    sheet.group("From best");
    meanAndWorst(sheet, Entry::distance);
    times(sheet);
    sheet.group("Integral (s)");
    sheet.number("primal", group -> group.sample(Integrals::primal).mean(), Figures::seconds);
    sheet.number("dual", group -> group.sample(Integrals::dual).mean(), Figures::seconds);
    sheet.note(
        "From best: z above the least known cost. Integrals: that distance summed over time.");
    return sheet.table("Summary by solver");
  }

  Table bySet() {
    Sheet<Group> sheet = setSheet(batch.entries());
    counts(sheet);
    if (sheet.any(group -> group.count(entry -> entry.distanceFromKnown() != null) > 0)) {
      sheet.group("From known");
      meanAndWorst(sheet, Entry::distanceFromKnown);
      sheet.note("From known: z against the known values given to the batch, where there is one.");
    }
    times(sheet);
    return sheet.table("Summary by set");
  }

  /** Has rows only for the sets and solvers with certificates. */
  Table certificates() {
    Sheet<Group> sheet =
        setSheet(
            batch.entries().stream()
                .filter(entry -> entry.run().stored().certificate() != null)
                .toList());
    sheet.text("Solver", Group::solver);
    sheet.count("Written", group -> group.runs().size());
    sheet.count("Verified", group -> group.count(Summaries::certified));
    sheet.group("Size");
    BiFunction<Entry, CertificateOutcome, @Nullable Double> size =
        (entry, proof) -> (double) proof.bytes();
    sheet.number("median", group -> group.proofs(size).median(), Figures::bytes);
    sheet.number("max", group -> group.proofs(size).max(), Figures::bytes);
    sheet.group("Check (s)");
    BiFunction<Entry, CertificateOutcome, @Nullable Double> check =
        (entry, proof) -> certified(entry) ? proof.checkSeconds() : null;
    sheet.number("median", group -> group.proofs(check).median(), Figures::seconds);
    sheet.number("max", group -> group.proofs(check).max(), Figures::seconds);
    sheet.group("Check / solve");
    BiFunction<Entry, CertificateOutcome, @Nullable Double> ratio =
        (entry, proof) ->
            certified(entry) && entry.seconds() > 0 ? proof.checkSeconds() / entry.seconds() : null;
    sheet.number("median", group -> group.proofs(ratio).median(), x -> Figures.fixed(x, 2));
    sheet.number("max", group -> group.proofs(ratio).max(), x -> Figures.fixed(x, 2));
    sheet.note(
        "Times are over the verified certificates. A solve includes writing its certificate.");
    return sheet.table("Certificates");
  }

  /** Whether the run's certificate was checked, and proves all that it claims. */
  static boolean certified(Entry entry) {
    CertificateOutcome proof = entry.run().stored().certificate();
    return proof != null
        && !entry.run().failed()
        && (proof.provenInfeasible() || proof.provenLowerBound() != null);
  }

  private Sheet<Group> setSheet(List<Entry> runs) {
    List<Group> groups = new ArrayList<>();
    Batch.group(runs, Entry::set).forEach((set, own) -> groups.addAll(groups(set, own)));
    if (Batch.group(runs, Entry::set).size() > 1) {
      groups.addAll(groups("(all)", runs));
    }
    Sheet<Group> sheet = new Sheet<>(groups);
    sheet.text("Set", Group::set);
    return sheet;
  }

  private List<Group> groups(String set, List<Entry> runs) {
    return batch.bySolver(runs).entrySet().stream()
        .map(own -> new Group(set, own.getKey(), own.getValue()))
        .toList();
  }

  private static void counts(Sheet<Group> sheet) {
    sheet.text("Solver", Group::solver);
    sheet.count("Runs", group -> group.runs().size());
    sheet.count("Closed", group -> group.count(entry -> entry.run().closed()));
    sheet.count("Plan", group -> group.count(entry -> entry.bounds().z() != null));
    countIfAny(sheet, "Infeasible", entry -> entry.run().infeasible());
    countIfAny(sheet, "Errors", Entry::broke);
    countIfAny(sheet, "FAILED", entry -> entry.run().failed());
    sheet.group("Gap");
    sheet.number("mean", group -> group.sample(entry -> entry.bounds().gap()).mean(), Figures::gap);
    sheet.number("worst", group -> group.sample(entry -> entry.bounds().gap()).max(), Figures::gap);
    sheet.note(
        "Closed: proven optimal or infeasible. Gaps and distances are over the runs that have one.");
  }

  private static void countIfAny(Sheet<Group> sheet, String title, Predicate<Entry> test) {
    if (sheet.any(group -> group.count(test) > 0)) {
      sheet.count(title, group -> group.count(test));
    }
  }

  private static void meanAndWorst(Sheet<Group> sheet, Function<Entry, @Nullable Double> figure) {
    sheet.number("mean", group -> group.sample(figure).mean(), Figures::difference);
    sheet.number("worst", group -> group.sample(figure).max(), Figures::difference);
  }

  private void times(Sheet<Group> sheet) {
    sheet.group("Time (s)");
    sheet.number("median", group -> group.sample(Entry::seconds).median(), Figures::seconds);
    sheet.number("max", group -> group.sample(Entry::seconds).max(), Figures::seconds);
    sheet.number(
        "SGM",
        group -> group.sample(Entry::chargedSeconds).shiftedGeometricMean(shift),
        Figures::seconds);
    sheet.note(
        "SGM: geometric mean with a shift of "
            + Figures.plain(shift)
            + " s, in which a run that did not close counts at its time limit.");
  }
}
