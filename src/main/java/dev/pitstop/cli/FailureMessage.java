package dev.pitstop.cli;

import dev.pitstop.cli.common.ExitCode;
import dev.pitstop.problem.InputException;
import dev.pitstop.report.table.Escape;
import dev.pitstop.solver.SolverException;
import dev.pitstop.verify.certificate.NoVerdictException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into one line and an exit status. */
final class FailureMessage {
  private FailureMessage() {}

  private record Failure(int status, String message) {}

  static int report(Throwable cause, PrintWriter err) {
    Failure failure = classify(cause);
    err.println(
        "pitstop: " + Escape.line(failure.message().strip().replaceAll("\\s*\\R\\s*", " ")));
    if (System.getenv("PITSTOP_DEBUG") != null) {
      cause.printStackTrace(err);
    }
    return failure.status();
  }

  private static Failure classify(Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof ParameterException usage) {
      return new Failure(ExitCode.BAD_INPUT, usage(usage));
    }
    if (cause instanceof InputException || cause instanceof InvalidPathException) {
      return new Failure(ExitCode.BAD_INPUT, message);
    }
    if (cause instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return classify(wrapper.getCause());
    }
    if (cause instanceof IOException) {
      return new Failure(ExitCode.BAD_INPUT, message + reason(cause));
    }
    if (cause instanceof SolverException || cause instanceof NoVerdictException) {
      return new Failure(ExitCode.BROKEN, message);
    }
    if (cause instanceof OutOfMemoryError) {
      return new Failure(
          ExitCode.BROKEN,
          "out of memory with a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; give Java more, as in PITSTOP_JAVA_OPTS=-Xmx16g");
    }
    return new Failure(
        ExitCode.BROKEN, "internal error: " + cause + " (PITSTOP_DEBUG=1 prints the stack trace)");
  }

  /** The message of these exceptions is the file's name and nothing else. */
  private static String reason(Throwable cause) {
    if (cause instanceof NoSuchFileException) {
      return ": no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return ": permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return ": a file of that name is in the way";
    }
    return cause instanceof NotDirectoryException ? ": not a folder" : "";
  }

  private static String usage(ParameterException error) {
    CommandSpec command = error.getCommandLine().getCommandSpec();
    String message = String.valueOf(error.getMessage()).replaceFirst("^Error: ", "");
    if (error instanceof UnmatchedArgumentException unmatched) {
      if (!unmatched.isUnknownOption() && !unmatched.getUnmatched().isEmpty()) {
        String kind = command.parent() == null ? "Unknown command" : "Unexpected argument";
        message = kind + " '" + unmatched.getUnmatched().get(0) + "'";
        if (command.parent() != null) {
          message += " (a value with spaces needs quotes, and a list commas)";
        }
      }
      List<String> near = unmatched.getSuggestions();
      if (!near.isEmpty()) {
        message += " (did you mean " + String.join(" or ", near.stream().limit(2).toList()) + "?)";
      }
    }
    return message + "; see '" + command.qualifiedName() + " --help'";
  }
}
