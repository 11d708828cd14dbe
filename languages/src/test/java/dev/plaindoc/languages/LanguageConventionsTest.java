package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ways of declaring and describing that the users of one language's own generator rely on. */
class LanguageConventionsTest {
  @TempDir Path folder;

  private static String text(Documentation docs, String link) {
    return Markup.plainText(Docs.topic(docs, link).body()).strip();
  }

  private static Documentation library(String... sources) {
    return Docs.of(Project.builder().apiOnly(true), sources);
  }

  private static List<String> prototypes(Documentation docs, String link) {
    ResolvedTopic topic = Docs.topic(docs, link);
    return topic.page().outline().sections().stream()
        .flatMap(section -> section.overloads().stream())
        .filter(overload -> overload.title().equals(topic.title()))
        .map(ResolvedTopic::prototypeText)
        .toList();
  }

  @Test
  void aRubyCommentReachesOverBlankLines() {
    Documentation docs =
        Docs.of(
            "hive.rb",
            """
            # Copyright 2020 The Keepers

            module Bees
              # Holds a colony.

              class Hive
                # Not this.

                # Calms them.


                def smoke; end
              end
            end
            """,
            "hive.py",
            "# A banner.\n\ndef wax(): pass\n");

    assertThat(text(docs, "Bees.Hive")).isEqualTo("Holds a colony.");
    assertThat(text(docs, "Bees.Hive.smoke")).isEqualTo("Calms them.");
    assertThat(text(docs, "Bees")).isEmpty();
    assertThat(text(docs, "wax")).isEmpty();
  }

  @Test
  void anImportedFunctionHidesNoPackageOfItsName() {
    Documentation docs =
        library(
            "bees/__init__.py", "",
            "bees/errors.py", "from bee.errors import *\n",
            "bee/__init__.py", "",
            "bee/errors.py", "class Sting(Exception): pass\n",
            "bee/make.py", "def bees(): pass\n",
            "bee/hive.py",
                "from .make import bees\ndef poke():\n    \"\"\"See :class:`bees.errors.Sting`.\"\"\"\n");

    assertThat(Docs.links(Docs.topic(docs, "poke")))
        .containsExactly("bee/errors.py#class-description");
  }

  @Test
  void aChainedAssignmentDeclaresEveryName() {
    Documentation docs =
        library(
            "a.py",
            "class Null:\n    pop = clear = \\\n        update = _fail\n    same = other == 1\n");

    assertThat(Docs.outline(docs))
        .filteredOn(line -> line.startsWith("Variable"))
        .containsExactly(
            "Variable a.Null.pop",
            "Variable a.Null.clear",
            "Variable a.Null.update",
            "Variable a.Null.same");
    assertThat(Docs.topic(docs, "Null.update").prototypeText()).isEqualTo("update = _fail");
  }

  @Test
  void anImplementationSharesItsCommentWithTheFirstOverload() {
    String source =
        """
        export function read(a: string): void
        export function read(a: number): void
        /** Reads. */
        export function read(a: any) {}
        """;

    assertThat(Docs.topic(Docs.of("index.ts", source), "read").page().topics())
        .filteredOn(topic -> topic.title().equals("read"))
        .map(topic -> Markup.plainText(topic.body()).strip())
        .containsExactly("Reads.", "", "Reads.");
    assertThat(text(library("index.ts", source), "read")).isEqualTo("Reads.");
  }

  @Test
  void overloadsKeepTheirOrderAndHideTheirImplementation() {
    Documentation docs =
        library(
            "index.ts",
            """
            /** Reads. */
            export function read(a: string): void
            export function read(a: number): void
            export function read(a: any) {}
            export class Till {
              add(a: string): void;
              /** Adds. */
              add(a: number): void;
              add(a: boolean): void;
              add(a: any) {}
              shut() {}
            }
            """);

    assertThat(prototypes(docs, "read"))
        .containsExactly(
            "export function read(a: string): void", "export function read(a: number): void");
    assertThat(prototypes(docs, "Till.add"))
        .containsExactly("add(a: string): void", "add(a: number): void", "add(a: boolean): void");
    assertThat(prototypes(docs, "Till.shut")).containsExactly("shut(): void");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void packageHtmlDescribesItsPackage(boolean apiOnly) {
    Docs.write(
        folder,
        "src/main/java/shop/till/Till.java",
        "package shop.till;\n/** Counts. */\npublic class Till {}\n");
    Docs.write(
        folder,
        "src/main/java/shop/till/package.html",
        "<html><!-- <body>No. --><head><title>No</title></head>\n<BODY bgcolor=white>\nHas a {@link Till}.\n</BODY></html>");
    Docs.write(folder, "src/views/package.html", "<body>A parcel.</body>");
    Documentation docs = Docs.of(Project.builder().apiOnly(apiOnly).input(folder).build());

    assertThat(text(docs, "shop.till")).isEqualTo("Has a Till.");
    assertThat(Docs.links(Docs.topic(docs, "shop.till"))).hasSize(1);
    assertThat(Docs.outline(docs)).noneMatch(line -> line.contains("views"));
    assertThat(docs.diagnostics()).isEmpty();
  }

  @Test
  void structsAndUnionsHaveTheirOwnHeadings() {
    Documentation docs =
        library(
            "a.h",
            "namespace n {\ntemplate <class T> struct S { int a; };\nunion U { int a; };\nclass C { public: int a; };\n}\n");

    assertThat(Docs.topic(docs, "n").page().outline().summary())
        .map(Outline.Item::label)
        .containsExactly("Classes", "C", "Structs", "S", "Unions", "U");
  }
}
