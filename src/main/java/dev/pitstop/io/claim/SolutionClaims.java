package dev.pitstop.io.claim;

import dev.pitstop.io.model.SolutionFile;
import dev.pitstop.io.text.TextFile;
import dev.pitstop.io.text.UserText;
import dev.pitstop.problem.Instance;
import dev.pitstop.verify.Claim;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What a solution of the exported model says: a plan, and the solver's word on the model. */
public final class SolutionClaims {
  private static final Pattern CLAIM =
      Pattern.compile(
          "(?i)objective\\D{0,40}\\d|\\boptimal\\b"
              + "|^[#\\s]*(z|obj|cost|gap|[lu]b|((lower|upper|best|dual)[ _]?)?bound)[\\s:=]+-?\\d");

  private SolutionClaims() {}

  /** The model's objective may lie below the plan's cost, so it is named and is no claim of z. */
  public static StatedClaims read(Instance instance, Path file) {
    StatedClaims statement = new StatedClaims(Claim.of(SolutionFile.read(instance, file)));
    for (String line : TextFile.of(file).lines()) {
      if (CLAIM.matcher(line).find()) {
        statement.passOver(UserText.quote(line.strip().replaceAll("\\s+", " ")));
      }
    }
    if (!statement.passedOver().isEmpty()) {
      statement.note(
          "the file's objective and status are those of the model, whose cost curve may be an"
              + " approximation; to have them checked, give --claim and --optimal");
    }
    return statement;
  }
}
