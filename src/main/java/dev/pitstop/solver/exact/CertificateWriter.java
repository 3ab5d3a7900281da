package dev.pitstop.solver.exact;

import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.solver.SolverException;
import dev.pitstop.solver.preprocess.TimeWindows;
import dev.pitstop.storage.DraftFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes each "no" as it is found, in the format of docs/certificates.md. The file appears under
 * its name only when it is whole.
 */
final class CertificateWriter implements AutoCloseable {
  private static final int END = 0;
  private static final int EMPTY_WINDOW = 1;
  private static final int FORWARD = 2;
  private static final int BACKWARD = 3;

  private final Path file;
  private final DraftFile draft;
  private final OutputStream out;
  private boolean broken;

  CertificateWriter(Path file, Instance instance) {
    this.file = file;
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file + ": the certificate must go to an ordinary file");
    }
    try {
      // Not hidden: a killed run leaves it behind, and it may be large.
      draft = DraftFile.beside(file, file.getFileName() + ".", ".partial");
      out = new FastGzip(draft.open());
      out.write(
          ("pitstop-certificate/1\n" + instance.hash() + "\n").getBytes(StandardCharsets.US_ASCII));
    } catch (IOException e) {
      String cause = e instanceof NoSuchFileException ? "its folder does not exist" : e.toString();
      throw new InputException(file + ": cannot write the certificate: " + cause, e);
    }
  }

  /** Records a query whose windows were narrowed until one vanished. */
  void writeEmpty(FeasibilityQuery query, TimeWindows windows) {
    append(begin(EMPTY_WINDOW, query, windows));
  }

  /** Records a complete search that found no route; false if that was cancelled. */
  boolean writeSearch(
      SearchGraph graph,
      @Nullable CompletionBounds bound,
      LabelTree labelTree,
      BooleanSupplier cancelled) {
    RecordBytes record = begin(graph.backward ? BACKWARD : FORWARD, graph.query, graph.windows);
    record.add(bound == null ? 0 : bound.step);
    for (int id = 1; bound != null && id < graph.end; id++) {
      int node = graph.position[id];
      long multiplier = bound.multiplier(node);
      record.add(multiplier >= 0 ? 2 * multiplier : -2 * multiplier - 1);
      record.add(bound.ngSets.lists[node].length);
      for (int listed : bound.ngSets.lists[node]) {
        record.add(graph.original[listed]);
      }
    }
    int[] order = {0};
    for (int depth = 1; depth < labelTree.depths(); depth++) {
      if (cancelled.getAsBoolean()) {
        return false;
      }
      order = addChildren(record, graph, labelTree, depth, order);
    }
    append(record);
    return true;
  }

  /**
   * Lists the labels of a depth under their parents, and returns the order that this gives them.
   */
  private static int[] addChildren(
      RecordBytes record, SearchGraph graph, LabelTree labelTree, int depth, int[] parents) {
    int[] firstChild = new int[parents.length];
    int[] sibling = new int[labelTree.count(depth)];
    Arrays.fill(firstChild, -1);
    for (int label = sibling.length - 1; label >= 0; label--) {
      sibling[label] = firstChild[labelTree.parent(depth, label)];
      firstChild[labelTree.parent(depth, label)] = label;
    }
    int[] order = new int[sibling.length];
    int written = 0;
    for (int parent : parents) {
      for (int label = firstChild[parent]; label >= 0; label = sibling[label]) {
        record.add(graph.original[labelTree.node(depth, label)]);
        order[written++] = label;
      }
      record.add(0);
    }
    return order;
  }

  private static RecordBytes begin(int kind, FeasibilityQuery query, TimeWindows windows) {
    RecordBytes record = new RecordBytes();

    long[] steps = windows.steps();
    record.add(kind);
    record.add(query.stop() + 1);
    record.add(query.from());
    record.add(query.to());
    record.add(query.shifted() ? 1 : 0);
    record.add(query.deadline());
    record.add(steps.length / 2);
    for (long number : steps) {
      record.add(number);
    }
    return record;
  }

  private synchronized void append(RecordBytes record) {
    try {
      out.write(record.bytes, 0, record.length);
    } catch (IOException e) {
      broken = true;
      throw failure(e);
    }
  }

  @Override
  public synchronized void close() {
    try (draft) {
      try (OutputStream closing = out) {
        closing.write(END);
      }
      if (!broken) {
        draft.commit();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private SolverException failure(IOException cause) {
    return new SolverException(
        file + ": cannot write the certificate: " + cause.getMessage(), cause);
  }

  /** Numbers that are not negative, seven bits to a byte, the lowest first. */
  private static final class RecordBytes {
    private byte[] bytes = new byte[1024];
    private int length;

    void add(long number) {
      if (length + 10 > bytes.length) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(Integer.MAX_VALUE, 2L * bytes.length));
      }
      long rest = number;
      for (; rest >= 0x80; rest >>>= 7) {
        bytes[length++] = (byte) (rest | 0x80);
      }
      bytes[length++] = (byte) rest;
    }
  }

  /** The time spent compressing counts against the run's limit. */
  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
