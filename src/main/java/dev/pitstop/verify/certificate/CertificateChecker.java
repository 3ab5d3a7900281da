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
import java.util.zip.GZIPInputStream;

/** Checks a certificate record by record, in integers and fractions, and derives its bound. */
public final class CertificateChecker {
  private static final String FORMAT = "pitstop-certificate/1\n";
  private static final int MAX_RECORDS = 200_000;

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
      Proof proof = checkRecords(instance, new Numbers(in));
      require(in.read() < 0, "it goes on after its end");
      return proof;
    } catch (IOException | ArithmeticException e) {
      throw new CertificateException(file + ": the certificate is damaged: " + e.getMessage());
    } catch (CertificateException e) {
      throw new CertificateException(file + ": the certificate fails: " + e.getMessage());
    }
  }

  private static Proof checkRecords(Instance instance, Numbers in) throws IOException {
    Times times = new Times(instance);
    Coverage coverage = new Coverage(instance);
    long horizon = instance.horizon();
    for (int count = 1; ; count++) {
      long kind = in.next("a record's kind", 0, 3);
      if (kind == 0) {
        return coverage.proof();
      }
      require(count <= MAX_RECORDS, "it has more than " + MAX_RECORDS + " records");
      int stop = (int) in.next("the stop's node plus one", 0, instance.size()) - 1;
      long from = in.next("the first start", 0, horizon);
      long to = in.next("the last start", from, horizon);
      long deadline = in.next("the deadline", 0, horizon);
      Question question = new Question(instance, times, stop, from, to, deadline);
      for (long steps = in.next("the number of steps", 0, 64L * question.size);
          steps > 0;
          steps--) {
        int side = (int) in.next("a window's side", 0, 2L * question.size - 1);
        long room = question.close[side / 2] - question.open[side / 2] + 1;
        (side % 2 == 0 ? question : question.mirror)
            .raiseOpening(side / 2, in.next("a window's narrowing", 1, room));
      }
      boolean empty = question.nodes().anyMatch(node -> question.open[node] > question.close[node]);
      require(empty == (kind == 1), "record " + count + " is wrong on whether a window is empty");
      if (!empty) {
        new LabelCheck(kind == 2 ? question : question.mirror, in).run();
      }
      coverage.deny(stop, from, to, deadline);
    }
  }
}
