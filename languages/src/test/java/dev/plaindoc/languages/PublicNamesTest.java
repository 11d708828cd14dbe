package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users of a library can reach in each language, and where links lead. */
class PublicNamesTest {
  /** Returns the public names of every declaration, joined by " = " where it has several. */
  private static List<String> names(String... sources) {
    return Docs.of(sources).pages().stream()
        .flatMap(page -> page.topics().stream())
        .filter(
            topic -> !topic.publicNames().isEmpty() && topic.type().role() != TopicType.Role.FILE)
        .map(
            topic ->
                topic.publicNames().stream()
                    .map(name -> String.join(".", name))
                    .collect(Collectors.joining(" = ")))
        .toList();
  }

  @Test
  void javaExportsPackagesAndHandsDownFromHiddenParents() {
    assertThat(
            names(
                "module-info.java",
                    "module farm { exports barn; /* exports shed; */ exports yard to vet; }",
                "barn/Cow.java",
                    "package barn; public class Cow extends Beast { public void moo() {} void chew() {} }",
                "barn/Beast.java",
                    "package barn; class Beast { public Beast() {} protected void feed() {} public void moo() {} }",
                "shed/Rake.java", "package shed; public class Rake {}",
                "yard/Gate.java", "package yard; public class Gate {}"))
        .containsExactlyInAnyOrder("barn.Cow", "barn.Cow.moo", "barn.Cow.feed");
  }

  @Test
  void pythonFollowsImportsFromASrcLayout() {
    assertThat(
            names(
                "src/pond/__init__.py",
                    "import os\nfrom ._fish import Carp as Koi\nfrom .weed import *\n",
                "src/pond/_fish.py",
                    "class Carp:\n  def swim(self): ...\n  def _gulp(self): ...\nclass Eel: ...\n",
                "src/pond/weed.py", "from ._fish import Eel\ndef sway(): ...\ndef _root(): ...\n",
                "tests/test_pond.py", "def test_it(): ...\n"))
        .containsExactlyInAnyOrder("pond.Koi", "pond.Koi.swim", "pond.sway = pond.weed.sway");
  }

  @Test
  void aPythonModuleThatDefinesNothingExportsItsStarImports() {
    assertThat(
            names(
                "p/__init__.py", "",
                "p/core.py", "def run(): ...\n",
                "p/facade.py", "from p.core import *\n",
                "p/user.py", "from p.core import *\nclass Job: ...\n"))
        .containsExactlyInAnyOrder("p.core.run = p.facade.run", "p.user.Job");
  }

  @Test
  void aPackagesTestModuleIsForItsUsers() {
    assertThat(
            names(
                "web/__init__.py",
                "",
                "web/test.py",
                "class Client: ...\n",
                "test/helper.py",
                "def aid(): ...\n"))
        .containsExactly("web.test.Client");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "__all__ = ['a', 'b']",
        "__all__: tuple[str, ...] = (\n  'a',\n  'b',\n)",
        "__all__ = 'a b'.split()",
        "__all__ = ['a']\n__all__ += ['b', 'nowhere']",
        "__all__ = ['c']\n__all__.extend(['a'])\n__all__.append('b')\n__all__.remove('c')"
      })
  void pythonReadsEachSpellingOfAll(String list) {
    assertThat(names("m.py", list + "\ndef a(): ...\ndef b(): ...\ndef c(): ...\n"))
        .containsExactly("m.a", "m.b");
  }

  @Test
  void pythonBorrowsAListAndNamesInheritedMembers() {
    assertThat(
            names(
                "p/__init__.py",
                    "from . import _a\nfrom ._a import *\n__all__ = _a.__all__ + ['B']\nclass B(A): ...\n",
                "p/_a.py", "__all__ = ['A']\nclass A:\n  def run(self): ...\n"))
        .containsExactlyInAnyOrder("p.A", "p.B", "p.A.run = p.B.run");
  }

  @Test
  void typeScriptTracesEntriesAndEveryFormOfExport() {
    assertThat(
            names(
                "package.json",
                    "{\"name\": \"tea\", \"exports\": {\".\": {\"types\": \"./dist/types/index.d.ts\"}, \"./cup\": \"./dist/esm/cup.mjs\"}}",
                "src/index.ts",
                    "export * from './pot.js';\nexport * as leaf from './leaf';\nexport { default as Cup } from './cup';\nimport { a } from './misc';\nexport { a as brew };\nexport type { Kind } from './misc';\n",
                "src/pot.ts",
                    "export * from './index';\nexport const lid = 1, spout = 2;\nexport default function hidden() {}\n/** @internal */\nexport function crack() {}\n",
                "src/leaf.ts", "export namespace Green { export const a = 1; const b = 2; }\n",
                "src/cup.ts", "export default class Mug { fill() {} private dent = 1; }\n",
                "src/misc.ts",
                    "export function a() {}\nexport type Kind = string;\nexport function unused() {}\n"))
        .containsExactlyInAnyOrder(
            "tea.lid",
            "tea.spout",
            "tea.leaf.Green",
            "tea.leaf.Green.a",
            "tea.Cup = tea/cup.default",
            "tea.Cup.fill = tea/cup.default.fill",
            "tea.brew",
            "tea.Kind");
  }

  @Test
  void theEntryOfAPackageIsFoundWhateverItsOutputFolderIsCalled() {
    for (String folder : List.of("distribution", "compiled")) {
      assertThat(
              names(
                  "package.json", "{\"name\": \"tea\", \"exports\": \"./" + folder + "/index.js\"}",
                  "source/index.ts", "export { lid } from './pot.js';",
                  "source/pot.ts", "export const lid = 1, spout = 2;"))
          .containsExactly("tea.lid");
    }
  }

  @Test
  void commonJsExportsByAssignment() {
    assertThat(
            names(
                "package.json", "{\"name\": \"kit\", \"main\": \"lib/main.js\"}",
                "lib/main.js",
                    "const Saw = require('./saw');\nconst { glue: stick } = require('./glue');\nfunction inner() {}\nmodule.exports = { Saw, stick, sand() {} };\n",
                "lib/saw.js", "class Saw {}\nmodule.exports = Saw;\n",
                "lib/glue.js", "exports.glue = function () {};\nexports.spill = function () {};\n"))
        .containsExactlyInAnyOrder("kit.Saw", "kit.stick", "kit.sand");
  }

  @Test
  void goUsesImportPaths() {
    assertThat(
            names(
                "go.mod", "module example.org/mill\n",
                "mill.go", "package mill\ntype Stone struct{}\nfunc grind() {}\n",
                "turn.go", "package mill\nfunc (s *Stone) Turn() {}\n",
                "mill_test.go", "package mill\nfunc (s *Stone) Peek() {}\nfunc TestIt() {}\n",
                "internal/gear/gear.go", "package gear\nfunc Mesh() {}\n",
                "cmd/main.go", "package main\nfunc Run() {}\n"))
        .containsExactlyInAnyOrder("example.org/mill.Stone", "example.org/mill.Stone.Turn");
  }

  @Test
  void perlExportsItsListsUnlessItIsAClass() {
    assertThat(
            names(
                "A.pm",
                    "package Tools::A;\nour @EXPORT = qw(one);\nour @EXPORT_OK = ('&two');\nsub one {}\nsub two {}\nsub three {}\n",
                "B.pm", "package Tools::B;\nour @EXPORT = qw(one);\nsub new {}\nsub _hide {}\n"))
        .containsExactlyInAnyOrder(
            "Tools.A", "Tools.A.one", "Tools.A.two", "Tools.B", "Tools.B.new");
  }

  @Test
  void modulesThatExportOneAnotherEnd() {
    assertThat(
            names(
                "p/__init__.py", "from .a import *\nfrom .a import gone\n",
                "p/a/__init__.py",
                    "from .. import *\nfrom . import gone as gone\nimport p as p\ndef f(): ...\n"))
        .containsExactly("p.f = p.a.f = p.a.p.f");
  }

  @Test
  void partialTypesAreOneAndAritiesAreTwo() {
    Documentation docs =
        Docs.of(
            "a.cs",
                "namespace N {\npublic partial class Result { public void Plain() {} }\n/// <summary>See <see cref=\"Result{T}\"/>.</summary>\npublic class Result<T> : Result { public void Map<U>(Func<T, U> f) {} } }",
            "b.cs", "namespace N { partial class Result { public void Other() {} } }");
    ResolvedTopic plain = Docs.topic(docs, "N.Result");
    ResolvedTopic generic = plain.children().get(0);
    assertThat(plain.members())
        .extracting(ResolvedTopic::id)
        .containsExactly("C#:N:Result.Plain()", "C#:N:Result.Other()");
    assertThat(generic.members())
        .extracting(ResolvedTopic::id)
        .containsExactly("C#:N:Result`1.Map`1(Func<T,U>)");
    assertThat(Docs.links(generic)).containsExactly("a.cs#" + generic.anchor());
    assertThat(Docs.topic(docs, "N.Result.Other").publicNames())
        .containsExactly(List.of("N", "Result", "Other"));
  }

  @Test
  void aLinkFollowsItsImportAndNotANamesake() {
    Documentation docs =
        Docs.of(
            "a.ts", "export function parse() {}\nexport function format() {}\n",
            "b.ts", "export function parse() {}\n",
            "c.ts",
                "import { parse } from './b';\nimport { format } from 'dates';\n/** Uses {@link parse} and {@link format}. */\nexport function total() {}\n");
    assertThat(Docs.links(Docs.topic(docs, "total"))).containsExactly("b.ts#parse");
  }

  @Test
  void findAndGuidesTakeAnEndThatOnlyOneTopicHas() {
    Documentation docs =
        Docs.of(
            "shop/Till.java",
                "package shop; public class Till { public Till() {} public void open() {} public void open(int force) {} }",
            "shop/Door.java", "package shop; public class Door { public void open() {} }",
            "p/__init__.py", "from ._x import f as g\n",
            "p/_x.py", "def f(): ...\n",
            "guide.md", "# Guide\n\nCall [Till.open].\n");
    assertThat(Docs.topic(docs, "Till.open(int)").id()).isEqualTo("Java:shop:Till.open(int)");
    assertThat(Docs.topic(docs, "Till").id()).isEqualTo("Java:shop:Till");
    assertThat(Docs.topic(docs, "p.g").id()).isEqualTo("Python:p._x:f()");
    assertThat(docs.find("open")).isEmpty();
    assertThat(Docs.links(docs.pages().get(0).topics().get(0)))
        .containsExactly("shop/Till.java#shop.Till.open");
  }

  @Test
  void topicsAndLinksKnowTheirColumns() {
    ResolvedTopic topic =
        Docs.topic(
            Docs.of("A.java", "class A {\n  /** The A that\n   * is {@link A}. */\n  int size;\n}"),
            "A.size");
    Markup link = topic.body().get(0).children().get(1);
    assertThat(List.of(topic.line(), topic.column(), link.line(), link.column()))
        .containsExactly(4, 7, 3, 16);
  }

  @Test
  void theRoleOfATypeOutlivesItsDisplayFlags() {
    Documentation docs =
        Docs.of(
            Project.builder()
                .topicType("Function", type -> type.flag(TopicType.Flag.BREAK_LISTS, false)),
            "A.java",
            "class A {\n/** Runs.\n * @param sped how fast */\nvoid run(int speed) {} }");
    assertThat(Docs.ENGINE.check(docs).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("unknown-parameter");
  }
}
