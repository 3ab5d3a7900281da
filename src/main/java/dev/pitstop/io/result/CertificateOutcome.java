package dev.pitstop.io.result;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the checker made of a run's certificate, straight after the run.
 *
 * @param file where it was written; it may have been deleted since
 * @param checkSeconds wall time of the check, which is no part of the run's
 * @param provenLowerBound the bound that it proves; null if it proves infeasibility or nothing
 * @param failure why the checker refused it, or null
 * @param unchecked why the check was not completed, such as a lack of memory, or null. That is no
 *     evidence against the run.
 */
public record CertificateOutcome(
    Path file,
    long bytes,
    double checkSeconds,
    @Nullable Double provenLowerBound,
    boolean provenInfeasible,
    @Nullable String failure,
    @Nullable String unchecked) {}
