package dev.pitstop.releases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pitstop.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A copy of the files that 1.0.0 wrote, as src/test/resources/releases/record made them. The tests
 * on it use the command line and the supported API alone, since nothing else is promised.
 */
record Study(Path home) {
  static final Path RELEASES = Path.of("src/test/resources/releases");
  static final Path RECORDED = RELEASES.resolve("1.0.0");
  private static final ObjectMapper JSON = new ObjectMapper();

  static Study copyTo(Path home) throws IOException {
    try (Stream<Path> files = Files.walk(RECORDED)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = home.resolve(RECORDED.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return new Study(home);
  }

  Path path(String name) {
    return home.resolve(name);
  }

  /** Runs a command, in which a word that starts with @ is a path in the study. */
  Cli run(String command) {
    return Cli.run(
        Stream.of(command.split(" "))
            .map(word -> word.startsWith("@") ? path(word.substring(1)) : word)
            .toArray());
  }

  /** What a command that must succeed prints. */
  JsonNode printed(String command) throws IOException {
    return parse(run(command).succeeded());
  }

  String text(String name) throws IOException {
    return Files.readString(path(name));
  }

  JsonNode json(String name) throws IOException {
    return parse(text(name));
  }

  List<JsonNode> rows(String folder) throws IOException {
    List<JsonNode> rows = new ArrayList<>();
    for (String line : Files.readAllLines(path(folder + "/results.jsonl"))) {
      rows.add(parse(line));
    }
    return rows;
  }

  /** The one row of an instance. */
  JsonNode row(String folder, String instance) throws IOException {
    List<JsonNode> found =
        rows(folder).stream().filter(row -> row.get("instance").asText().equals(instance)).toList();
    assertThat(found).as("rows of %s in %s", instance, folder).hasSize(1);
    return found.get(0);
  }

  static JsonNode parse(String text) throws IOException {
    return JSON.readTree(text);
  }

  /** Asserts that every field of the old JSON, at any depth, is in the new with the same type. */
  static void assertKeepsFields(JsonNode old, JsonNode now) {
    assertThat(fields(old)).isNotEmpty();
    assertThat(fields(now)).containsAll(fields(old));
  }

  /** Asserts that the new JSON has every value of the old. It may have more fields. */
  static void assertKeepsValues(JsonNode old, JsonNode now, String... except) {
    assertKeepsValues("", old, now, Set.of(except));
  }

  private static void assertKeepsValues(String at, JsonNode old, JsonNode now, Set<String> except) {
    if (except.contains(at)) {
      return;
    }
    if (old.isNumber() && now.isNumber()) {
      // The last digits of a logarithm differ between processors.
      assertThat(Math.abs(now.asDouble() - old.asDouble()))
          .as("%s: %s, was %s", at, now, old)
          .isLessThanOrEqualTo(1e-9 * Math.abs(old.asDouble()));
    } else if (old.isObject() && now.isObject()) {
      for (Map.Entry<String, JsonNode> field : old.properties()) {
        String name = field.getKey();
        assertKeepsValues(at + "/" + name, field.getValue(), now.path(name), except);
      }
    } else if (old.isArray() && now.isArray()) {
      assertThat(now.size()).as("length of %s", at).isEqualTo(old.size());
      for (int index = 0; index < old.size(); index++) {
        assertKeepsValues(at + "/" + index, old.get(index), now.get(index), except);
      }
    } else {
      assertThat((Object) now).as(at).isEqualTo(old);
    }
  }

  private static Set<String> fields(JsonNode json) {
    Set<String> fields = new TreeSet<>();
    collect("", json, fields);
    return fields;
  }

  private static void collect(String at, JsonNode json, Set<String> fields) {
    fields.add(at);
    if (!json.isNull()) {
      fields.add(at + ": " + json.getNodeType());
    }
    if (json.isArray()) {
      json.forEach(item -> collect(at + "[]", item, fields));
    } else if (!at.equals("/statistics")) {
      // Which counts of work there are depends on the course of the search.
      json.properties().forEach(each -> collect(at + "/" + each.getKey(), each.getValue(), fields));
    }
  }
}
