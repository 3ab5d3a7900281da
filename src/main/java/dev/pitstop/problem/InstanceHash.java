package dev.pitstop.problem;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.IntToLongFunction;

/** Stored results and certificates carry this hash, so the bytes that it covers never change. */
final class InstanceHash {
  private final MessageDigest digest;

  private InstanceHash() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  static String of(Instance instance) {
    InstanceHash hash = new InstanceHash();
    int size = instance.size();
    hash.integer(instance.scale().decimals());
    hash.integer(size);
    for (int node = 0; node < size; node++) {
      int from = node;
      hash.integers(size, to -> instance.travel(from, to));
    }
    hash.integers(size, instance::earliest);
    hash.integers(size, instance::latest);
    hash.decimal(instance.travelCostRate());
    Maintenance maintenance = instance.maintenance();
    if (maintenance != null) {
      CostCurve curve = maintenance.curve();
      hash.integers(size, node -> instance.isCapable(node) ? 1 : 0);
      hash.integer(maintenance.duration());
      for (int point = 0; point < curve.size(); point++) {
        hash.integer(curve.time(point));
        hash.decimal(curve.cost(point));
      }
    }
    return HexFormat.of().formatHex(hash.digest.digest());
  }

  private void integer(long value) {
    integers(1, index -> value);
  }

  private void integers(int count, IntToLongFunction values) {
    ByteBuffer bytes = ByteBuffer.allocate(count * Long.BYTES);
    for (int index = 0; index < count; index++) {
      bytes.putLong(values.applyAsLong(index));
    }
    digest.update(bytes.array());
  }

  private void decimal(BigDecimal value) {
    String text = value.stripTrailingZeros().toPlainString() + ";";
    digest.update(text.getBytes(StandardCharsets.US_ASCII));
  }
}
