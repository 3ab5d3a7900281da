package dev.pitstop.cli;

import dev.pitstop.problem.InputException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    description = "Solve one instance and print its schedule.",
    footer = {"%nExample:", "  pitstop solve case.json"})
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    // Data goes to spec.commandLine().getOut(), progress to getErr(). Return an Exit constant.
    throw new InputException(spec.name() + " is not written yet");
  }
}
