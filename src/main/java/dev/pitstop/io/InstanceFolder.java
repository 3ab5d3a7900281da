package dev.pitstop.io;

import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.Words;
import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The instance files in and below a folder, sorted by path. A file that may be a broken instance is
 * listed, so that reading it gives the error; only what is plainly something else is skipped.
 *
 * @param skipped the other files, less the hidden ones, with the reason for each
 */
public record InstanceFolder(List<Path> files, List<Skipped> skipped) {
  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?i)(readme|licen[cs]e|copying|notice|sources|citation|changelog|makefile)(\\..*)?"
              + "|.*\\.(md|rst|pdf|html?|tex|bib|docx?|png|jpe?g|svg|zip|gz|tgz|tar|7z|xlsx?|ods"
              + "|log|out|err|lp|mps|sol|tour|par|cert|jsonl|sh|py|ipynb|r|jar|ya?ml|toml|xml|bak)");
  private static final Pattern HIDDEN =
      Pattern.compile("(?i)\\..*|~\\$.*|.*~|__MACOSX|Thumbs\\.db|desktop\\.ini");
  private static final int NAMES_SHOWN = 5;

  /** A file that is no instance. */
  public record Skipped(Path file, String reason) {}

  public InstanceFolder {
    files = List.copyOf(files);
    skipped = List.copyOf(skipped);
  }

  /** Instances and bare networks, less the files that one of those instances points at. */
  public static InstanceFolder list(Path folder) {
    return among(below(folder));
  }

  /** The same choice among given files, such as those of a glob, in their order. */
  public static InstanceFolder among(List<Path> files) {
    return sort(files, true);
  }

  /** Bare networks only. */
  public static InstanceFolder networks(Path folder) {
    return sort(below(folder), false);
  }

  /** One line that says what was skipped and why, or null if nothing was. */
  public @Nullable String skippedNote() {
    if (skipped.isEmpty()) {
      return null;
    }
    String shown =
        skipped.stream()
            .limit(NAMES_SHOWN)
            .map(skip -> skip.file.getFileName() + " (" + skip.reason + ")")
            .collect(Collectors.joining(", "));
    int more = skipped.size() - NAMES_SHOWN;
    return Words.printable("skipped " + shown + (more > 0 ? " and " + more + " more" : ""));
  }

  private static List<Path> below(Path folder) {
    List<Path> all = new ArrayList<>();
    walk(folder, all, new HashSet<>());
    return all;
  }

  private static InstanceFolder sort(List<Path> all, boolean instances) {
    Map<Path, String> reasons = new HashMap<>();
    for (Path file : all) {
      String reason = whyNot(file, instances, reasons);
      if (reason != null) {
        reasons.put(key(file), reason);
      }
    }
    List<Path> files = new ArrayList<>();
    List<Skipped> skipped = new ArrayList<>();
    for (Path file : all) {
      String reason = reasons.get(key(file));
      if (reason == null) {
        files.add(file);
      } else {
        skipped.add(new Skipped(file, reason));
      }
    }
    return new InstanceFolder(files, skipped);
  }

  private static void walk(Path folder, List<Path> found, Set<Path> visited) {
    try (Stream<Path> entries = Files.list(folder)) {
      if (!visited.add(folder.toRealPath())) {
        return;
      }
      for (Path entry : entries.sorted().toList()) {
        if (HIDDEN.matcher(String.valueOf(entry.getFileName())).matches()) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          walk(entry, found, visited);
        } else if (Files.isRegularFile(entry) || !Files.exists(entry)) {
          found.add(entry);
        }
      }
    } catch (IOException e) {
      throw new InputException(folder + ": cannot be listed: " + Words.reason(e), e);
    }
  }

  private static @Nullable String whyNot(Path path, boolean instances, Map<Path, String> reasons) {
    String name = String.valueOf(path.getFileName());
    if (DOCUMENT.matcher(name).matches()) {
      return "not an instance";
    }
    try {
      TextFile file = TextFile.of(path);
      if (FileKind.isJson(file)) {
        return whyNotJson(file, instances, reasons);
      }
      boolean table = name.matches("(?i).*\\.[ct]sv");
      return table && FileKind.of(file) == FileKind.UNKNOWN ? "a table of something else" : null;
    } catch (InputException | InvalidPathException e) {
      return null; // Whoever reads the file reports this.
    }
  }

  private static @Nullable String whyNotJson(
      TextFile file, boolean instances, Map<Path, String> reasons) {
    JsonValue root = JsonValue.read(file, Map.of("travelTimes", parser -> parser.skipChildren()));
    JsonValue format = root.find("format");
    JsonValue stop = root.find("maintenance");
    if (stop == null && root.find("network") == null && root.find("travelTimes") == null) {
      if (format == null || !format.text().startsWith("sdm-tsptw/")) {
        return format == null ? "other JSON" : format.text();
      }
    }
    if (!instances) {
      return "already an instance";
    }
    Stream.of(
            root.find("network"), root.find("matrix"), stop == null ? null : stop.find("costCurve"))
        .filter(link -> link != null && link.isText())
        .map(link -> key(InstanceJson.beside(file.path(), link.text())))
        .filter(part -> !part.equals(key(file.path())))
        .forEach(part -> reasons.put(part, "part of " + file.path().getFileName()));
    return null;
  }

  private static Path key(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
