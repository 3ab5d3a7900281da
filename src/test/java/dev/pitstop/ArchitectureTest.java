package dev.pitstop;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.pitstop.problem.Instance;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "dev.pitstop.";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Instance.class.getProtectionDomain().getCodeSource().getLocation());

  /**
   * What each package may use besides itself, problem and text. Two dots take in the subpackages.
   */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("problem", ""),
          Map.entry("text", ""),
          Map.entry("storage", ""),
          Map.entry("prognostics", ""),
          Map.entry("solver", ""),
          Map.entry("solver.preprocess", ""),
          Map.entry("solver.bounds", "solver.preprocess"),
          Map.entry("solver.routing", "solver solver.preprocess"),
          Map.entry("solver.iam", "solver solver.preprocess solver.routing solver.bounds"),
          Map.entry(
              "solver.exact",
              "solver solver.preprocess solver.routing solver.bounds solver.iam storage"),
          Map.entry("solver.mip", "solver solver.preprocess"),
          Map.entry("solver.gurobi", "solver solver.mip"),
          Map.entry("solver.ortools", "solver solver.mip"),
          Map.entry("catalog", "solver.."),
          Map.entry("catalog.preset", "solver catalog io.."),
          Map.entry("catalog.check", "solver.. catalog.preset"),
          Map.entry("verify..", ""),
          Map.entry("io..", "solver solver.mip verify verify.figure prognostics storage"),
          Map.entry("generate", "io.. prognostics"),
          Map.entry("audit", "solver verify.. io.."),
          Map.entry("simulation", "solver solver.routing prognostics generate"),
          Map.entry("bench..", "solver catalog verify.. io.. audit"),
          Map.entry("review", "solver verify.. io.. audit"),
          Map.entry("report..", "solver io.. audit review prognostics simulation"),
          Map.entry("cli..", "."));

  @Test
  void dataFlowsOneWay() {
    MAY_USE.forEach(
        (owner, uses) -> {
          String[] allowed =
              Arrays.stream((owner + " problem text " + uses).split(" "))
                  .map(name -> ROOT + name)
                  .toArray(String[]::new);
          noClasses()
              .that()
              .resideInAPackage(ROOT + owner)
              .should()
              .dependOnClassesThat(
                  JavaClass.Predicates.resideInAPackage(ROOT + ".")
                      .and(JavaClass.Predicates.resideOutsideOfPackages(allowed)))
              .allowEmptyShould(true)
              .check(PRODUCT);
        });
  }

  @Test
  void everyPackageHasItsArrows() {
    classes()
        .should()
        .resideInAnyPackage(MAY_USE.keySet().stream().map(ROOT::concat).toArray(String[]::new))
        .check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  /** So a reviewer who reads these packages has read all that a verdict rests on. */
  @Test
  void theProblemAndTheChecksUseNoLibrary() {
    String[] trusted =
        Stream.of("problem", "text", "verify..").map(ROOT::concat).toArray(String[]::new);
    classes()
        .that()
        .resideInAnyPackage(trusted)
        .should()
        .onlyDependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(trusted)
                .or(JavaClass.Predicates.resideInAnyPackage("java..", "org.jspecify..", "")))
        .check(PRODUCT);
  }

  @Test
  void onlyItsAdapterUsesAVendor() {
    Map.of("com.gurobi..", "solver.gurobi", "com.google..", "solver.ortools", "picocli..", "cli..")
        .forEach(
            (vendor, adapter) ->
                noClasses()
                    .that()
                    .resideOutsideOfPackage(ROOT + adapter)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(vendor)
                    .check(PRODUCT));
  }

  /** The certificate checker repeats some of the solver's ideas on purpose, under their names. */
  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .filter(each -> !each.getPackageName().equals(ROOT + "verify.certificate"))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPackageIsCheckedForNull() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .isNotEmpty()
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
  }
}
