package dev.pitstop.cli;

import dev.pitstop.cli.common.ExitCode;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print the tab completion script for bash and zsh.",
    footer = {"%nExample:", "  source <(pitstop completion)"})
final class CompletionCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    spec.commandLine()
        .getOut()
        .print(AutoComplete.bash("pitstop", Main.commandLine(Main.COMMANDS)));
    return ExitCode.OK;
  }
}
