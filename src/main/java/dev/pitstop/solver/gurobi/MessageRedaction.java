package dev.pitstop.solver.gurobi;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Gurobi's words without whose they are. Its messages name users, hosts, host ids, licence numbers
 * and files, and ours end up in results that people publish.
 */
final class MessageRedaction {
  private static final int MAX_LENGTH = 120;

  /** Errors 10002 to 10008 are about a call's arguments, and quote only those. */
  private static final int FIRST_ARGUMENT_ERROR = 10002;

  private static final int LAST_ARGUMENT_ERROR = 10008;

  /** The reason comes first; the particulars follow a bracket, a quote or a break. */
  private static final Pattern PARTICULARS = Pattern.compile("(?:[(\\[\"]| '|[:;,.] | - ).*");

  /** An address, a path, a host's full name, or anything numbered but a date. */
  private static final Pattern IDENTIFIER =
      Pattern.compile("(?<!\\S)(?!\\d{4}-\\d\\d-\\d\\d\\.?(?!\\S))\\S*(?:[@/\\\\\\d]|\\.\\w)\\S*");

  /** What a refusal says of versions. These numbers are the reason, and identify nobody. */
  private static final Pattern VERSION =
      Pattern.compile(
          "(?i)(?:version number is|license is for version|license (?:is )?not valid for (?:gurobi )?version)"
              + " \\d{1,2}(?:\\.\\d{1,2}){0,2}(?!\\.?\\d)");

  private static final Pattern LICENSEE =
      Pattern.compile("(?i)registered to|licenseid|wlsaccessid|username|license \\d");

  private MessageRedaction() {}

  /** The reason for a failure and its code, in one short line. */
  static String reason(GurobiApi.Failure failure) {
    String text = String.valueOf(failure.getMessage()).strip().replaceAll("\\s+", " ");
    String versions =
        VERSION.matcher(text).results().map(MatchResult::group).collect(Collectors.joining(", "));
    if (!versions.isEmpty()) {
      text = versions;
    } else if (failure.code() < FIRST_ARGUMENT_ERROR || failure.code() > LAST_ARGUMENT_ERROR) {
      text = IDENTIFIER.matcher(PARTICULARS.matcher(text).replaceFirst("")).replaceAll("");
    }
    text = text.substring(0, Math.min(text.length(), MAX_LENGTH));
    return (text + " (error " + failure.code() + ")").strip().replaceAll(" +", " ");
  }

  /** Whether a line of the log says nothing of who holds the licence. */
  static boolean isLine(String line) {
    return !LICENSEE.matcher(line).find();
  }
}
