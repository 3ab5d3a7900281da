package dev.pitstop.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.pitstop.audit.Runs;
import dev.pitstop.cli.Cli;
import dev.pitstop.io.result.StoredRun;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.StatedPlan;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page in a real browser. */
class BenchPageTest {
  private static final String SHOWN = "#panel [data-run]:not([hidden])";
  private static final String ROWS = "#run-table tbody tr:not([hidden])";
  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void nothingWentWrongOrLeftTheMachine() {
    assertThat(browser.faults()).isEmpty();
  }

  private Page open(List<StoredRun> runs, Instance... instances) {
    Page page = browser.open(Report.of(runs, Runs.source(instances)).write(folder));
    page.locator(SHOWN).waitFor();
    return page;
  }

  @Test
  void thePageOfOneRunDrawsItsRouteOrSaysWhyNot() throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("day.csv"),
            "name,x,y,ready,due\nDepot,0,0,0,99\n<img src=x>,3,4,0,99\nMill,6,0,0,99\n");
    Path file = folder.resolve("pages/day.html");
    Cli.run("solve", sheet, "--html", file).succeeded();
    Page page = browser.open(file);
    assertThat(page.locator("svg[aria-label^=Route]").isVisible()).isTrue();
    assertThat(page.locator("svg[aria-label^=Route] text").allTextContents())
        .contains("Depot", "<img src=x>", "Mill");
    Cli.run("solve", "instances/formats/matrix.txt", "--html", file).succeeded();
    assertThat(browser.open(file).locator("main").innerText())
        .contains("has no coordinates", "Schedule", "Visits");
    assertThat(Cli.run("solve", sheet, "--html", sheet).refused()).contains("this is an input");
  }

  private static Locator shownRun(Page page, int number) {
    Locator run = page.locator(SHOWN + "[data-run=run-" + number + "]");
    run.waitFor();
    return run;
  }

  @Test
  void usersTextStaysTextAndPlotsSaveAsSvg() throws IOException {
    String name = "</script><script>alert(1)</script><img src=x onerror=alert(2)>\"'&{{x}}";
    Instance instance = Runs.instance(name, "1");
    StatedPlan stop =
        new StatedPlan(List.of(0, 1, 2, 0), new StatedPlan.Stop(1, BigDecimal.valueOf(40)), null);
    Page page =
        open(
            List.of(Runs.of(instance, name).plan(stop, 123).lower(90).tangent(9, -0.05).run()),
            instance);
    assertThat(page.locator("script, img").count()).isOne();
    assertThat(page.locator(ROWS + " a").textContent()).isEqualTo(name);
    assertThat(page.locator("#panel h3").textContent()).isEqualTo(name);
    assertThat(page.locator(SHOWN + " svg text").allTextContents())
        .contains("time window", "maintenance", "tangents", "stop at node 1", "lower bound", name);
    Download saved =
        page.waitForDownload(() -> page.locator(SHOWN + " [data-save]").nth(1).press("Enter"));
    assertThat(saved.suggestedFilename()).matches("cost-curve-[a-z0-9-]+\\.svg");
    Path file = Files.copy(saved.path(), folder.resolve("saved.svg"));
    assertThat(browser.open(file).locator("text").allTextContents()).contains("Maintenance cost");
  }

  @Test
  void failedRunOpensFirstAndMissingInstanceIsSaid() {
    Instance gone = Runs.instance("gone", "1");
    Page page =
        open(List.of(Runs.of(gone, "y").run(), Runs.of(gone, "liar").best().lower(110).run()));
    assertThat(page.locator("main > :first-child").innerText()).startsWith("AUDIT FAILED");
    assertThat(shownRun(page, 2).innerText()).contains("failed the audit", "its plan is not drawn");
  }

  @Test
  void twoThousandRunsSortFilterAndOpenByKeyboard() {
    List<Instance> instances = new ArrayList<>();
    List<StoredRun> runs = new ArrayList<>();
    for (int rate = 1; rate <= 500; rate++) {
      Instance instance = Runs.instance("case" + rate, Integer.toString(rate));
      instances.add(instance);
      runs.add(Runs.of(instance, "exact").best().closed().seconds(rate / 1000.0).run());
      runs.add(Runs.of(instance, "iam").worse().lower(90).run());
      runs.add(Runs.of(instance, "mip").best().lower(95).run());
      runs.add(Runs.of(instance, "none").run());
    }
    Page page = open(runs, instances.toArray(Instance[]::new));
    assertThat(page.locator(ROWS).count()).isEqualTo(250);
    Locator byZ = page.locator("#run-table th button:text-is('z')");
    byZ.press("Enter");
    assertThat(page.locator(ROWS).first().textContent()).startsWith("case1o").contains("100.00");
    byZ.press("Enter");
    assertThat(page.locator(ROWS).first().textContent()).contains("case500", "62500.00");
    page.locator("text='Show all'").press("Enter");
    assertThat(page.locator(ROWS).count()).isEqualTo(2000);
    assertThat(page.locator(ROWS).last().textContent()).contains("UNKNOWN");
    page.selectOption("[data-column=Solver]", "iam");
    page.fill("#filters input", "CASE25");
    assertThat(page.locator("#filters output").textContent()).isEqualTo("11 of 2000 runs");
    page.locator(ROWS + " a").last().press("Enter");
    assertThat(shownRun(page, 98).innerText()).contains("Schedule: case25, iam", "0 – 2 – 1 – 0");
    page.locator("text='Next'").press("Enter");
    assertThat(shownRun(page, 101).innerText()).contains("Schedule: case26, exact");
    page.reload();
    assertThat(shownRun(page, 101).locator("figure").count()).isEqualTo(3);
  }
}
