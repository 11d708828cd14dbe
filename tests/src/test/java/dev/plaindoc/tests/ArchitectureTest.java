package dev.plaindoc.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/plaindoc/tests/"))
          .importPackages("dev.plaindoc");

  @ParameterizedTest
  @CsvSource({
    "api, ''",
    "core, com.fasterxml.jackson org.eclipse.jgit org.w3c org.xml  com.google.common org.commonmark com.github.difflib",
    "grammars, org.antlr",
    "languages, com.fasterxml.jackson dev.plaindoc.grammars org.antlr org.tomlj",
    "html, io.pebbletemplates org.w3c org.xml",
    "text, com.fasterxml.jackson org.commonmark",
    "pdf, org.apache.pdfbox org.apache.fontbox",
    "cli, com.sun.net.httpserver com.fasterxml.jackson"
  })
  void modulesUseOnlyTheApiAndTheirOwnLibraries(String module, String others) {
    String allowed =
        "java javax org.jspecify dev.plaindoc.api dev.plaindoc." + module + " " + others;
    classes()
        .that()
        .resideInAPackage("dev.plaindoc." + module + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(allowed.strip().split(" ")).map(name -> name + "..").toArray(String[]::new))
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("dev.plaindoc.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theLibraryNeitherPrintsNorExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.plaindoc.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }
}
