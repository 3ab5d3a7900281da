package dev.pitstop.cli;

import dev.pitstop.problem.InputException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    description = "Run solvers on many instances and compare them.",
    footer = {"%nExample:", "  pitstop bench instances/quickstart --solvers mip,iam --out out"})
final class BenchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    // Data goes to spec.commandLine().getOut(), progress to getErr(). Return an Exit constant.
    throw new InputException(spec.name() + " is not written yet");
  }
}
