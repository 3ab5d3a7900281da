package dev.pitstop.io.suite;

import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds presets: by path, else in solvers/ beside a suite, here, and in Pitstop's own folder. */
public final class PresetFinder {
  private static final String FOLDER = "solvers";
  private static final String EXTENSION = ".json";

  private PresetFinder() {}

  /**
   * The preset of a name or a path.
   *
   * @param base the folder that a path starts from
   * @param solvers their names, to suggest if there is no such preset
   */
  public static Preset find(String word, Path base, List<String> solvers) {
    if (word.contains("/") || word.toLowerCase(Locale.ROOT).endsWith(EXTENSION)) {
      return PresetFile.read(base.resolve(word));
    }
    Map<String, Path> files = files(base);
    Path file = files.get(word);
    if (file == null) {
      List<String> names = Stream.concat(solvers.stream(), files.keySet().stream()).toList();
      throw new InputException(
          "there is no solver or preset %s; %s"
              .formatted(UserText.quote(word), UserText.suggest(word, names)));
    }
    return PresetFile.read(file);
  }

  /** The files of the presets that can be asked for by name; the nearest of each name. */
  public static Map<String, Path> files(Path base) {
    List<Path> folders = new ArrayList<>(List.of(base.resolve(FOLDER), Path.of(FOLDER)));
    String home = System.getProperty("pitstop.home");
    if (home != null) {
      folders.add(Path.of(home, FOLDER));
    }
    Map<String, Path> files = new TreeMap<>();
    for (Path folder : folders.stream().filter(Files::isDirectory).toList()) {
      try (Stream<Path> all = Files.list(folder)) {
        for (Path file : all.toList()) {
          String name = String.valueOf(file.getFileName());
          if (name.endsWith(EXTENSION) && !name.startsWith(".")) {
            files.putIfAbsent(name.substring(0, name.length() - EXTENSION.length()), file);
          }
        }
      } catch (IOException e) {
        throw new InputException(folder + ": " + UserText.reason(e), e);
      }
    }
    return files;
  }
}
