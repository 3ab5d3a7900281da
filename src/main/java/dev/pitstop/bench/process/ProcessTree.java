package dev.pitstop.bench.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** A process and all that it was seen to start, which stay known after it has died. */
public final class ProcessTree {
  private static final Pattern PRIVATE_MEMORY = Pattern.compile("Rss(?:Anon|Shmem):\\s*(\\d+) kB");

  private final ProcessHandle root;
  private final Set<ProcessHandle> seen = ConcurrentHashMap.newKeySet();

  public ProcessTree(ProcessHandle root) {
    this.root = root;
  }

  /** Looks for new descendants. This reads the whole process table, so do it sparingly. */
  public void refresh() {
    seen.removeIf(process -> !process.isAlive());
    if (root.isAlive()) {
      root.descendants().forEach(seen::add);
    }
  }

  /** The root's resident memory, mapped files apart; 0 where the system does not tell. */
  public long ownBytes() {
    return resident(root);
  }

  public long descendantBytes() {
    return seen.stream().mapToLong(ProcessTree::resident).sum();
  }

  private static long resident(ProcessHandle process) {
    try {
      Path status = Path.of("/proc", Long.toString(process.pid()), "status");
      return PRIVATE_MEMORY
          .matcher(Files.readString(status, StandardCharsets.ISO_8859_1))
          .results()
          .mapToLong(match -> Long.parseLong(match.group(1)) << 10)
          .sum();
    } catch (IOException goneOrNotLinux) {
      return 0;
    }
  }

  /** Ends them all. A handle knows its start time, so a number that was used again is safe. */
  public void kill() {
    refresh();
    if (!root.equals(ProcessHandle.current())) {
      root.destroyForcibly();
    }
    seen.forEach(ProcessHandle::destroyForcibly);
  }
}
