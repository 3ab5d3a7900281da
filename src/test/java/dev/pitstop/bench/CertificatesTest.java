package dev.pitstop.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pitstop.io.result.CertificateOutcome;
import org.junit.jupiter.api.Test;

class CertificatesTest extends LabTest {
  @Test
  void aBoundAndAnInfeasibilityAreProvenWhereTheSolverCan() throws Exception {
    lab.write("closed.json", Lab.INSTANCE.replace("[2, 8]", "[2, 3]"));
    lab.bench("case.json closed.json --solvers exact,iam --certificates").expect(0);

    CertificateOutcome bound = lab.rows().get(0).certificate();
    assertThat(bound.provenLowerBound()).isEqualTo(Lab.OPTIMUM);
    assertThat(bound.file()).hasSize(bound.bytes()).isNotEmptyFile();
    assertThat(bound.checkSeconds()).isPositive();
    assertThat(lab.rows().get(1).certificate()).isNull();
    assertThat(lab.rows().get(2).certificate().provenInfeasible()).isTrue();
  }

  @Test
  void aForgedCertificateFailsTheAuditAndAMissingOneIsRecorded() throws Exception {
    lab.write(
        "solvers/claim.sh", "[ $1 = none ] || echo junk > \"$2\"; echo '{\"lowerBound\": 50}'");
    for (String kind : new String[] {"junk", "none"}) {
      lab.preset(
          kind,
          "\"command\": [\"sh\", \"claim.sh\", \""
              + kind
              + "\", \"{certificate}\", \"{instance}\"]");
    }

    lab.bench("case.json --solvers junk,none --certificates").expect(1);

    assertThat(lab.row("junk").certificate().failure()).contains("damaged");
    assertThat(lab.row("none").certificate().failure()).isNull();
    assertThat(lab.row("none").certificate().unchecked()).contains("wrote none");
  }
}
