package dev.pitstop.solver.bounds;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A proof that no schedule of a query is back before a time. After its steps either a window is
 * empty, or no first move is left.
 *
 * @param bound that time
 * @param duals the completion bound that excludes the first moves, if the steps leave any
 */
public record DurationProof(
    long bound, List<ProofStep> steps, boolean emptiesWindow, @Nullable IntegerDuals duals) {
  /** The proof of a Held–Karp bound, by duals that hold after some steps. */
  public static DurationProof ofHeldKarp(long bound, List<ProofStep> before, HeldKarpDuals duals) {
    List<ProofStep> steps = new ArrayList<>(before);
    steps.add(new ProofStep.EarlierDeadline(bound - 1));
    steps.add(new ProofStep.HeldKarpFixing(duals::stated));
    return new DurationProof(bound, steps, false, null);
  }
}
