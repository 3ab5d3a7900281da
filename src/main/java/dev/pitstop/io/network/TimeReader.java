package dev.pitstop.io.network;

import dev.pitstop.io.text.InputValue;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Checks the times of one instance as they are read into {@link MicroTicks}, and keeps its
 * warnings.
 */
public final class TimeReader {
  private final MicroTicks micros = new MicroTicks();
  private final List<String> warnings = new ArrayList<>();
  private long roundedCount;
  private String firstRounded = "";
  private final Consumer<String> progress;

  public TimeReader() {
    this(line -> {});
  }

  /** A reader that tells how far a long step has come. */
  public TimeReader(Consumer<String> progress) {
    this.progress = progress;
  }

  void progress(String line) {
    progress.accept(line);
  }

  /** A finite time that is not negative; {@code what} names it in an error. */
  public long time(InputValue value, String what) {
    long time = parse(value);
    if (time < 0 || time > MicroTicks.MAX) {
      throw refusal(value, time, what);
    }
    return time;
  }

  /**
   * As {@link #time}, but the name is built only on an error, since there are millions of these.
   */
  public long travel(InputValue value, int from, int to) {
    long time = parse(value);
    if (time < 0 || time > MicroTicks.MAX) {
      throw refusal(value, time, "the travel time from node " + from + " to node " + to);
    }
    return time;
  }

  /** The end of a window, which may be {@link MicroTicks#HUGE} or {@link MicroTicks#INFINITE}. */
  long deadline(InputValue value, long opens, int node) {
    long closes = parse(value);
    if (closes < 0) {
      throw refusal(value, closes, "the closing time of node " + node);
    }
    if (closes < opens) {
      boolean evening = opens > 1200 * MicroTicks.PER_UNIT && opens < 2400 * MicroTicks.PER_UNIT;
      String hint =
          evening ? " (for clock times in a customer table, add --time-format clock)" : "";
      throw value.error(
          "the window of node %s closes at %s, before it opens at %s; give the opening time first%s"
              .formatted(node, MicroTicks.format(closes), MicroTicks.format(opens), hint));
    }
    return closes;
  }

  private long parse(InputValue value) {
    String text = value.numberText();
    long time = micros.parse(text);
    if (micros.rounded() && roundedCount++ == 0) {
      firstRounded = UserText.quote(text) + " to " + MicroTicks.format(time);
    }
    return time;
  }

  private static InputException refusal(InputValue value, long time, String what) {
    String text = value.numberText();
    if (text.isEmpty()) {
      return value.error(what + " is missing; write a number (inf for no deadline)");
    }
    String fix = "write a number such as 12.5";
    if (time == MicroTicks.NEGATIVE) {
      fix = "a time cannot be negative, so write 0 or more";
    } else if (time > 0) {
      fix = "write at most 4e12 (to forbid an arc, any time beyond the last deadline will do)";
    } else if (text.contains(":")) {
      fix =
          "a clock time is read only in a customer table, and as 08:30; elsewhere write a number (8:30 is 510 minutes)";
    }
    return value.error(what + " is " + UserText.quote(text) + "; " + fix);
  }

  public void warn(String warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  public List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (roundedCount > 0) {
      String count = roundedCount == 1 ? "1 time was" : roundedCount + " times were";
      all.add(count + " rounded to 6 decimals, such as " + firstRounded);
    }
    return all;
  }
}
