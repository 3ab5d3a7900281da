package dev.pitstop.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/** Runs the quick commands once, for the launcher to archive the classes that they load. */
final class ClassArchiveTraining {
  private ClassArchiveTraining() {}

  /** Takes two small instances: one that holds its network, and one that links to it. */
  public static void main(String[] args) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (String[] command :
        List.of(
            new String[] {"solve", args[1], "--time-limit", "2"},
            new String[] {"solve", args[0], "--time-limit", "0.2", "--solver", "iam", "--json"},
            new String[] {"verify", args[0], "--route", "1,2"},
            new String[] {"--help"})) {
      Main.run(command, nowhere, nowhere);
    }
  }
}
