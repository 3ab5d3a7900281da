package dev.pitstop.io;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pitstop.problem.CostCurve;
import dev.pitstop.problem.InputException;
import dev.pitstop.problem.Instance;
import dev.pitstop.problem.Maintenance;
import dev.pitstop.problem.Network;
import dev.pitstop.problem.TimeScale;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Reads well-formed instance JSON and matrix files. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /** Reads an instance; a bare network is the makespan problem. */
  public static Instance read(Path file) {
    try {
      String name = file.getFileName().toString();
      if (!name.endsWith(".json")) {
        List<BigDecimal> times = matrix(file);
        return Instance.makespan(name, network(times, scale(times.stream())));
      }
      JsonNode root =
          new ObjectMapper()
              .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
              .readTree(file.toFile());
      List<BigDecimal> times = new ArrayList<>();
      if (root.has("network")) {
        times.addAll(matrix(file.resolveSibling(root.get("network").asText())));
      } else {
        times.add(BigDecimal.valueOf(root.get("travelTimes").size()));
        root.get("travelTimes").forEach(row -> row.forEach(x -> times.add(x.decimalValue())));
        root.get("timeWindows").forEach(row -> row.forEach(x -> times.add(x.decimalValue())));
      }
      JsonNode stop = root.get("maintenance");
      List<BigDecimal> starts = new ArrayList<>();
      List<BigDecimal> costs = new ArrayList<>();
      List<Integer> nodes = new ArrayList<>();
      stop.get("costCurve").forEach(point -> starts.add(point.get(0).decimalValue()));
      stop.get("costCurve").forEach(point -> costs.add(point.get(1).decimalValue()));
      stop.get("nodes").forEach(node -> nodes.add(node.intValue()));
      BigDecimal duration = stop.get("duration").decimalValue();
      TimeScale scale = scale(Stream.of(times, starts, List.of(duration)).flatMap(List::stream));
      CostCurve curve = new CostCurve(starts.stream().mapToLong(scale::toTicks).toArray(), costs);
      return new Instance(
          root.path("name").asText(name),
          network(times, scale),
          root.path("enforceDepotWindow").asBoolean(true),
          root.get("travelCostRate").decimalValue(),
          new Maintenance(nodes, scale.toTicks(duration), curve),
          List.of());
    } catch (IOException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  private static List<BigDecimal> matrix(Path file) throws IOException {
    return Arrays.stream(Files.readString(file).replaceAll("#.*", "").strip().split("\\s+"))
        .map(BigDecimal::new)
        .toList();
  }

  private static TimeScale scale(Stream<BigDecimal> times) {
    return new TimeScale(
        Math.min(
            6, times.mapToInt(time -> time.stripTrailingZeros().scale()).reduce(0, Math::max)));
  }

  private static Network network(List<BigDecimal> numbers, TimeScale scale) {
    int size = numbers.get(0).intValueExact();
    long[][] travel = new long[size][size];
    long[] opens = new long[size];
    long[] closes = new long[size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        travel[from][to] = scale.toTicks(numbers.get(1 + from * size + to));
      }
      opens[from] = scale.toTicks(numbers.get(1 + size * size + 2 * from));
      closes[from] = scale.toTicks(numbers.get(2 + size * size + 2 * from));
    }
    return new Network(scale, travel, opens, closes);
  }
}
