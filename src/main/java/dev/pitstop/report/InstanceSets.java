package dev.pitstop.report;

import static java.util.stream.Collectors.toMap;

import dev.pitstop.io.result.StoredRun;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Names the folders of instances by the shortest end of their paths that tells them apart. Folders
 * of one name that share an instance are copies, as on two machines, and count as one.
 */
final class InstanceSets {
  private final Map<Path, String> names;

  private record Content(String folderName, String hash) {}

  InstanceSets(List<StoredRun> runs) {
    Map<Content, Path> holders = new HashMap<>();
    Map<Path, Path> originals = new HashMap<>();
    Map<Path, List<Content>> byFolder = new LinkedHashMap<>();
    for (StoredRun run : runs) {
      Path folder = folder(run);
      Content content =
          new Content(String.valueOf(folder.getFileName()), run.result().subject().hash());
      byFolder.computeIfAbsent(folder, key -> new ArrayList<>()).add(content);
    }
    byFolder.forEach(
        (folder, contents) -> {
          Path original =
              contents.stream()
                  .map(holders::get)
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElse(folder);
          contents.forEach(content -> holders.putIfAbsent(content, original));
          originals.put(folder, original);
        });
    List<Path> distinct = originals.values().stream().distinct().toList();
    names =
        originals.entrySet().stream()
            .collect(toMap(Map.Entry::getKey, copy -> shortestEnd(copy.getValue(), distinct)));
  }

  String of(StoredRun run) {
    return Objects.requireNonNull(names.get(folder(run)));
  }

  private static Path folder(StoredRun run) {
    Path file = run.instanceFile();
    Path folder = file == null ? null : file.toAbsolutePath().normalize().getParent();
    return folder == null || folder.getNameCount() == 0 ? Path.of("other") : folder;
  }

  private static String shortestEnd(Path folder, List<Path> all) {
    int count = folder.getNameCount();
    for (int from = count - 1; from >= 0; from--) {
      Path end = folder.subpath(from, count);
      if (all.stream().filter(other -> other.endsWith(end)).count() == 1) {
        return end.toString().replace(end.getFileSystem().getSeparator(), "/");
      }
    }
    return folder.toString();
  }
}
