package dev.pitstop.verify.certificate;

import static dev.pitstop.verify.certificate.CertificateException.require;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Checks a certificate record by record, in integers and fractions, and derives its bound. */
public final class CertificateChecker {
  private static final String FORMAT = "pitstop-certificate/1\n";

  private CertificateChecker() {}

  /**
   * Returns what a certificate proves of an instance.
   *
   * @throws CertificateException if any part of it fails
   */
  public static Proof check(Instance instance, Path file) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new InputException(file + ": there is no such certificate file, or it cannot be read");
    }
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = new BufferedInputStream(new GZIPInputStream(raw, 1 << 16))) {
      require(
          new String(in.readNBytes(FORMAT.length()), US_ASCII).equals(FORMAT),
          "it is no pitstop-certificate/1; a later version needs a later Pitstop");
      require(
          new String(in.readNBytes(65), US_ASCII).equals(instance.hash() + "\n"),
          "it was written for another instance");
      Proof proof = checkRecords(instance, new NumberReader(in));
      require(in.read() < 0, "it goes on after its end");
      return proof;
    } catch (IOException | ArithmeticException e) {
      throw new CertificateException(file + ": the certificate is damaged: " + e.getMessage());
    } catch (CertificateException e) {
      throw new CertificateException(file + ": the certificate fails: " + e.getMessage());
    }
  }

  private static Proof checkRecords(Instance instance, NumberReader in) throws IOException {
    ShortestTimes times = new ShortestTimes(instance);
    List<Refutation> refutations = new ArrayList<>();
    long horizon = instance.horizon();
    for (int count = 1; ; count++) {
      long kind = in.next("a record's kind", 0, 3);
      if (kind == 0) {
        return IntervalCover.of(instance, refutations);
      }
      require(
          count < Runtime.getRuntime().maxMemory() / 2000, "its records are too many for the heap");
      int stop = (int) in.next("the stop's node plus one", 0, instance.size()) - 1;
      long from = in.next("the first start", 0, horizon);
      long to = in.next("the last start", from, horizon);
      boolean shifted = in.next("the mark of a shifted record", 0, stop > 0 ? 1 : 0) == 1;
      Refutation refutation =
          new Refutation(stop, from, to, shifted, in.next("the deadline", 0, 2 * horizon));
      FeasibilityQuery query = new FeasibilityQuery(instance, times, refutation);
      for (long steps = in.next("the number of steps", 0, 64L * query.size); steps > 0; steps--) {
        int side = (int) in.next("a window's side", 0, 2L * query.size - 1);
        long room = query.close[side / 2] - query.open[side / 2] + 1;
        (side % 2 == 0 ? query : query.mirror)
            .raiseOpening(side / 2, in.next("a window's narrowing", 1, room));
      }
      boolean empty = query.nodes().anyMatch(node -> query.open[node] > query.close[node]);
      require(empty == (kind == 1), "record " + count + " is wrong on whether a window is empty");
      if (!empty) {
        new LabelCheck(kind == 2 ? query : query.mirror, in).run();
      }
      refutations.add(refutation);
    }
  }
}
