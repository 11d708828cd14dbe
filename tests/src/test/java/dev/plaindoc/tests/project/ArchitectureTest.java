package dev.plaindoc.tests.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.GuideFormat;
import java.nio.file.Path;
import java.util.Set;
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

  /**
   * These are not on the class path, where their services and libraries would disturb other tests.
   */
  private static final JavaClasses CLIENTS =
      new ClassFileImporter()
          .importPaths(
              Stream.of(
                      "maven-plugin",
                      "gradle-plugin",
                      "examples/builder",
                      "examples/embedding",
                      "examples/language")
                  .map(module -> Path.of("..", module, "target/classes"))
                  .toList());

  @ParameterizedTest
  @CsvSource({
    "api, ''",
    "core, com.fasterxml.jackson org.eclipse.jgit com.google.common com.github.difflib",
    "grammars, org.antlr",
    "languages, com.fasterxml.jackson dev.plaindoc.grammars org.antlr org.objectweb.asm org.tomlj org.snakeyaml org.commonmark org.w3c org.xml",
    "html, io.pebbletemplates org.w3c org.xml",
    "text, com.fasterxml.jackson org.commonmark",
    "pdf, org.apache.pdfbox org.apache.fontbox org.w3c.dom org.xml.sax",
    "cli, com.sun.net.httpserver com.fasterxml.jackson org.eclipse.jgit"
  })
  void modulesUseOnlyTheApiAndTheirOwnLibraries(String module, String others) {
    checkDependencies(PRODUCT, module, others);
  }

  @ParameterizedTest
  @CsvSource({
    "maven, org.apache.maven org.eclipse.aether",
    "gradle, org.gradle",
    "example.booklet, dev.plaindoc.pdf org.apache.pdfbox org.apache.fontbox",
    "example.embedding, com.google.common.jimfs",
    "example.protobuf, dev.plaindoc.grammars org.antlr"
  })
  void pluginsAndExamplesUseOnlyTheApiAndTheirOwnLibraries(String module, String others) {
    checkDependencies(CLIENTS, module, others);
  }

  private static void checkDependencies(JavaClasses classes, String module, String others) {
    String allowed =
        "java javax org.jspecify dev.plaindoc.api dev.plaindoc." + module + " " + others;
    classes()
        .that()
        .resideInAPackage("dev.plaindoc." + module + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            Stream.of(allowed.strip().split(" ")).map(name -> name + "..").toArray(String[]::new))
        .check(classes);
  }

  @Test
  void coreKnowsOnlyTheNaturalDocsStyle() {
    classes()
        .that()
        .resideInAPackage("dev.plaindoc.core..")
        .and()
        .implement(CommentDialect.class)
        .should()
        .haveNameMatching(".*\\.(Natural|Arrow)Dialect")
        .check(PRODUCT);
    classes()
        .that()
        .implement(GuideFormat.class)
        .should()
        .resideInAPackage("dev.plaindoc.languages..")
        .check(PRODUCT);
  }

  @Test
  void coreNamesNoOtherLanguageOrTool() {
    String others =
        "(?i).*(doxygen|sphinx|javadoc|typedoc|rustdoc|mkdocs|dokka|python|kotlin|swift).*";
    assertThat(
            PRODUCT.stream()
                .filter(type -> type.getPackageName().startsWith("dev.plaindoc.core"))
                .flatMap(type -> type.getMembers().stream())
                .map(member -> member.getOwner().getName() + "." + member.getName())
                .toList())
        .isNotEmpty()
        .noneMatch(name -> name.matches(others));
  }

  /** Only {@code Plaindoc} leads from the three phases to these. */
  @Test
  void wikisEditingAndDiffStandApart() {
    noClasses()
        .that()
        .resideInAPackage("dev.plaindoc.api..")
        .and()
        .resideOutsideOfPackages("..api.wiki", "..api.edit", "..api.diff")
        .and()
        .doNotHaveSimpleName("Plaindoc")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..api.wiki", "..api.edit", "..api.diff")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("dev.plaindoc.(**)").should().beFreeOfCycles().check(PRODUCT);
    slices().matching("dev.plaindoc.(**)").should().beFreeOfCycles().check(CLIENTS);
  }

  /** The executable runs these while it is built, and would keep the answers of that machine. */
  @Test
  void staticInitializersAskNothingOfTheMachine() {
    Set<String> machine =
        Set.of("System", "Runtime", "Path", "Files", "ThreadLocalRandom", "ServiceLoader");
    assertThat(
            PRODUCT.stream()
                .filter(type -> !type.getPackageName().matches("dev.plaindoc.(cli|pdf).*"))
                .flatMap(type -> type.getStaticInitializer().stream())
                .flatMap(initializer -> initializer.getMethodCallsFromSelf().stream())
                .toList())
        .isNotEmpty()
        .noneMatch(call -> machine.contains(call.getTargetOwner().getSimpleName()));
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
