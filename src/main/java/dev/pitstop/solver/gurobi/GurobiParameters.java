package dev.pitstop.solver.gurobi;

import dev.pitstop.solver.mip.BackendCallback;
import dev.pitstop.solver.mip.ScaledModel;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Gurobi's parameters for one model, by name. They stay numbers all the way: Gurobi parses text in
 * the locale of the process, where 0.75 may be read as 0.
 */
record GurobiParameters(Map<String, Integer> integers, Map<String, Double> doubles) {
  /** What the JVM needs beside its memory pools: stacks, the collector's tables, the compiler. */
  private static final long JVM_OVERHEAD = 64L << 20;

  static GurobiParameters of(ScaledModel model, BackendCallback callback) {
    Map<String, Integer> integers = new TreeMap<>();
    Map<String, Double> doubles = new TreeMap<>();
    doubles.put("TimeLimit", Math.max(0, Math.min(1e12, callback.secondsLeft())));
    integers.put("Threads", callback.settings().threads());
    integers.put("Seed", callback.seed());
    doubles.put("MIPGap", ScaledModel.GAP);
    doubles.put("IntFeasTol", 1e-7);
    doubles.put("OptimalityTol", model.dualTolerance());
    long memory = callback.settings().memoryLimit();
    if (memory != Long.MAX_VALUE) {
      doubles.put("SoftMemLimit", softMemoryLimit(memory, jvmBytes()));
    }
    if (model.delicate()) {
      integers.put("DualReductions", 0);
      integers.put("Aggregate", 0);
      integers.put("Cuts", 0);
      integers.put("NumericFocus", 3);
    }
    return new GurobiParameters(integers, doubles);
  }

  /**
   * Gurobi's share of a memory limit, in GB. A batch kills the whole process at the limit, and
   * Gurobi counts only its own memory and overshoots between its checks. The floor is for a JVM
   * that is large for other reasons than this run.
   */
  static double softMemoryLimit(long limit, long jvmBytes) {
    return Math.max(0.25 * (double) limit, 0.75 * (double) (limit - jvmBytes)) / 1e9;
  }

  /** Peaks, since memory that was used once stays resident after a collection. */
  private static long jvmBytes() {
    return JVM_OVERHEAD
        + ManagementFactory.getMemoryPoolMXBeans().stream()
            .map(MemoryPoolMXBean::getPeakUsage)
            .filter(Objects::nonNull)
            .mapToLong(MemoryUsage::getUsed)
            .sum();
  }
}
