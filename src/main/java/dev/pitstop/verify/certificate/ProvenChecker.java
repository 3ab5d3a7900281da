package dev.pitstop.verify.certificate;

import static dev.pitstop.verify.certificate.CertificateException.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Rational;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Runs the checker that is extracted from the Coq proof in {@code proofs}, as a process. */
public final class ProvenChecker {
  private static final Pattern BOUND = Pattern.compile("(-?\\d+)/(\\d+)");

  private ProvenChecker() {}

  private static Path sources() {
    return Path.of(System.getProperty("pitstop.home", ""), "proofs").toAbsolutePath();
  }

  static Path program() {
    return sources().resolve("build").resolve("pitstop-check");
  }

  /**
   * Returns what a certificate proves of an instance.
   *
   * @throws CertificateException if the checker refuses it
   * @throws NoVerdictException if the checker is not built, or does not finish
   */
  public static Proof check(Instance instance, Path file) {
    if (!Files.isExecutable(program())) {
      throw new NoVerdictException(
          "the proven checker is not built; install Coq as its README.md says, and run make in "
              + sources());
    }
    CertificateChecker.requireReadable(file);
    Path bytes = null;
    Path content = null;
    try {
      bytes = temporary();
      content = temporary();
      Files.write(bytes, instance.hashedBytes());
      unpack(file, content);
      return run(bytes, content);
    } catch (CertificateException e) {
      throw new CertificateException(file + ": the certificate " + e.getMessage());
    } catch (IOException e) {
      throw new NoVerdictException("the proven checker could not run: " + e.getMessage());
    } finally {
      Stream.of(bytes, content).filter(Objects::nonNull).forEach(path -> path.toFile().delete());
    }
  }

  /** The file goes even if Java is ended by a signal. */
  private static Path temporary() throws IOException {
    Path file = Files.createTempFile("pitstop-check", null);
    file.toFile().deleteOnExit();
    return file;
  }

  /** The checker holds the content in memory, so it gets as much as Java may have. */
  private static void unpack(Path file, Path content) throws IOException {
    long room = Runtime.getRuntime().maxMemory();
    byte[] part = new byte[1 << 16];
    try (OutputStream out = Files.newOutputStream(content);
        InputStream raw = Files.newInputStream(file);
        InputStream in = new GZIPInputStream(raw, part.length)) {
      for (int length; (length = in.read(part)) >= 0; ) {
        room -= length;
        require(room >= 0, "fails: it is too large for the heap");
        out.write(part, 0, length);
      }
    } catch (ZipException | EOFException e) {
      throw new CertificateException(
          "is damaged: " + Objects.requireNonNullElse(e.getMessage(), "it ends too soon"));
    }
  }

  private static Proof run(Path bytes, Path content) throws IOException {
    Process process =
        new ProcessBuilder(program().toString(), bytes.toString(), content.toString())
            .redirectErrorStream(true)
            .start();
    Thread onSignal = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(onSignal);
    try (InputStream out = process.getInputStream()) {
      return verdict(new String(out.readAllBytes(), UTF_8).strip(), process.waitFor());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new NoVerdictException("the proven checker was interrupted");
    } finally {
      process.destroyForcibly();
      try {
        Runtime.getRuntime().removeShutdownHook(onSignal);
      } catch (IllegalStateException ignored) {
        // Java is ending already, and runs the hook.
      }
    }
  }

  /** Only the exact words count, each with its own exit status. */
  static Proof verdict(String said, int status) {
    require(
        status != 1 || !said.equals("refused"),
        "fails: the proven checker refuses it; the Java checker can say why");
    Matcher bound = BOUND.matcher(said);
    if (status == 0 && bound.matches()) {
      return new Proof(
          new Rational(new BigInteger(bound.group(1)), new BigInteger(bound.group(2))));
    }
    if (status == 0 && said.equals("infeasible")) {
      return new Proof(null);
    }
    throw new NoVerdictException(
        "the proven checker ended with status "
            + status
            + " and no verdict: "
            + (said.isEmpty() ? "it may have run out of memory" : said));
  }
}
