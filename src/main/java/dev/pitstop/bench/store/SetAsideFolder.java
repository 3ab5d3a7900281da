package dev.pitstop.bench.store;

import dev.pitstop.io.result.CertificateOutcome;
import dev.pitstop.io.result.ResultFolder;
import dev.pitstop.io.result.RowJson;
import dev.pitstop.io.result.StoredRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Keeps rows, with their logs and certificates, in a results folder inside their own, where the
 * runs that replace them cannot overwrite them. After a crash, the same call finishes the work.
 */
record SetAsideFolder(Path from, Path to) {
  private static final String NAME = "set-aside";

  /** Stores the rows in the first such folder that has no other result under one of their keys. */
  static Path keep(List<StoredRun> runs, Path folder, Consumer<String> warning) {
    for (int number = 1; ; number++) {
      Path to = folder.resolve(number == 1 ? NAME : NAME + "-" + number);
      try {
        Path file = Files.createDirectories(to).resolve(ResultFolder.RESULTS);
        try (RowLog log = new RowLog(file, new RowJson(to), warning)) {
          if (runs.stream().allMatch(run -> hasRoom(log, run))) {
            new SetAsideFolder(folder, to).move(runs, log);
            return to;
          }
        }
      } catch (IOException e) {
        throw RowLog.cannotWrite(to, e);
      }
    }
  }

  private static boolean hasRoom(RowLog log, StoredRun run) {
    StoredRun kept = log.find(run.key());
    return kept == null || kept.result().equals(run.result());
  }

  private void move(List<StoredRun> runs, RowLog log) throws IOException {
    List<StoredRun> moved = new ArrayList<>();
    for (StoredRun run : runs) {
      Path output = run.log();
      CertificateOutcome proof = run.certificate();
      moved.add(
          run.withLog(output == null ? null : move(output))
              .withCertificate(
                  proof == null ? null : proof.with(move(proof.file()), proof.checkSeconds())));
    }
    log.putAll(moved);
  }

  /** Returns the file's new place. One outside the folder is not ours to move. */
  private Path move(Path file) throws IOException {
    if (!file.startsWith(from)) {
      return file;
    }
    Path target = to.resolve(from.relativize(file));
    if (Files.isRegularFile(file) && !Files.exists(target)) {
      Files.createDirectories(target.resolveSibling(""));
      Files.move(file, target);
    }
    return target;
  }
}
