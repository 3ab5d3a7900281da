package dev.pitstop.io.network;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A network file, and how to get its travel times.
 *
 * @param distanceRule for coordinates; null takes the rule that the file states or suggests
 * @param matrix a CSV of travel times, in place of a customer table's coordinates
 */
public record NetworkSource(Path file, @Nullable DistanceRule distanceRule, @Nullable Path matrix) {
  /** The file as it is. */
  public static NetworkSource of(Path file) {
    return new NetworkSource(file, null, null);
  }
}
