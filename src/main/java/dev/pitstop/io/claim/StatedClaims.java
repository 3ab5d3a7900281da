package dev.pitstop.io.claim;

import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.Instance;
import dev.pitstop.verify.Claim;
import dev.pitstop.verify.ClaimCheck;
import dev.pitstop.verify.ProofCheck;
import dev.pitstop.verify.Verdict;
import dev.pitstop.verify.Verification;
import dev.pitstop.verify.Violation;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a file and the flags say: a claim, the parts of it that they state a second time, and
 * what cannot be checked. Nothing that was read is dropped without being named.
 */
public final class StatedClaims {
  private Claim claim;
  private final List<Repeat> repeats = new ArrayList<>();
  private final List<String> aliases = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Set<String> passedOver = new LinkedHashSet<>();

  /** Another value for a part that the claim already has. */
  private record Repeat(String path, ClaimKey part, Object value) {}

  public StatedClaims(Claim claim) {
    this.claim = claim;
  }

  public Claim claim() {
    return claim;
  }

  /** Takes a part that stands under another name, or in another place, than a result's. */
  void add(String path, ClaimKey part, Object value) {
    aliases.add(UserText.quote(path));
    notes.add(UserText.quote(path) + " is read as " + part.key());
    Object stated = part.in(claim);
    if (stated == null) {
      claim = part.set(claim, value);
    } else if (!stated.equals(value)) {
      repeats.add(new Repeat(path, part, value));
    }
  }

  /** The keys that were taken as parts of the claim, though a result has no such key there. */
  List<String> aliases() {
    return aliases;
  }

  void passOver(String what) {
    passedOver.add(what);
  }

  void note(String note) {
    notes.add(note);
  }

  /** Puts the figures of the command line in place of the file's. */
  public void override(@Nullable BigDecimal z, @Nullable BigDecimal lowerBound, boolean optimal) {
    replace(ClaimKey.Z, z, "--claim");
    replace(ClaimKey.LOWER_BOUND, lowerBound, "--lower-bound");
    replace(ClaimKey.STATUS, optimal ? "OPTIMAL" : null, "--optimal");
  }

  private void replace(ClaimKey part, @Nullable Object value, String flag) {
    if (value == null) {
      return;
    }
    Object stated = part.in(claim);
    boolean implied = stated == null || stated.equals(value) || stated.equals("FEASIBLE");
    if (repeats.removeIf(repeat -> repeat.part() == part) || !implied) {
      passOver("the file's " + part.key() + " (replaced by " + flag + ")");
    }
    claim = part.set(claim, value);
  }

  /** Checks the claim, and then the claim with each repeated value in its place. */
  public Verification verify(Instance instance, @Nullable Path certificate) {
    Verification checked =
        certificate == null
            ? Verification.of(instance, claim)
            : Verification.of(instance, claim, certificate);
    Verdict first = checked.verdict();
    List<Violation> violations = new ArrayList<>(first.violations());
    Set<String> said = new LinkedHashSet<>(notes);
    said.addAll(first.notes());
    for (Repeat repeat : repeats) {
      Claim other = repeat.part().set(claim, repeat.value());
      Verdict verdict = ClaimCheck.check(instance, other);
      if (checked.boundChecked()) {
        verdict = ProofCheck.check(other, verdict, checked.provenBound());
      }
      said.addAll(verdict.notes());
      for (Violation violation : verdict.violations()) {
        if (!first.violations().contains(violation)) {
          String message = violation.message() + " (from " + UserText.quote(repeat.path()) + ")";
          violations.add(new Violation(violation.kind(), message));
        }
      }
    }
    Verdict whole = new Verdict(violations, List.copyOf(said), first.price());
    return new Verification(claim, whole, checked.certificate(), checked.provenBound());
  }

  /** The keys, lines and figures that were given, and that no check looks at. */
  public List<String> passedOver() {
    return List.copyOf(passedOver);
  }

  /** The parts that speak of all plans, if no valid certificate stands behind them. */
  public List<String> unproven(Verification checked) {
    if (checked.boundChecked()) {
      return List.of();
    }
    List<Claim> claims = new ArrayList<>(List.of(claim));
    repeats.forEach(repeat -> claims.add(repeat.part().set(claim, repeat.value())));
    List<String> parts = new ArrayList<>();
    for (ClaimKey part : List.of(ClaimKey.LOWER_BOUND, ClaimKey.GAP, ClaimKey.STATUS)) {
      if (claims.stream().anyMatch(one -> needsProof(part, part.in(one)))) {
        parts.add(part.key());
      }
    }
    return parts;
  }

  private static boolean needsProof(ClaimKey part, @Nullable Object value) {
    return value != null && part.set(Claim.NONE, value).needsProof();
  }
}
