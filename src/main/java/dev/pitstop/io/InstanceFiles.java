package dev.pitstop.io;

import dev.pitstop.io.instance.InstanceJson;
import dev.pitstop.io.instance.InstanceWriter;
import dev.pitstop.io.instance.LoadedNetwork;
import dev.pitstop.io.network.ReadOptions;
import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import java.nio.file.Path;
import java.util.Map;

/** Reads and writes instances. The only failure is an {@link InputException}. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /**
   * Reads instance JSON, or a bare network as the makespan problem. The format is told from the
   * content. What was rounded or inferred is in {@link Instance#warnings()}.
   */
  public static Instance read(Path file) {
    return LoadedNetwork.instance(file, ReadOptions.NONE);
  }

  /** Writes instance JSON that needs no other file, atomically, replacing any file there. */
  public static void write(Instance instance, Path file) {
    AtomicFile.write(file, out -> InstanceWriter.write(instance, Map.of(), Map.of(), out));
  }

  /** A file's name less its extension. The ".001" of "n20w20.001" is no extension. */
  public static String nameOf(Path file) {
    return InstanceJson.nameOf(file);
  }
}
