package dev.pitstop.review;

import dev.pitstop.io.claim.ClaimInput;
import dev.pitstop.io.claim.ClaimJson;
import dev.pitstop.io.claim.ClaimTable;
import dev.pitstop.io.claim.ResultRow;
import dev.pitstop.io.folder.InstanceFolder;
import dev.pitstop.io.output.OwnFileKind;
import dev.pitstop.io.result.ResultFolder;
import dev.pitstop.io.suite.KnownValues;
import dev.pitstop.io.text.JsonValue;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Reads the results under review: tables, tour files, JSON, and folders of these. */
final class ResultFiles {
  private static final Pattern NO_RESULT =
      Pattern.compile(
          "(?i)(readme|licen[cs]e|makefile)(\\..*)?|.*\\.(pdf|html?|docx?|png|jpe?g|svg|par|cert|gz|zip|sh|py|bak)");

  private final List<String> costColumns;
  private final Predicate<Path> isInstance;
  private final Consumer<String> note;

  /** Reads tables by these headings of costs, or with none, by the usual ones. */
  ResultFiles(List<String> costColumns, Predicate<Path> isInstance, Consumer<String> note) {
    this.costColumns = costColumns;
    this.isInstance = isInstance;
    this.note = note;
  }

  /** The results of a file or a folder. In a folder, a file that cannot be read is a row too. */
  List<ResultRow> read(Path source) {
    if (!Files.isDirectory(source)) {
      if (OwnFileKind.INSTANCE.matches(source)) {
        throw new InputException(
            source + ": this is an instance; give the instances first, then the results");
      }
      return file(source, String.valueOf(source.getFileName()));
    }
    Path batch = source.resolve(ResultFolder.RESULTS);
    if (Files.exists(batch)) {
      return read(batch);
    }
    List<ResultRow> rows = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (Path file : below(source)) {
      String name = source.relativize(file).toString().replace('\\', '/');
      if (NO_RESULT.matcher(String.valueOf(file.getFileName())).matches()) {
        skipped.add(name);
      } else if (!isInstance.test(file)) {
        try {
          rows.addAll(file(file, name));
        } catch (InputException unreadable) {
          rows.add(
              new ResultRow(
                  names(name),
                  name,
                  file,
                  0,
                  "",
                  instance -> {
                    throw unreadable;
                  }));
        }
      }
    }
    if (!skipped.isEmpty()) {
      note.accept(
          source
              + ": files that are taken for no result: "
              + skipped.size()
              + ", such as "
              + skipped.get(0));
    }
    return rows;
  }

  /** The files in and below a folder that are not hidden, in the order that people count in. */
  static List<Path> below(Path folder) {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(Files::isRegularFile)
          .filter(
              file ->
                  StreamSupport.stream(folder.relativize(file).spliterator(), false)
                      .noneMatch(InstanceFolder::isHidden))
          .sorted(Comparator.comparing((Path file) -> UserText.sortKey(file.toString()) + file))
          .toList();
    } catch (IOException e) {
      throw new InputException(folder + ": " + UserText.reason(e), e);
    }
  }

  private List<ResultRow> file(Path path, String name) {
    TextFile file = TextFile.of(path);
    if (file.sheets().size() > 1) {
      return workbook(file);
    }
    if (ClaimInput.isJson(file)) {
      return json(file, name);
    }
    List<ResultRow> rows = KnownValues.soluResults(file);
    if (rows == null && !ClaimInput.isModelSolution(file)) {
      rows = ClaimTable.read(file, costColumns, note);
    }
    if (rows != null) {
      return rows;
    }
    if (name.matches("(?i).*\\.([ct]sv|tex|xlsx)") && file.head(200).matches("(?s)\\W*\\p{L}.*")) {
      throw file.error("found no column of instances; head one \"instance\"");
    }
    List<String> names = new ArrayList<>(names(name));
    Matcher own =
        Pattern.compile("(?im)^\\W*(?:name|instance)\\h*[:=]\\h*(\\S+)").matcher(file.head(2000));
    if (own.find()) {
      names.addAll(names(own.group(1)));
    }
    return List.of(
        new ResultRow(names, name, path, 0, "", instance -> ClaimInput.read(instance, file)));
  }

  /** Each sheet is a table of its own, which may have its own objective. */
  private List<ResultRow> workbook(TextFile file) {
    List<ResultRow> rows = new ArrayList<>();
    for (TextFile sheet : file.sheets()) {
      List<ResultRow> table = ClaimTable.read(sheet, costColumns, note);
      if (table == null) {
        note.accept(
            file.path()
                + ": the sheet "
                + UserText.quote(sheet.sheetName())
                + " has no column of instances, and is not checked");
      } else {
        table.forEach(row -> rows.add(row.onSheet(sheet.sheetName())));
      }
    }
    return rows;
  }

  /** One object, a list of them, or one in each line. */
  private static List<ResultRow> json(TextFile file, String name) {
    List<ResultRow> rows = new ArrayList<>();
    if (name.toLowerCase(Locale.ROOT).endsWith(".jsonl")) {
      List<String> lines = file.lines();
      for (int line = 1; line <= lines.size(); line++) {
        if (!lines.get(line - 1).isBlank()) {
          rows.add(json(JsonValue.parse(lines.get(line - 1), file.path(), line), file, name, line));
        }
      }
      return rows;
    }
    JsonValue root = JsonValue.read(file, Map.of());
    if (!root.isList()) {
      return List.of(json(root, file, name, 0));
    }
    root.list().forEach(item -> rows.add(json(item, file, name, item.line())));
    return rows;
  }

  private static ResultRow json(JsonValue result, TextFile file, String name, long line) {
    List<String> names =
        new ArrayList<>(texts(result, "instanceFile", "instance", "file", "name", "problem"));
    if (line == 0 || names.isEmpty()) {
      names.addAll(names(name));
    }
    String label =
        line == 0 ? name : String.join(" ", texts(result, "solver", "method", "algorithm"));
    return new ResultRow(
        names, label, file.path(), line, "", instance -> ClaimJson.read(instance, result));
  }

  private static List<String> texts(JsonValue object, String... keys) {
    return Stream.of(keys)
        .flatMap(key -> Stream.ofNullable(object.find(key)))
        .filter(JsonValue::isText)
        .map(JsonValue::text)
        .toList();
  }

  /** A tour's file is named after its instance, with more behind it: n20w20.001.387.tour. */
  private static List<String> names(String file) {
    List<String> names = new ArrayList<>();
    for (int end = file.length() - 1; end > file.lastIndexOf('/') + 1; end--) {
      if ("._- ".indexOf(file.charAt(end)) >= 0) {
        names.add(file.substring(0, end));
      }
    }
    names.add(file.matches(".*\\.[A-Za-z]+") ? names.size() : 0, file);
    return names;
  }
}
