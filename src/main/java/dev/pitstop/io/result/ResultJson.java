package dev.pitstop.io.result;

import dev.pitstop.io.text.JsonValue;
import dev.pitstop.problem.StatedPlan;
import dev.pitstop.solver.Result;
import java.nio.file.Path;

/**
 * A result as JSON. Writing gives every field, with null for what is absent. Reading takes anyone's
 * result: every field may be left out, and unknown ones are passed over. Text that is left out
 * reads as empty; a count, the time and the time limit as 0.
 */
public final class ResultJson {
  public static final String FORMAT = "pitstop-result/1";

  private ResultJson() {}

  /** The result on one line, without a line end. */
  public static String line(Result result) {
    return ResultWriter.object(result).line();
  }

  /** The result with one field a line, without a final line end. */
  public static String pretty(Result result) {
    return ResultWriter.object(result).pretty();
  }

  /** Reads a file that holds one result. */
  public static Result read(Path file) {
    return read(JsonValue.read(file));
  }

  /** Reads a result. Without a status it is FEASIBLE if it has a plan, and else UNKNOWN. */
  public static Result read(JsonValue json) {
    return new ResultReader(json).result();
  }

  /** Reads the value of a result's "plan". */
  public static StatedPlan readPlan(JsonValue plan) {
    return ResultReader.plan(plan);
  }
}
