package dev.pitstop.bench.plan;

import dev.pitstop.io.suite.KnownValues;
import dev.pitstop.io.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells instances from what lies beside them. Only a file that is plainly something else is passed
 * over: a damaged instance must be reported, not left out of the table.
 */
final class FileKinds {
  private static final int HEAD = 8192;
  private static final Pattern OTHER_NAME =
      Pattern.compile(
          "(readme|license|licence|sources|notice|citation|changelog)(\\..*)?|thumbs\\.db|desktop\\.ini|.*~"
              + "|.*\\.(md|rst|pdf|html|tex|bib|svg|png|jpe?g|solu|sol|jsonl|log|lp|mps|cert|py|sh|bak)");
  private static final Pattern OTHER_FORMAT = Pattern.compile("\"format\"\\s*:\\s*\"pitstop-");
  private static final Pattern SUITE =
      Pattern.compile("\"format\"\\s*:\\s*\"pitstop-suite/|\"instances\"\\s*:\\s*[\\[\"]");
  private static final Pattern NETWORK =
      Pattern.compile("\"network\"\\s*:\\s*\"([^\"\\\\\\p{Cc}]+)\"");

  private FileKinds() {}

  static boolean isSuite(Path file) {
    return Files.isRegularFile(file) && SUITE.matcher(TextFile.of(file).head(HEAD)).find();
  }

  /** Leaves out documents, suites, results, known values, and networks that an instance uses. */
  static List<Path> instancesAmong(List<Path> files) {
    List<Path> instances = new ArrayList<>();
    Set<Path> networks = new HashSet<>();
    for (Path file : files) {
      String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
      if (OTHER_NAME.matcher(name).matches()) {
        continue;
      }
      if (name.endsWith(".json")) {
        String head = TextFile.of(file).head(HEAD);
        if (OTHER_FORMAT.matcher(head).find()) {
          continue;
        }
        Matcher network = NETWORK.matcher(head);
        if (network.find()) {
          networks.add(file.resolveSibling(network.group(1)).toAbsolutePath().normalize());
        }
      } else if (name.matches(".*\\.[ct]sv") && KnownValues.recognises(TextFile.of(file))) {
        continue;
      }
      instances.add(file);
    }
    instances.removeIf(file -> networks.contains(file.toAbsolutePath().normalize()));
    return instances;
  }
}
