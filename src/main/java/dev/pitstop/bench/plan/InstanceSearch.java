package dev.pitstop.bench.plan;

import dev.pitstop.io.folder.InstanceFolder;
import dev.pitstop.io.result.ResultFolder;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Finds the instances that a file, a folder or a glob stands for. */
final class InstanceSearch {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private InstanceSearch() {}

  /** The files in the order that people count in: n20 comes before n100. */
  static List<Path> find(String pattern, Path base) {
    Matcher wildcard = WILDCARD.matcher(pattern);
    boolean glob = wildcard.find() && !exists(base, pattern);
    int fixed = glob ? pattern.lastIndexOf('/', wildcard.start()) + 1 : pattern.length();
    Path path = base.resolve(pattern.substring(0, fixed));
    if (!Files.exists(path)) {
      throw new InputException(path + ": no such file or folder");
    }
    if (!glob && !Files.isDirectory(path)) {
      if (!Files.isRegularFile(path)) {
        throw new InputException(
            path + ": a batch reads an instance many times; name a plain file");
      }
      return List.of(path);
    }
    String rest = glob ? pattern.substring(fixed).replaceFirst("/+$", "") : "**";
    int depth = rest.contains("**") ? Integer.MAX_VALUE : rest.split("/", -1).length;
    List<Path> found = InstanceFolder.among(walk(path, matcher(rest, path), depth));
    if (found.isEmpty()) {
      throw new InputException((glob ? pattern : path.toString()) + ": no instance is there");
    }
    return found.stream()
        .sorted(Comparator.comparing((Path file) -> UserText.sortKey(file.toString()) + file))
        .toList();
  }

  private static boolean exists(Path base, String name) {
    try {
      return Files.exists(base.resolve(name));
    } catch (InvalidPathException windowsHasNoSuchNames) {
      return false;
    }
  }

  private static PathMatcher matcher(String glob, Path root) {
    try {
      // Java's own "**/" would need at least one folder.
      return root.getFileSystem().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
    } catch (PatternSyntaxException e) {
      throw new InputException(UserText.quote(glob) + " is no glob: " + e.getDescription(), e);
    }
  }

  /** The files that match, or lie in a folder that does; none that is hidden or a batch's. */
  private static List<Path> walk(Path root, PathMatcher matcher, int depth) {
    List<Path> files = new ArrayList<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean skip =
                InstanceFolder.isHidden(folder)
                    || Files.exists(folder.resolve(ResultFolder.RESULTS));
            return skip && !folder.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (matcher.matches(root.relativize(file))
                && !InstanceFolder.isHidden(file)
                && !attributes.isOther()) {
              files.addAll(
                  attributes.isDirectory()
                      ? walk(file, any -> true, Integer.MAX_VALUE)
                      : List.of(file));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            if (e instanceof FileSystemLoopException) {
              return FileVisitResult.CONTINUE;
            }
            throw new InputException(file + ": " + UserText.reason(e), e);
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, visitor);
    } catch (IOException e) {
      throw new InputException(root + ": " + UserText.reason(e), e);
    }
    return files;
  }
}
