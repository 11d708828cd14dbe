package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.CheckReport;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which libraries in scripting languages put their API together. */
class ScriptLibrariesTest {
  private static final String MANIFEST = "{\"name\": \"tea\", \"main\": \"index.js\"}";

  @TempDir Path root;

  private Documentation library(String... files) {
    for (int i = 0; i < files.length; i += 2) {
      Docs.write(root, files[i], files[i + 1]);
    }
    return Docs.of(Project.builder().input(root).apiOnly(true).build());
  }

  private static List<String> shown(Documentation docs) {
    return docs.pages().stream()
        .flatMap(page -> page.topics().stream())
        .filter(ResolvedTopic::isDeclared)
        .map(topic -> String.join(".", topic.publicNames().get(0)))
        .toList();
  }

  @Test
  void theEntryForBrowsersDoesNotHideTheRealOne() {
    Documentation docs =
        library(
            "package.json",
                "{\"name\": \"tea\", \"exports\": {\"browser\": \"./browser.js\", \"require\": \"./index.js\"}}",
            "browser.js", "module.exports = function () { throw new Error(); };",
            "index.js", "exports.brew = function () {};");

    assertThat(shown(docs)).containsExactly("tea.brew");
  }

  @Test
  void objectAssignHandsOnWhatAnotherModuleExports() {
    Documentation docs =
        library(
            "package.json", MANIFEST,
            "index.js",
                "const core = require('./core');\nfunction tea() {}\nObject.assign(tea, core, require('./cup'));\nmodule.exports = tea;",
            "core.js",
                "const core = () => {};\n/** Brews. */\ncore.brew = () => {};\nmodule.exports = core;",
            "cup.js", "exports.fill = () => {};");

    assertThat(shown(docs)).containsExactlyInAnyOrder("tea.default", "tea.brew", "tea.fill");
  }

  @Test
  void anExportBehindATestForCommonJsMakesAModule() {
    Documentation docs =
        library(
            "package.json",
            MANIFEST,
            "index.js",
            "var has = 1;\nfunction brew() {}\nif ('undefined' !== typeof module) {\n  module.exports = { brew };\n}\n");

    assertThat(shown(docs)).containsExactly("tea.brew");
  }

  @Test
  void aRequiredModuleIsNotTheExportOfTheSameName() {
    Documentation docs =
        library(
            "package.json",
            MANIFEST,
            "index.js",
            "const fresh = require('fresh')\nmodule.exports = { fresh () {} }\n");

    assertThat(shown(docs)).containsExactly("tea.fresh");
    assertThat(Docs.topic(docs, "fresh").line()).isEqualTo(2);
  }

  @Test
  void aShorthandPropertyExportsWhatWasRequired() {
    Documentation docs =
        library(
            "package.json", MANIFEST,
            "index.js",
                "const Pot = require('./pot');\nconst sorts = require('./sorts.json');\nmodule.exports = { Pot, sorts };\n",
            "pot.js", "class Pot { pour() {} }\nmodule.exports = Pot;\n");

    assertThat(shown(docs)).containsExactlyInAnyOrder("tea.Pot", "tea.Pot.pour", "tea.sorts");
  }

  @Test
  void anExportedNamespaceNamesItsDefaultAndWhatItImports() {
    Documentation docs =
        library(
            "package.json", MANIFEST,
            "index.d.ts",
                "import Pot, { Lid } from './pot.js'\ndeclare namespace tea { export { Pot, Lid } }\nexport = tea\n",
            "index.mjs", "import tea from './index.js'\nexport const Pot = tea.Pot\n",
            "pot.d.ts",
                """
                declare namespace Pot {
                  export interface Lid {}
                  export { Pot_ as default }
                }
                /** Holds tea. */
                declare class Pot_ { pour(): void }
                declare class Pot extends Pot_ {}
                export = Pot
                """);

    assertThat(shown(docs)).contains("tea.Pot", "tea.Pot.pour", "tea.Lid");
    assertThat(Docs.topic(docs, "Pot_").publicNames()).contains(List.of("tea", "Pot"));
  }

  @Test
  void aScriptDoesNotRepeatWhatItsDeclarationFileDescribes() {
    Documentation docs =
        library(
            "package.json", MANIFEST,
            "index.d.ts", "/** Brews. */\nexport function brew<T>(cups?: number): T\n",
            "index.js", "export function brew(cups = 1) {}\n");

    assertThat(shown(docs)).containsExactly("tea.brew");
    assertThat(Docs.ENGINE.check(docs).undocumented()).isEmpty();
  }

  @Test
  void anOverloadThatSharesACommentIsCovered() {
    CheckReport report =
        Docs.ENGINE.check(
            library(
                "a.ts",
                "/** Brews. */\nexport function brew(): void;\nexport function brew(a: 1): void;\nexport function brew(a?: 1) {}\nexport function pour() {}\n",
                "Pot.java",
                "/** Holds. */ public class Pot { /** Fills. */ public void fill() {} public void fill(int a) {} }"));

    assertThat(report.undocumented())
        .extracting(Diagnostic::message)
        .containsExactlyInAnyOrder("pour has no comment", "Pot.fill has no comment");
  }

  @Test
  void aParameterMayBeNamedInBackticks() {
    Documentation docs =
        library(
            "a.js",
            "/** Brews.\n * @param {Number} `cups` How many. */\nexport function brew(cups) {}");

    assertThat(Docs.topic(docs, "brew").comment().sections().get(0).entries().get(0).name())
        .isEqualTo("cups");
  }

  @Test
  void aStubFindsItsTextBehindAPrivateAlias() {
    Documentation docs =
        library(
            "tea/__init__.py", "from ._pot import Pot as _Pot\npot = _Pot()\n",
            "tea/__init__.pyi", "class Pot:\n  def pour(self) -> None: ...\npot: Pot\n",
            "tea/_pot.py", "class Pot:\n  def pour(self):\n    \"\"\"Pours.\"\"\"\n");

    assertThat(docs.pages().stream().flatMap(page -> page.topics().stream()))
        .filteredOn(topic -> topic.title().equals("pour"))
        .extracting(topic -> Markup.plainText(topic.body()))
        .containsExactly("Pours.");
  }

  @Test
  void aGlobalNameIsNotSoughtInATypeOfTheSameName() {
    Documentation docs =
        library(
            "RoundingMode.php",
            "<?php namespace Tea;\n/** Like {@see \\RoundingMode::HalfEven}, not {@see RoundingMode::Odd}. */\nenum RoundingMode { case Up; }");

    assertThat(Docs.ENGINE.check(docs).diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("Odd");
  }
}
