package dev.pitstop.bench.process;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The command that starts another JVM like this one. */
public final class JavaCommand {
  /** Not the heap, agents or compiler settings: those are for the parent's own work. */
  private static final Pattern INHERITED =
      Pattern.compile(
          "--enable-native-access=.*|--sun-misc-unsafe-memory-access=.*|--add-(opens|exports|modules)=.*"
              + "|-Xss.*|-ea|-Xlog:disable|-XX:SharedArchiveFile=.*|-Djava\\.library\\.path=.*|-XX:\\+Use\\w+GC");

  private JavaCommand() {}

  /** Java, this JVM's class path and lasting flags, further options, and the main class. */
  public static List<String> of(Class<?> main, List<String> options) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // A jar's manifest may grant these to the parent, and a class path has no manifest.
    if (Runtime.version().feature() >= 22) {
      words.add("--enable-native-access=ALL-UNNAMED");
    }
    if (Runtime.version().feature() >= 23) {
      words.add("--sun-misc-unsafe-memory-access=allow");
    }
    boolean ownCollector = options.stream().anyMatch(JavaCommand::isCollector);
    List<String> flags = ManagementFactory.getRuntimeMXBean().getInputArguments();
    flags.stream()
        .filter(flag -> INHERITED.matcher(flag).matches() && !(ownCollector && isCollector(flag)))
        .forEach(words::add);
    // Only a folder that the user chose: this machine's default need not suit a cluster's node.
    if (flags.stream().anyMatch(flag -> flag.startsWith(ScratchFolder.FLAG))) {
      words.add(
          ScratchFolder.FLAG + new File(System.getProperty("java.io.tmpdir")).getAbsolutePath());
    }
    for (String name : new TreeSet<>(System.getProperties().stringPropertyNames())) {
      if (name.startsWith("pitstop.")) {
        words.add("-D" + name + "=" + System.getProperty(name));
      }
    }
    words.addAll(options);
    words.addAll(List.of("-cp", classPath(), main.getName()));
    return words;
  }

  /** The same for a JVM that only directs workers, and must start under any {@code ulimit -v}. */
  public static List<String> ofSupervisor(Class<?> main, int heapMegabytes) {
    List<String> options = new ArrayList<>(AddressSpace.LEAN_FLAGS);
    options.add("-Xmx" + heapMegabytes + "m");
    return of(main, options);
  }

  private static boolean isCollector(String flag) {
    return flag.startsWith("-XX:+Use") && flag.endsWith("GC");
  }

  private static String classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
