package dev.pitstop.cli;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.report.table.Figures;
import dev.pitstop.verify.Claim;
import dev.pitstop.verify.Verdict;
import dev.pitstop.verify.Verification;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What {@code verify} prints: what was claimed, what holds, and what was not checked. */
final class VerdictText {
  private VerdictText() {}

  static String of(Instance instance, Verification checked) {
    Verdict verdict = checked.verdict();
    Facts facts = new Facts().add(instance);
    String claims = claims(checked.claim());
    if (!claims.isEmpty()) {
      facts.add("claimed", claims);
    }
    plan(checked.claim().plan(), verdict.price(), facts);
    facts.add("lower bound", bound(checked));
    verdict.notes().forEach(note -> facts.add("note", note));
    verdict.violations().forEach(violation -> facts.add("violation", violation.message()));
    return facts.add("verdict", conclusion(checked)).toString();
  }

  private static String claims(Claim claim) {
    StringJoiner all = new StringJoiner(", ");
    if (claim.status() != null) {
      all.add(claim.status());
    }
    figure(all, "z", claim.z());
    figure(all, "upper bound", claim.upperBound());
    figure(all, "lower bound", claim.lowerBound());
    figure(all, "gap", claim.gap());
    return all.toString();
  }

  private static void figure(StringJoiner all, String name, @Nullable BigDecimal value) {
    if (value != null) {
      all.add(name + " " + Facts.plain(value));
    }
  }

  private static void plan(@Nullable StatedPlan plan, Verdict.@Nullable Price price, Facts facts) {
    if (plan == null || price == null) {
      facts.add("plan", plan == null ? "none given" : "fails as stated");
      return;
    }
    StatedPlan.Stop stop = plan.maintenance();
    String maintenance =
        stop == null
            ? "no stop"
            : "maintenance at node " + stop.node() + " from " + Facts.plain(stop.start());
    facts.add("plan", "feasible: " + maintenance + ", back at " + Facts.plain(price.duration()));
    facts.add(
        "z",
        Facts.cost(price.z())
            + " = travel "
            + Facts.cost(price.travel())
            + " + maintenance "
            + Facts.cost(price.maintenance()));
  }

  private static String bound(Verification checked) {
    return switch (checked.certificate()) {
      case ABSENT -> "not checked: that takes a certificate (--certificate)";
      case REJECTED -> "not proven: the certificate was rejected";
      case PROVES_INFEASIBLE -> "the certificate proves that no plan exists";
      case PROVES_BOUND -> {
        Rational gap = checked.provenGap();
        yield Facts.lowerBound(Objects.requireNonNull(checked.provenBound()).toDouble())
            + ", proven by the certificate"
            + (gap == null ? "" : "; gap " + Figures.gap(gap.toDouble()));
      }
    };
  }

  private static String conclusion(Verification checked) {
    Verdict verdict = checked.verdict();
    boolean plan = verdict.price() != null;
    if (!verdict.holds()) {
      return "FAILED: " + Figures.count(verdict.violations().size(), "violation");
    }
    if (checked.certificate() == Verification.Certificate.PROVES_INFEASIBLE) {
      return "OK: the instance is proven infeasible";
    }
    if (checked.provenOptimal()) {
      return "OK: the plan is proven optimal";
    }
    if (checked.provenBound() != null) {
      return plan ? "OK: the plan holds, and the bound is proven" : "OK: the bound is proven";
    }
    if (!plan) {
      return "NOT CHECKED: there is neither a plan nor a certificate";
    }
    return checked.claim().needsProof()
        ? "OK for the plan and its cost; the lower bound and optimality were not checked"
        : "OK: the plan holds";
  }
}
