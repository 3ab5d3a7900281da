package dev.pitstop.cli;

import dev.pitstop.cli.common.ExitCode;
import dev.pitstop.cli.common.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print the tab completion script for bash and zsh.",
    footer = {"%nExample:", "  source <(pitstop completion)"})
final class CompletionCommand extends Subcommand {

  @Override
  public Integer call() {
    print(AutoComplete.bash("pitstop", Main.commandLine(Main.COMMANDS)));
    return ExitCode.OK;
  }
}
