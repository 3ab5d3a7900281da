package dev.pitstop.io.folder;

import dev.pitstop.io.folder.InstanceFolder.Skipped;
import dev.pitstop.io.instance.FileKind;
import dev.pitstop.io.instance.InstanceJson;
import dev.pitstop.io.sheet.CustomerTable;
import dev.pitstop.io.suite.KnownValues;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.problem.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells instances from the files that lie beside them. */
final class InstanceFileFilter {
  static final String OTHER_TABLE = "a table of something else";

  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?i)(readme|licen[cs]e|copying|notice|sources|citation|changelog|makefile)(\\..*)?"
              + "|.*\\.(md|rst|pdf|html?|tex|bib|docx?|png|jpe?g|svg|log|out|err|lp|mps|sol|solu"
              + "|tour|par|cert|jsonl|sh|py|ipynb|r|jar|ya?ml|toml|bak)");
  private static final Pattern CONTAINER =
      Pattern.compile("(?i).*\\.(zip|gz|tgz|tar|7z|xls|ods|xml)");
  private static final Pattern TABLE = Pattern.compile("(?i).*\\.([ct]sv|xls[xm])");

  private record Why(String reason, boolean doubtful) {}

  private final Map<Path, Why> reasons = new HashMap<>();
  private final boolean instances;

  /** Looks at all the files; without {@code instances}, only bare networks are wanted. */
  InstanceFileFilter(List<Path> files, boolean instances) {
    this.instances = instances;
    for (Path file : files) {
      Why why = whyNot(file);
      if (why != null) {
        reasons.putIfAbsent(key(file), why);
      }
    }
  }

  /** Why one of the files is skipped, or null if it is wanted. */
  @Nullable Skipped skipped(Path file) {
    Why why = reasons.get(key(file));
    return why == null ? null : new Skipped(file, why.reason(), why.doubtful());
  }

  private @Nullable Why whyNot(Path path) {
    String name = String.valueOf(path.getFileName());
    boolean document = DOCUMENT.matcher(name).matches();
    if (document || CONTAINER.matcher(name).matches()) {
      return new Why("not an instance", !document);
    }
    try {
      TextFile file = TextFile.of(path);
      if (FileKind.isJson(file)) {
        return FileKind.of(file) == FileKind.FOREIGN_JSON ? null : whyNotJson(file);
      }
      return TABLE.matcher(name).matches() ? whyNotTable(file) : null;
    } catch (InputException | InvalidPathException e) {
      return null; // Whoever reads the file reports this.
    }
  }

  private static @Nullable Why whyNotTable(TextFile file) {
    FileKind kind =
        file.sheets().stream()
                .anyMatch(sheet -> !sheet.sheetName().isEmpty() && CustomerTable.recognises(sheet))
            ? FileKind.CUSTOMER_TABLE
            : FileKind.of(file);
    // Customers with a "name" and a "value" would also pass for known values.
    boolean values = kind != FileKind.CUSTOMER_TABLE && KnownValues.recognises(file);
    return values || kind == FileKind.UNKNOWN ? new Why(OTHER_TABLE, !values) : null;
  }

  private @Nullable Why whyNotJson(TextFile file) {
    JsonValue root = JsonValue.read(file, Map.of("travelTimes", parser -> parser.skipChildren()));
    JsonValue format = root.find("format");
    JsonValue stop = root.find("maintenance");
    if (format != null && format.text().startsWith("pitstop-")) {
      return new Why(format.text(), false);
    }
    if (stop == null && root.find("network") == null && root.find("travelTimes") == null) {
      if (format == null || !format.text().startsWith("sdm-tsptw/")) {
        return new Why(format == null ? "other JSON" : format.text(), true);
      }
    }
    if (!instances) {
      return new Why("already an instance", false);
    }
    Why part = new Why("part of " + file.path().getFileName(), false);
    Stream.of(
            root.find("network"), root.find("matrix"), stop == null ? null : stop.find("costCurve"))
        .filter(link -> link != null && link.isText())
        .map(link -> key(InstanceJson.beside(file.path(), link.text())))
        .filter(linked -> !linked.equals(key(file.path())))
        .forEach(linked -> reasons.put(linked, part));
    return null;
  }

  private static Path key(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
