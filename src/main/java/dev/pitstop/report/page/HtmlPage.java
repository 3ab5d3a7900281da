package dev.pitstop.report.page;

import dev.pitstop.solver.Environment;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** A whole HTML file. Its policy lets it load nothing, and run no script but its own. */
public final class HtmlPage {
  private HtmlPage() {}

  /** A page with a title, a line under it, and its parts in order. */
  public static String render(String title, String subtitle, List<Html> parts) {
    return render(title, subtitle, parts, "", "");
  }

  /** The same with the resources {@code name.css} and {@code name.js} beside a class. */
  public static String render(
      String title, String subtitle, List<Html> parts, Class<?> owner, String name) {
    String style = Html.resource(owner, name + ".css");
    return render(title, subtitle, parts, style, Html.resource(owner, name + ".js"));
  }

  private static String render(
      String title, String subtitle, List<Html> parts, String moreStyle, String moreScript) {
    String script = Html.resource(HtmlPage.class, "page.js") + moreScript;
    return Html.template(
            HtmlPage.class,
            "page.html",
            Map.of(
                "title",
                title,
                "subtitle",
                subtitle,
                "body",
                Html.join(parts),
                "version",
                Environment.productVersion(),
                "style",
                new Html(Html.resource(HtmlPage.class, "page.css") + moreStyle),
                "script",
                new Html(script),
                "scriptHash",
                sha256(script)))
        .toString();
  }

  private static String sha256(String text) {
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
