package dev.pitstop.io.result;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the checker made of a run's certificate.
 *
 * @param file where it was written; it may have been deleted since
 * @param checkSeconds wall time of the check, which is no part of the run's
 * @param provenLowerBound the bound that it proves; null if it proves infeasibility or nothing
 * @param failure why the checker refused it, or null
 * @param unchecked why the check was not completed, such as a lack of memory, or null. That is no
 *     evidence against the run.
 * @param recheckedBy the later release whose check this is, or null if it is the run's own
 */
public record CertificateOutcome(
    Path file,
    long bytes,
    double checkSeconds,
    @Nullable Double provenLowerBound,
    boolean provenInfeasible,
    @Nullable String failure,
    @Nullable String unchecked,
    @Nullable String recheckedBy) {

  /** A certificate whose check was not completed. */
  public static CertificateOutcome notChecked(Path file, long bytes, double seconds, String why) {
    return new CertificateOutcome(file, bytes, seconds, null, false, null, why, null);
  }

  boolean accepted() {
    return provenLowerBound != null || provenInfeasible;
  }

  /** The same verdict, with the file's place and the check's time put right. */
  public CertificateOutcome with(Path place, double seconds) {
    return new CertificateOutcome(
        place, bytes, seconds, provenLowerBound, provenInfeasible, failure, unchecked, recheckedBy);
  }
}
