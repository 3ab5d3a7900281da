package dev.pitstop.solver.exact;

import dev.pitstop.solver.bounds.DurationProof;
import dev.pitstop.solver.bounds.IntegerDuals;
import dev.pitstop.solver.bounds.ProofStep;
import dev.pitstop.solver.bounds.SearchGraph;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The bytes of one record of a certificate, in the format of docs/certificate-format.md. */
final class RecordEncoder {
  private static final int EMPTY_WINDOW = 1;
  private static final int FORWARD = 2;
  private static final int BACKWARD = 3;

  /** The steps other than narrowing are numbered after the sides of the windows. */
  private static final int EARLIER_DEADLINE = 0;

  private static final int HELD_KARP_FIXING = 1;

  private final int size;
  private byte[] bytes = new byte[1024];
  private int length;

  private RecordEncoder(int size, int kind, FeasibilityQuery query, List<ProofStep> steps) {
    this.size = size;
    add(kind);
    add(query.stop() + 1);
    add(query.from());
    add(query.to());
    add(query.shifted() ? 1 : 0);
    add(query.deadline());
    add(steps.size());
    steps.forEach(this::addStep);
  }

  /** The record of a bound that needs no labels but the first. */
  static RecordEncoder of(int size, FeasibilityQuery query, DurationProof proof) {
    int kind = proof.emptiesWindow() ? EMPTY_WINDOW : BACKWARD;
    RecordEncoder record = new RecordEncoder(size, kind, query, proof.steps());
    if (kind == BACKWARD) {
      IntegerDuals duals = proof.duals();
      record.addTables(duals == null ? List.of() : List.of(new LabelBounds.Change(0, 0, duals)), 0);
      record.add(0);
    }
    return record;
  }

  /** The record of a complete search that found no route, or null if that was cancelled. */
  static @Nullable RecordEncoder of(
      FeasibilityQuery query, List<ProofStep> steps, BeamSearch search, BooleanSupplier cancelled) {
    SearchGraph graph = search.graph;
    LabelTree labels = search.labelTree();
    RecordEncoder record =
        new RecordEncoder(graph.size, graph.backward ? BACKWARD : FORWARD, query, steps);

    int[] order = {0};
    for (int depth = 1; depth < labels.depths(); depth++) {
      if (cancelled.getAsBoolean()) {
        return null;
      }
      record.addTables(search.tables(), depth - 1);
      order = record.addChildren(graph, labels, depth, order);
    }
    return record;
  }

  private void addStep(ProofStep step) {
    if (step instanceof ProofStep.Narrowing narrowing) {
      add(narrowing.side());
      add(narrowing.ticks());
    } else if (step instanceof ProofStep.EarlierDeadline earlier) {
      add(2L * size + EARLIER_DEADLINE);
      add(earlier.deadline());
    } else if (step instanceof ProofStep.HeldKarpFixing fixing) {
      add(2L * size + HELD_KARP_FIXING);
      IntegerDuals duals = fixing.duals().get();
      add(duals.step);
      Arrays.stream(duals.customers, 1, size - 1).forEach(this::addMultiplier);
      add(duals.cuts.length);
      for (int cut = 0; cut < duals.cuts.length; cut++) {
        add(duals.cutMultipliers[cut]);
        addList(duals.cuts[cut]);
      }
    }
  }

  private void addTables(List<LabelBounds.Change> changes, int depth) {
    for (LabelBounds.Change change : changes) {
      if (change.depth() == depth) {
        add(change.slot() + 1);
        IntegerDuals duals = change.duals();
        add(duals.step);
        for (int node = 1; node < size - 1; node++) {
          addMultiplier(duals.customers[node]);
          addList(duals.ngSets[node]);
        }
      }
    }
    add(0);
  }

  private void addMultiplier(long multiplier) {
    add(multiplier >= 0 ? 2 * multiplier : -2 * multiplier - 1);
  }

  private void addList(int[] customers) {
    add(customers.length);
    for (int customer : customers) {
      add(customer);
    }
  }

  /** Lists the labels of a depth under their parents, and returns the order that this gives. */
  private int[] addChildren(SearchGraph graph, LabelTree labels, int depth, int[] parents) {
    int[] firstChild = new int[parents.length];
    int[] sibling = new int[labels.count(depth)];
    Arrays.fill(firstChild, -1);
    for (int label = sibling.length - 1; label >= 0; label--) {
      sibling[label] = firstChild[labels.parent(depth, label)];
      firstChild[labels.parent(depth, label)] = label;
    }
    int[] order = new int[sibling.length];
    int written = 0;
    for (int parent : parents) {
      for (int label = firstChild[parent]; label >= 0; label = sibling[label]) {
        add(graph.original[labels.node(depth, label)]);
        order[written++] = label;
      }
      add(0);
    }
    return order;
  }

  /** A number that is not negative, seven bits to a byte, the lowest first. */
  private void add(long number) {
    if (length + 10 > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(Integer.MAX_VALUE, 2L * bytes.length));
    }
    long rest = number;
    for (; rest >= 0x80; rest >>>= 7) {
      bytes[length++] = (byte) (rest | 0x80);
    }
    bytes[length++] = (byte) rest;
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
  }
}
