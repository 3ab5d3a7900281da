package dev.pitstop.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.solver.Limit;
import dev.pitstop.solver.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Workers under {@code ulimit -v} of 2 GB. The launcher's own part is in .ci/try-launchers. */
@EnabledOnOs(OS.LINUX)
class AddressLimitTest extends LabTest {
  private Lab.Ended bench(String arguments) throws Exception {
    lab.prefix()
        .addAll(
            List.of(
                "sh",
                "-c",
                "ulimit -v 2097152; export MALLOC_ARENA_MAX=2; java=$1; shift;"
                    + " exec \"$java\" -Xmx256m -XX:CompressedClassSpaceSize=64m \"$@\"",
                "sh"));
    return lab.bench(arguments);
  }

  @Test
  void theDefaultMemoryFitsTheLimit() throws Exception {
    assertThat(bench("case.json --solvers cpsat").expect(0).err()).doesNotContain("ulimit");
    assertThat(lab.result("cpsat").status()).isEqualTo(Status.OPTIMAL);
    assertThat(lab.row("cpsat").memoryLimit()).isLessThanOrEqualTo(1L << 30);
  }

  @Test
  void memoryBeyondTheLimitIsLoweredAndTheRowSaysSo() throws Exception {
    assertThat(bench("case.json --memory 8g --solvers " + lab.moods("heap")).expect(3).err())
        .contains("ulimit -v allows 2048 MB");
    assertThat(lab.row("heap").memoryLimit()).isEqualTo(1L << 30);
    assertThat(lab.result("heap").limit()).isEqualTo(Limit.MEMORY);
    assertThat(lab.result("heap").error()).contains("1g");
  }
}
