package dev.pitstop.solver.ortools;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import dev.pitstop.solver.mip.UnavailableException;

/** Loads the native library, which is slow, on first use. */
final class OrTools {
  private OrTools() {}

  /** Returns the version. */
  static String load() {
    try {
      Loader.loadNativeLibraries();
      // The loader returns normally even where it failed; the first native call tells.
      return OrToolsVersion.getVersionString();
    } catch (LinkageError | RuntimeException e) {
      throw new UnavailableException(
          "OR-Tools did not load ("
              + e
              + "); it needs its jars for this platform, and a java.io.tmpdir that allows execution",
          e);
    }
  }
}
