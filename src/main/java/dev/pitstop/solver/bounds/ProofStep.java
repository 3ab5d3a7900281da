package dev.pitstop.solver.bounds;

import java.util.function.Supplier;

/** One step by which a certificate shrinks the windows or the arcs of a query. */
public sealed interface ProofStep {
  /** A window opens later (side 2·node) or closes earlier (side 2·node + 1). */
  record Narrowing(int side, long ticks) implements ProofStep {}

  /** From here on the claim is only that no schedule is back by this earlier time. */
  record EarlierDeadline(long deadline) implements ProofStep {}

  /** Removes arcs by their Held–Karp reduced cost. The cuts are large, so they are listed late. */
  record HeldKarpFixing(Supplier<IntegerDuals> duals) implements ProofStep {}
}
