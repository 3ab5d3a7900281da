package dev.pitstop.solver.gurobi;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which versions of Gurobi can run, and what to tell someone who has another. */
final class GurobiVersions {
  /** Gurobi 11 moved its Java classes from the package gurobi to com.gurobi.gurobi. */
  private static final int OLDEST_MAJOR = 11;

  static final String SUPPORTED = "Gurobi " + OLDEST_MAJOR + ".0 or later";

  private static final Pattern LICENSED =
      Pattern.compile("(?i)license is for version (\\d{1,2})\\b");
  private static final Pattern NOT_LICENSED =
      Pattern.compile("(?i)not valid for (?:gurobi )?version");

  private GurobiVersions() {}

  /** What to do, if a message says that the licence is for another version. */
  static Optional<String> licenceAdvice(String message) {
    Matcher licensed = LICENSED.matcher(message);
    if (licensed.find()) {
      int major = Integer.parseInt(licensed.group(1));
      return Optional.of(
          major < OLDEST_MAJOR
              ? "renew the licence: Pitstop needs " + SUPPORTED
              : "set GUROBI_HOME to an installation of Gurobi " + major + ", or renew the licence");
    }
    return NOT_LICENSED.matcher(message).find()
        ? Optional.of(
            "renew the licence, or set GUROBI_HOME to the version that it covers ("
                + SUPPORTED
                + ")")
        : Optional.empty();
  }

  /** What to do, if the class path has a Gurobi from before the move of its classes. */
  static Optional<String> oldJarAdvice() {
    ClassLoader loader = GurobiVersions.class.getClassLoader();
    if (loader.getResource("gurobi/GRB.class") == null) {
      return Optional.empty();
    }
    String found;
    try {
      found = "version " + of(Class.forName("gurobi.GRB", false, loader));
    } catch (ReflectiveOperationException | LinkageError e) {
      found = "too old";
    }
    return Optional.of(
        "the Gurobi in GUROBI_HOME or on the class path is %s, and Pitstop needs %s"
            .formatted(found, SUPPORTED));
  }

  /** By reflection: the compiler would copy in the constants of the jar that we were built with. */
  static String of(Class<?> constants) throws ReflectiveOperationException {
    return constants.getField("VERSION_MAJOR").getInt(null)
        + "."
        + constants.getField("VERSION_MINOR").getInt(null)
        + "."
        + constants.getField("VERSION_TECHNICAL").getInt(null);
  }
}
