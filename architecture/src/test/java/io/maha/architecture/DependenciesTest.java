package io.maha.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.maha.spec.reading.SpecDocument;
import io.maha.spec.validation.SpecValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DependenciesTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.maha");

  @Test
  void modulesDependInOneDirection() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("model-api")
        .definedBy("io.maha.model..")
        .layer("models")
        .definedBy("io.maha.models..")
        .layer("heuristics")
        .definedBy("io.maha.heuristics..")
        .layer("inputs")
        .definedBy("io.maha.inputs..")
        .layer("report")
        .definedBy("io.maha.report..")
        .layer("crds")
        .definedBy("io.maha.spec..")
        .layer("control")
        .definedBy("io.maha.control..")
        .layer("lp-runtime")
        .definedBy("io.maha.runtime..")
        .layer("operator")
        .definedBy("io.maha.operator..")
        .layer("api")
        .definedBy("io.maha.api..")
        .layer("cli")
        .definedBy("io.maha.cli..")
        .whereLayer("model-api")
        .mayNotAccessAnyLayer()
        .whereLayer("control")
        .mayNotAccessAnyLayer()
        .whereLayer("models")
        .mayOnlyAccessLayers("model-api")
        .whereLayer("heuristics")
        .mayOnlyAccessLayers("model-api")
        .whereLayer("inputs")
        .mayOnlyAccessLayers("model-api")
        .whereLayer("report")
        .mayNotAccessAnyLayer()
        .whereLayer("crds")
        .mayOnlyAccessLayers("model-api", "heuristics", "inputs")
        .whereLayer("lp-runtime")
        .mayOnlyAccessLayers("model-api", "heuristics", "inputs", "report", "crds", "control")
        .whereLayer("operator")
        .mayOnlyAccessLayers("model-api", "heuristics", "crds", "control")
        .whereLayer("api")
        .mayOnlyAccessLayers("model-api", "heuristics", "report", "crds", "control")
        .whereLayer("cli")
        .mayOnlyAccessLayers(
            "model-api", "heuristics", "inputs", "report", "crds", "control", "lp-runtime")
        .check(CODE);
  }

  @Test
  void modelsNeedOnlyTheJdkAndTheModelApi() {
    classes()
        .that()
        .resideInAnyPackage("io.maha.model..", "io.maha.models..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("io.maha.model..", "io.maha.models..", "java..", "org.jspecify..")
        .check(CODE);
  }

  @Test
  void heuristicsDoNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAPackage("io.maha.heuristics..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.net..", "java.nio.file..", "java.nio.channels..")
        .check(CODE);
  }

  @Test
  void theEngineKnowsNeitherSpecsNorLaunchers() {
    noClasses()
        .that()
        .resideInAPackage("io.maha.runtime..")
        .and()
        .resideOutsideOfPackages(
            "io.maha.runtime.peu..", "io.maha.runtime.study", "io.maha.runtime.store")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.maha.spec..", "io.maha.control..", "io.maha.runtime.peu")
        .check(CODE);
  }

  /** Only a document's paths can be resolved, so without one no user's file is ever opened. */
  @Test
  void theOperatorCannotLoadUsersCode() {
    noClasses()
        .that()
        .resideInAPackage("io.maha.operator..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("io\\.maha\\.spec\\.(code\\.(?!Sha256).*|reading\\.SpecDocument)")
        .check(CODE);
  }

  /** Validating a whole document runs the code that it names. Admitting it does not. */
  @Test
  void theServiceCannotLoadUsersCode() {
    noClasses()
        .that()
        .resideInAPackage("io.maha.api..")
        .should()
        .callMethod(SpecValidator.class, "validate", SpecDocument.class)
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("io\\.maha\\.spec\\.code\\.(?!Sha256).*")
        .check(CODE);
  }

  @ParameterizedTest
  @CsvSource({
    "io.aeron.., io.maha.runtime.transport..",
    "com.hazelcast.., io.maha.runtime.load",
    "io.grpc.., io.maha.control.. io.maha.api.grpc io.maha.api.v1",
    "io.quarkus.., io.maha.operator.. io.maha.api..",
    "picocli.., io.maha.cli"
  })
  void eachLibraryStaysInItsPackage(String library, String homes) {
    noClasses()
        .that()
        .resideOutsideOfPackages(homes.split(" "))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CODE);
  }
}
