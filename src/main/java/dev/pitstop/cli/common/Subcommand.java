package dev.pitstop.cli.common;

import dev.pitstop.report.table.Escape;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command. Data goes to standard output, and messages, one line each, to standard error. */
public abstract class Subcommand implements Callable<Integer> {
  @Spec protected CommandSpec spec;

  protected final PrintWriter stdout() {
    return spec.commandLine().getOut();
  }

  protected final PrintWriter stderr() {
    return spec.commandLine().getErr();
  }

  protected final void print(String data) {
    stdout().print(data);
    stdout().flush();
  }

  protected final void note(String message) {
    stderr().println(Escape.line(message));
    stderr().flush();
  }

  protected final void warn(String message) {
    note("warning: " + message);
  }
}
