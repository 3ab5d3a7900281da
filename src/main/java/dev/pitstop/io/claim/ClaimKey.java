package dev.pitstop.io.claim;

import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.verify.Claim;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parts of a claim, and the names that other programs give them. */
enum ClaimKey {
  Z("z", "objective obj objval objvalue objectivevalue cost totalcost"),
  UPPER_BOUND("upperBound", "ub primalbound"),
  LOWER_BOUND("lowerBound", "lb bound bestbound objbound dualbound bestobjectivebound"),
  GAP("gap", "mipgap relativegap optimalitygap"),
  STATUS("status", "optimal isoptimal provenoptimal infeasible isinfeasible proveninfeasible"),
  HASH("instanceHash", ""),
  DURATION("duration", "makespan");

  private final String key;

  /** Folded names, with a space between them. */
  private final String aliases;

  ClaimKey(String key, String aliases) {
    this.key = key;
    this.aliases = aliases;
  }

  /** Its name in a result. */
  String key() {
    return key;
  }

  /** The part that a name stands for, in any case and spelling, or null. */
  static @Nullable ClaimKey named(String name) {
    String folded = UserText.fold(name);
    return Arrays.stream(values())
        .filter(part -> UserText.fold(part.key).equals(folded) || part.hasAlias(folded))
        .findFirst()
        .orElse(null);
  }

  private boolean hasAlias(String folded) {
    return !folded.isEmpty() && List.of(aliases.split(" ", -1)).contains(folded);
  }

  /** What a claim says of this part: a figure, a text or null. */
  @Nullable Object in(Claim claim) {
    StatedPlan plan = claim.plan();
    return switch (this) {
      case Z -> claim.z();
      case UPPER_BOUND -> claim.upperBound();
      case LOWER_BOUND -> claim.lowerBound();
      case GAP -> claim.gap();
      case STATUS -> claim.status();
      case HASH -> claim.instanceHash();
      case DURATION -> plan == null ? null : plan.duration();
    };
  }

  /** A claim with this part changed. Only one with a plan can take a duration. */
  Claim set(Claim claim, Object value) {
    StatedPlan plan = claim.plan();
    if (this == DURATION) {
      StatedPlan old = Objects.requireNonNull(plan);
      plan = new StatedPlan(old.route(), old.maintenance(), (BigDecimal) value);
    }
    return new Claim(
        plan,
        this == Z ? (BigDecimal) value : claim.z(),
        this == UPPER_BOUND ? (BigDecimal) value : claim.upperBound(),
        this == LOWER_BOUND ? (BigDecimal) value : claim.lowerBound(),
        this == GAP ? (BigDecimal) value : claim.gap(),
        this == STATUS ? (String) value : claim.status(),
        this == HASH ? (String) value : claim.instanceHash());
  }
}
