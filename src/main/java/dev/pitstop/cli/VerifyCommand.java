package dev.pitstop.cli;

import dev.pitstop.problem.InputException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    description = "Check a claimed plan, cost or bound, from any solver.",
    footer = {"%nExample:", "  pitstop verify case.json result.json"})
final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    // Data goes to spec.commandLine().getOut(), progress to getErr(). Return an Exit constant.
    throw new InputException(spec.name() + " is not written yet");
  }
}
