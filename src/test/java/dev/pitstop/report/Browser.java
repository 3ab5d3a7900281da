package dev.pitstop.report;

import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import dev.pitstop.testing.SharedData;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The Chromium named by -Dpitstop.chromium or found on the PATH, offline, for local pages. */
public final class Browser implements AutoCloseable {
  private static final List<String> QUIET =
      List.of(
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--disable-quic",
          "--no-first-run");

  private final Playwright playwright;
  private final com.microsoft.playwright.Browser chromium;
  private final List<String> faults = new ArrayList<>();

  /** Skips the calling test where there is no Chromium. */
  public Browser() {
    Optional<Path> program = find();
    SharedData.require(program.isPresent(), "Chromium");
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    chromium =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(program.orElseThrow())
                    .setArgs(QUIET));
  }

  private static Optional<Path> find() {
    Stream<Path> onPath =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
    return Stream.concat(
            Stream.ofNullable(System.getProperty("pitstop.chromium")).map(Path::of), onPath)
        .filter(Files::isExecutable)
        .findFirst();
  }

  public Page open(Path file) {
    Page page =
        chromium.newPage(
            new com.microsoft.playwright.Browser.NewPageOptions()
                .setOffline(true)
                .setViewportSize(1280, 900));
    page.setDefaultTimeout(120_000);
    page.onPageError(faults::add);
    page.onDialog(
        dialog -> {
          faults.add("dialog: " + dialog.message());
          dialog.dismiss();
        });
    page.onConsoleMessage(message -> faults.add("console: " + message.text()));
    page.onRequest(
        request -> {
          if (!request.url().matches("(file|blob|data):.*")) {
            faults.add("request: " + request.url());
          }
        });
    page.navigate(file.toUri().toString());
    return page;
  }

  /** The errors, dialogs, console messages and network requests of all pages so far. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  @Override
  public void close() {
    playwright.close();
  }
}
