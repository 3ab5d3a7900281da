package dev.pitstop.io.claim;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the instance files that a result's name for its instance stands for. */
public final class InstanceNames {
  private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z]+$");

  private final Map<String, List<Path>> byEnding = new HashMap<>();

  public InstanceNames(List<Path> files) {
    for (Path file : files) {
      Path whole = file.toAbsolutePath().normalize();
      for (int from = 0; from < whole.getNameCount(); from++) {
        String ending = key(whole.subpath(from, whole.getNameCount()).toString());
        for (String name : new HashSet<>(List.of(ending, bare(ending)))) {
          byEnding.computeIfAbsent(name, absent -> new ArrayList<>()).add(file);
        }
      }
    }
  }

  /**
   * The files whose paths end with a name, in any case. If there are none, the extension is left
   * out, and then one folder after the other.
   */
  public List<Path> files(String name) {
    String ending = key(name);
    while (true) {
      List<Path> found =
          byEnding.getOrDefault(ending, byEnding.getOrDefault(bare(ending), List.of()));
      if (!found.isEmpty() || !ending.contains("/")) {
        return found;
      }
      ending = ending.substring(ending.indexOf('/') + 1);
    }
  }

  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .replace('\\', '/')
        .toLowerCase(Locale.ROOT);
  }

  /** The digits in rbg017.2 are part of the name, and rbg017 is another instance. */
  private static String bare(String name) {
    return EXTENSION.matcher(name).replaceFirst("");
  }
}
