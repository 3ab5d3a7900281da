package dev.pitstop.io.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pitstop.io.InstanceFiles;
import dev.pitstop.io.result.KnownValue;
import dev.pitstop.io.text.AtomicFile;
import dev.pitstop.problem.InputException;
import dev.pitstop.solver.Result;
import dev.pitstop.testing.SharedData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownValuesTest {
  @TempDir Path home;
  private final List<String> warnings = new ArrayList<>();

  private KnownValues read(String text) {
    AtomicFile.write(home.resolve("known.txt"), text.replace('~', '\n'));
    return KnownValues.read(List.of(home.resolve("known.txt")), null);
  }

  /** The value for the first of some files, all of which differ. */
  private KnownValue valueOf(KnownValues values, String... files) {
    Map<Path, Result.Subject> instances = new LinkedHashMap<>();
    for (String file : files) {
      instances.put(Path.of(file), new Result.Subject("own name", file, 1, 1));
    }
    return values
        .match(
            instances,
            file -> InstanceFiles.read(SharedData.path("cases").resolve(file)),
            warnings::add)
        .get(Path.of(files[0]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          case,status,z,lowerBound~a.json,OPTIMAL,7,7      | 7 | 7 | false
          case,status,z,lowerBound~a.json,FEASIBLE,7,5     | 5 | 7 | false
          case,status,z,lowerBound~a.json,UNKNOWN,,5       | 5 |   | false
          case,status,z,lowerBound~a.json,INFEASIBLE,,     |   |   | true
          file,makespan,status~set/a.json,7,best known     |   | 7 | false
          file,makespan,status~set/a.json,7,not optimal    |   | 7 | false
          Instance;Optimum~a;7,5                           | 7.5 | 7.5 | false
          name,value~own name,7                            |   | 7 | false
          name,z,lb~a,9,5~a,7,-                            | 5 | 7 | false
          =opt= a 7~=unkn= b                               | 7 | 7 | false
          =best= own_name 7~=bestdual= own_name 5          | 5 | 7 | false
          =inf= a                                          |   |   | true
          """)
  void onlyAnOptimumGivesBothBounds(String text, Double lower, Double upper, boolean infeasible) {
    KnownValue value = valueOf(read(text), "set/a.json");

    assertThat(value)
        .isEqualTo(new KnownValue(infeasible, lower, upper, value.tolerance(), "known.txt"));
  }

  @Test
  void aNameThatRepeatsAcrossFoldersNeedsItsFolder() {
    assertThat(
            valueOf(read("file,z~one/a.txt,1~two/a.txt,2"), "two/a.txt", "one/a.txt").upperBound())
        .isEqualTo(2);
    assertThat(valueOf(read("file,z~one/a.txt,1"), "two/a.txt")).isNull();
    assertThat(valueOf(read("file,z~rbg017,1"), "rbg017.2")).isNull();
    assertThat(warnings).isEmpty();

    assertThat(valueOf(read("=opt= a 1"), "two/a.txt", "one/a.txt")).isNull();
    assertThat(warnings).singleElement().asString().contains("\"a\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,status,z~a,OPTIMLA,7               | line 2 | did you mean "OPTIMAL"?
          name,status,z~b,INFEASIBEL,~a,best,7    | line 2 | did you mean "INFEASIBLE"?
          name,status,z~a,solved,7~b,Solved,8     | 2 rows | use one of
          name,stauts,z~a,OPTIMAL,7               | stauts | did you mean "status"?
          """)
  void aStatusThatIsNotUnderstoodIsNamedAndProvesNothing(String text, String place, String advice) {
    assertThat(valueOf(read(text), "a").optimal()).isFalse();
    assertThat(warnings).singleElement().asString().contains("known.txt", place, advice);
  }

  @Test
  void theToleranceFollowsTheRounding() {
    assertThat(valueOf(read("=opt= a 1000"), "a").tolerance()).isEqualTo(0.001);
    assertThat(valueOf(read("=opt= a 10.5~=opt= b 3.25"), "a").tolerance()).isEqualTo(0.01);
    assertThat(valueOf(read("name,z,tolerance~a,10.5,2"), "a").tolerance()).isEqualTo(2);
    assertThat(valueOf(KnownValues.read(List.of(home.resolve("known.txt")), 0.5), "a").tolerance())
        .isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          =opt= a seven             | line 1
          =opt= a 1~=top= b 2       | line 2
          =opt= a 5~=best= a 4      | disagree
          =inf= a~=best= a 4        | disagree
          name,z,lb~a,4,5           | disagree
          name,colour~a,red         | no column holds values
          name,z~a,1~b,much         | line 3
          """)
  void aFaultIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("known.txt", message);
  }

  @Test
  void thePublicTablesAreRead() {
    KnownValues makespans = KnownValues.read(List.of(SharedData.path("tsptw/makespan.csv")), null);
    assertThat(valueOf(makespans, "SolomonPotvinBengio/rc_201.1.txt"))
        .isEqualTo(new KnownValue(false, 592.0611, 592.0611, 0.005, "makespan.csv"));
    assertThat(valueOf(makespans, "SolomonPotvinBengio/rc_204.1.txt").optimal()).isFalse();
    assertThat(valueOf(makespans, "SolomonPotvinBengio/rc_204.2.txt")).isNull();

    KnownValues cases = KnownValues.read(List.of(SharedData.path("cases/expected.csv")), null);
    assertThat(valueOf(cases, "afg/rbg021.7-mid.json").lowerBound()).isEqualTo(3526.32);
    assertThat(valueOf(cases, "afg/rbg017a-mid.json").infeasible()).isTrue();
    assertThat(warnings).isEmpty();
  }
}
