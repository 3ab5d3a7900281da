package dev.pitstop.cli;

import dev.pitstop.problem.InputException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "generate",
    description = "Generate new networks.",
    footer = {"%nExample:", "  pitstop generate --help"})
final class GenerateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    // Data goes to spec.commandLine().getOut(), progress to getErr(). Return an Exit constant.
    throw new InputException(spec.name() + " is not written yet");
  }
}
