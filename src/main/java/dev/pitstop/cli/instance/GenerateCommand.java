package dev.pitstop.cli.instance;

import dev.pitstop.cli.common.ExitCode;
import dev.pitstop.cli.common.Subcommand;
import dev.pitstop.generate.GeneratedNetwork;
import dev.pitstop.generate.NetworkRecipe;
import dev.pitstop.io.text.NewFiles;
import dev.pitstop.problem.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code generate}. */
@Command(
    name = "generate",
    description = "Make seeded networks that are feasible by construction, in the matrix format.",
    footer = {
      "%nExamples:",
      "  pitstop generate --customers 40 --width 100 --seed 7 --out network.txt",
      "  pitstop generate --style hard --customers 30,40,50 --count 5 --out networks"
    })
public final class GenerateCommand extends Subcommand {
  private static final int MAX_FILES = 100_000;

  @Option(
      names = {"-n", "--customers"},
      required = true,
      split = ",",
      paramLabel = "N",
      description = "Customers, the depot not counted. A list makes a network for each.")
  private List<Integer> customers;

  @Option(
      names = "--style",
      paramLabel = "NAME",
      description = "classic (default): as the nXwY sets. hard: wide windows that open early.")
  private NetworkRecipe.Style style = NetworkRecipe.Style.CLASSIC;

  @Option(
      names = {"-w", "--width"},
      split = ",",
      paramLabel = "W",
      description =
          "Window width, or a list. classic: in time units (default 100). hard: in percent of the"
              + " tour (default 60).")
  private @Nullable List<Integer> widths;

  @Option(
      names = "--slack",
      paramLabel = "P",
      description = "Close every window P later, so that a stop of P fits anywhere (default 0).")
  private int slack;

  @Option(names = "--seed", paramLabel = "N", description = "The first seed (default 1).")
  private long seed = 1;

  @Option(
      names = "--count",
      paramLabel = "K",
      description = "Networks of each size and width, from consecutive seeds (default 1).")
  private int count = 1;

  @Mixin private NewFileOptions output;

  @Override
  public Integer call() throws IOException {
    List<NetworkRecipe> recipes = recipes();
    Path out = output.path();
    if (out == null) {
      if (recipes.size() > 1) {
        throw new InputException(recipes.size() + " networks need a folder; add --out FOLDER");
      }
      GeneratedNetwork.write(recipes.get(0), stdout(), this::note);
      return ExitCode.OK;
    }
    boolean folder = recipes.size() > 1 || output.namesFolder();
    try (NewFiles files = output.files()) {
      for (NetworkRecipe recipe : recipes) {
        files.add(
            folder ? out.resolve(recipe.name() + ".txt") : out,
            text -> GeneratedNetwork.write(recipe, text, this::note));
      }
      files.commit();
    }
    String what = recipes.size() == 1 ? recipes.get(0).name() : recipes.size() + " networks";
    note("wrote " + what + " to " + out);
    return ExitCode.OK;
  }

  private List<NetworkRecipe> recipes() {
    List<Integer> chosen = widths != null ? widths : List.of(style.usualWidth());
    long total = (long) count * customers.size() * chosen.size();
    if (total < 1 || total > MAX_FILES) {
      throw new InputException(
          "--count " + count + " makes " + total + " networks; make 1 to " + MAX_FILES);
    }
    List<NetworkRecipe> recipes = new ArrayList<>();
    for (int size : customers) {
      for (int width : chosen) {
        for (int offset = 0; offset < count; offset++) {
          recipes.add(new NetworkRecipe(style, size, width, slack, seed + offset));
        }
      }
    }
    return recipes.stream().distinct().toList();
  }
}
