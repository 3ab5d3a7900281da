package dev.pitstop.report;

import static dev.pitstop.text.NumberText.count;

import dev.pitstop.audit.Finding;
import dev.pitstop.report.table.Table;
import dev.pitstop.report.table.TableBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The audit in words. */
final class AuditText {
  private final ReportRuns batch;
  private final boolean repeated;

  private record Item(RunEntry entry, Finding finding) {}

  AuditText(ReportRuns batch) {
    this.batch = batch;
    this.repeated = batch.repeated();
  }

  /** The verdict, with every contradiction. */
  ReportNotice verdict() {
    List<String> contradictions = lines(Finding.Kind::contradiction);
    if (!contradictions.isEmpty()) {
      long failed = runs(entry -> entry.run().failed());
      return new ReportNotice(
          "AUDIT FAILED: "
              + count(contradictions.size(), "contradiction")
              + (failed == 0 ? "." : "; the figures of " + count(failed, "run") + " are left out."),
          contradictions);
    }
    List<String> done = new ArrayList<>();
    long plans = runs(entry -> entry.result().plan() != null);
    long priced = runs(entry -> entry.run().priced());
    done.add((priced < plans ? priced + " of " : "") + count(plans, "plan") + " priced again");
    long known = runs(entry -> entry.run().stored().known() != null);
    if (known > 0) {
      done.add(count(known, "run") + " held against known values");
    }
    long certified = runs(RunEntry::certified);
    done.add(certified == 0 ? "no bound certified" : count(certified, "certificate") + " verified");
    boolean whole = lines(kind -> kind == Finding.Kind.UNCHECKED).isEmpty();
    return new ReportNotice(
        (whole ? "Audit passed" : "Audit incomplete")
            + ": no contradiction in "
            + count(batch.all().size(), "run")
            + " ("
            + String.join(", ", done)
            + ").",
        List.of());
  }

  /** All that is worth knowing and is no contradiction. */
  List<ReportNotice> notes() {
    List<String> errors =
        batch.entries().stream()
            .filter(RunEntry::broke)
            .map(entry -> name(entry) + ": " + entry.result().error())
            .toList();
    return Stream.of(
            new ReportNotice("Not checked:", lines(kind -> kind == Finding.Kind.UNCHECKED)),
            new ReportNotice("Ended in an error:", errors),
            new ReportNotice("Better than known:", lines(kind -> kind == Finding.Kind.IMPROVEMENT)),
            new ReportNotice(
                "Estimates above the optimum, which is no failure:",
                lines(kind -> kind == Finding.Kind.HIGH_ESTIMATE)))
        .filter(notice -> !notice.lines().isEmpty())
        .toList();
  }

  Table table() {
    TableBuilder<Item> table = new TableBuilder<>(items());
    table.text("Instance", item -> item.entry().instance());
    table.text("Solver", item -> item.entry().solver());
    table.text("Seed", item -> item.entry().trial());
    table.text("Kind", item -> item.finding().kind().name());
    table.text("Finding", item -> item.finding().message());
    return table.build("Findings of the audit");
  }

  private List<Item> items() {
    return batch.all().stream()
        .flatMap(entry -> entry.run().findings().stream().map(finding -> new Item(entry, finding)))
        .sorted(Comparator.comparing(item -> item.finding().kind()))
        .toList();
  }

  private List<String> lines(Predicate<Finding.Kind> wanted) {
    return items().stream()
        .filter(item -> wanted.test(item.finding().kind()))
        .map(item -> subject(item) + ": " + item.finding().message())
        .toList();
  }

  /** A finding about a known value alone does not start with the name of a solver. */
  private String subject(Item item) {
    boolean ofTable =
        item.finding().kind() == Finding.Kind.FALSE_KNOWN_VALUE
            && !item.finding().message().startsWith("its plan ");
    return ofTable ? item.entry().instance() : name(item.entry());
  }

  private String name(RunEntry entry) {
    return entry.solver() + " on " + entry.instance() + (repeated ? ", seed " + entry.trial() : "");
  }

  private long runs(Predicate<RunEntry> test) {
    return batch.all().stream().filter(test).count();
  }
}
