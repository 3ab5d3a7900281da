package dev.pitstop.report.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import dev.pitstop.report.plot.Drawing;
import dev.pitstop.report.table.Cell;
import dev.pitstop.report.table.Escape;
import dev.pitstop.report.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A piece of a page. It can only come from a template, which escapes every value but an Html. */
public final class Html {
  private static final Map<String, Template> TEMPLATES = new ConcurrentHashMap<>();

  private final String markup;

  Html(String markup) {
    this.markup = markup;
  }

  /**
   * Fills a Mustache template that is a resource beside a class. Write {@code {{name}}} for every
   * value: text is escaped, and an Html is not. Empty text and empty lists are false.
   */
  public static Html template(Class<?> owner, String name, Map<String, ?> values) {
    Template template =
        TEMPLATES.computeIfAbsent(
            owner.getPackageName() + "/" + name,
            key ->
                Mustache.compiler()
                    .emptyStringIsFalse(true)
                    .escapeHTML(false)
                    .withFormatter(Html::format)
                    .compile(resource(owner, name)));
    return new Html(template.execute(values));
  }

  private static String format(Object value) {
    return value instanceof Html html ? html.markup : Escape.xml(value.toString());
  }

  public static Html heading(String text) {
    return new Html("<h2>" + Escape.xml(text) + "</h2>\n");
  }

  /** A sentence in small print. */
  public static Html note(String text) {
    return new Html("<p class=\"note\">" + Escape.xml(text) + "</p>\n");
  }

  /** A box of sentences that must not be missed; red if it is an alarm. */
  public static Html notice(String headline, List<String> lines, boolean alarm) {
    return template(
        Html.class,
        "notice.html",
        Map.of("headline", headline, "lines", lines, "any", !lines.isEmpty(), "alarm", alarm));
  }

  /** A table whose rows sort by any column. */
  public static Html table(Table table) {
    return table(table, List.of());
  }

  /** A table in which the first cell of each row links to the part of the page with that id. */
  public static Html table(Table table, List<String> targets) {
    List<?> rows =
        IntStream.range(0, table.rows().size())
            .mapToObj(row -> cells(table, row, targets.isEmpty() ? "" : targets.get(row)))
            .toList();
    return template(
        Html.class,
        "table.html",
        Map.of(
            "caption", table.title(),
            "grouped", table.grouped(),
            "spans", table.spans(),
            "columns", table.columns(),
            "rows", rows,
            "notes", table.notes()));
  }

  private static Map<String, ?> cells(Table table, int row, String target) {
    List<Cell> cells = table.rows().get(row);
    return Map.of(
        "cells",
        IntStream.range(0, cells.size())
            .mapToObj(
                at ->
                    Map.of(
                        "text", cells.get(at).text(),
                        "data", Objects.requireNonNullElse(cells.get(at).data(), ""),
                        "strong", cells.get(at).strong(),
                        "numeric", table.columns().get(at).numeric(),
                        "target", at == 0 ? target : ""))
            .toList());
  }

  /** Plots side by side, each with its caption and a button that saves it as SVG. */
  public static Html plots(List<? extends Drawing> plots) {
    List<Map<String, ?>> figures = new ArrayList<>();
    for (Drawing plot : plots) {
      boolean wide = plot.width() > 800;
      figures.add(Map.of("title", plot.title(), "svg", new Html(plot.svg()), "wide", wide));
    }
    return template(Html.class, "plots.html", Map.of("figures", figures));
  }

  public static Html join(List<Html> parts) {
    return new Html(parts.stream().map(Html::toString).collect(Collectors.joining()));
  }

  static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      // A checkout with CRLF would change the hash by which a page allows its script.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The markup. */
  @Override
  public String toString() {
    return markup;
  }
}
