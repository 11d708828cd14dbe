package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a library's pages hold where each language's own tool has its own way. */
class LibraryPagesTest {
  @TempDir Path root;

  /** Takes a path, its text, and so on. */
  private Documentation library(String... files) {
    for (int i = 0; i < files.length; i += 2) {
      Docs.write(root, files[i], files[i + 1]);
    }
    return Docs.of(Project.builder().input(root).apiOnly(true).build());
  }

  private static String summary(Page page) {
    return page.outline().summary().stream()
        .map(line -> line.isHeading() ? line.label() + ":" : line.topic().orElseThrow().title())
        .collect(Collectors.joining(" "));
  }

  private static List<String> relations(Page page) {
    List<String> lines = new ArrayList<>();
    for (Outline.Relation relation : page.outline().sections().get(0).relations()) {
      lines.add(
          relation.title()
              + ": "
              + relation.items().stream()
                  .map(Outline.Item::label)
                  .collect(Collectors.joining(", ")));
    }
    return lines;
  }

  private static List<String> warnings(Documentation docs) {
    return Docs.ENGINE.check(docs).diagnostics().stream()
        .map(each -> Path.of(each.file()).getFileName() + ":" + each.line())
        .toList();
  }

  @Test
  void goHasConstructorsAndTypedValuesUnderTheirType() {
    Documentation docs =
        library(
            "m.go",
            """
            package m
            type Level int
            const (
              Low Level = iota
              High
              Any = 5
              Other
            )
            type Mill struct{}
            func New() (*Mill, error) {}
            func Both() (Mill, Level) {}
            func Same[Mill any](m Mill) Mill {}
            """);

    assertThat(Docs.topic(docs, "High").prototypeText()).isEqualTo("const High Level");
    assertThat(summary(Docs.topic(docs, "Both").page()))
        .isEqualTo(
            "Functions: Both Same Types: Level Mill Constants: Any Other Constants of Level: Low High Constructors of Mill: New");
    assertThat(summary(Docs.topic(docs, "Mill").page())).isEqualTo("Constructors: New");
  }

  @Test
  void groupsAndCategoriesArrangeAPage() {
    Documentation docs =
        library(
            "index.ts",
            """
            /** Boils. @group Heat and Fire */
            export function boil() {}
            /** @category Cold */
            export const ice = 1;
            /**
             * @group Heat and Fire
             * @group Functions
             */
            export const fry = 2;
            export function rest() {}
            """);

    assertThat(summary(Docs.topic(docs, "boil").page()))
        .isEqualTo("Functions: fry rest Cold: ice Heat and Fire: boil fry");
    assertThat(Markup.plainText(Docs.topic(docs, "boil").body())).isEqualTo("Boils.");
  }

  @Test
  void aModuleListsAllThatItPassesOnFromPackages() {
    Documentation docs =
        library(
            "package.json", "{\"name\": \"kit\", \"main\": \"index.ts\"}",
            "node_modules/far/package.json", "{\"types\": \"main.d.ts\"}",
            "node_modules/far/main.d.ts",
                "export * from './more'; export function lend(): void; export default 1;",
            "node_modules/far/more.d.ts",
                "export interface Base { go(): void }\nexport const own: 1;",
            "middle.ts", "export * from 'far'; export * from 'absent';",
            "iso.ts", "export const date = 1;",
            "index.ts",
                """
                export * from './middle';
                export * as iso from './iso';
                import { Base } from './middle';
                export const own = 2;
                export interface Heir extends Base { inner: { /** Deep. */ depth: 1 } }
                """);

    assertThat(relations(Docs.topic(docs, "own").page()))
        .containsExactly(
            "Re-exported from absent: All of absent", "Re-exported from far: Base, lend()");
    assertThat(Docs.topic(docs, "Heir").allMembers())
        .extracting(Entity::prototypeText)
        .contains("go(): void");
    assertThat(Docs.topic(docs, "date").page().topics().get(0).allMembers()).hasSize(1);
    assertThat(Markup.plainText(Docs.topic(docs, "depth").body())).isEqualTo("Deep.");
  }

  @Test
  void aCrateLinksIntoItsDependencies() {
    Documentation docs =
        library(
            "Cargo.toml",
                """
                [package]
                name = "pot"
                edition = "2021"
                [workspace.dependencies]
                log = "=0.4.2"
                [dependencies]
                log.workspace = true
                dice = { package = "rand-core", version = "0.6" }
                near = { path = "../near" }
                """,
            "src/lib.rs",
                "use log::Level;\n/// [`dice::Rng::next`] [`near::X`] [`write`]\npub fn f(a: Level) {}\n");
    ResolvedTopic function = Docs.topic(docs, "f");

    assertThat(Docs.text(function.body()))
        .contains("https://docs.rs/rand-core/%5E0.6/rand_core/?go_to_first=true&search=Rng::next")
        .doesNotContain("docs.rs/near");
    assertThat(function.signature().uses().get(0).url())
        .contains("https://docs.rs/log/0.4.2/log/?go_to_first=true&search=Level");
    assertThat(warnings(docs)).isEmpty();
  }

  @Test
  void aModuleDoesNotHideTheMethodsOfAPrimitiveWithItsName() {
    Documentation docs =
        library(
            "lib.rs",
            "pub mod slice { pub struct Part; }\n/// [`slice::binary_search`]\npub fn f() {}\n");

    assertThat(Docs.text(Docs.topic(docs, "f").body()))
        .contains("https://doc.rust-lang.org/std/?go_to_first=true&search=slice::binary_search");
    assertThat(warnings(docs)).isEmpty();
  }

  @Test
  void aCrateHasItsAliasesReexportedCommentsBlocksAndStandardTraits() {
    Documentation docs =
        library(
            "lib.rs",
            """
            mod inner { pub fn brew() {} pub const CUPS: u8 = 1; }
            /// Passed on.
            pub use inner::{brew, CUPS};
            pub struct U;
            #[doc(alias = "kettle")]
            #[derive(Clone)]
            pub struct Pot<T>(T);
            impl<U: Copy> Pot<U> { pub fn pour(&self) -> U {} }
            impl<T> std::iter::Extend<u8> for Pot<T> {
              /// Fills.
              fn extend<I>(&mut self, all: I) {}
            }
            """);

    assertThat(Markup.plainText(Docs.topic(docs, "brew").body())).isEqualTo("Passed on.");
    assertThat(Markup.plainText(Docs.topic(docs, "CUPS").body())).isEqualTo("Passed on.");
    assertThat(Docs.topic(docs, "Pot").aliases()).containsExactly("kettle");
    assertThat(Docs.topic(docs, "pour").labels()).containsExactly("impl<U: Copy> Pot<U>");
    assertThat(Docs.topic(docs, "pour").signature().result().orElseThrow().kind())
        .isEqualTo(TypeExpr.Kind.VARIABLE);
    assertThat(Docs.topic(docs, "extend").overrides()).hasToString("[std.iter.Extend.extend]");
    assertThat(relations(Docs.topic(docs, "Pot").page()))
        .contains("Inherited from Clone: clone(&self), clone_from(&mut self, source: &Self)");
  }

  @Test
  void anExpectedDeclarationNamesThePlatformsOfItsActualOnes() {
    Docs.write(root, "commonMain/kotlin/a.kt", "package a\nexpect fun now(): Long\n");
    Docs.write(root, "jvmMain/kotlin/a.kt", "package a\nactual fun now(): Long = 1\n");
    Docs.write(root, "jsMain/kotlin/a.kt", "package a\nactual fun now(): Long = 2\n");
    Project.Builder project = Project.builder().apiOnly(true);
    List.of("common", "js", "jvm").forEach(set -> project.input(root.resolve(set + "Main/kotlin")));

    assertThat(Docs.topic(Docs.of(project.build()), "now").labels())
        .containsExactly("expect", "actual: js", "actual: jvm");
  }

  @Test
  void aDataclassTakesTheFieldsOfItsParentsFirst() {
    Documentation docs =
        library(
            "a.py",
            """
            from far import Other
            @dataclass
            class A:
                x: int
                _: KW_ONLY
                last: int = 0
            @dataclass
            class B(A):
                y: str
                x: bool
            @dataclass
            class C(Other):
                z: int
            """);

    assertThat(Docs.topic(docs, "B").allMembers())
        .extracting(Entity::prototypeText)
        .contains("def __init__(self, x: bool, y: str, *, last: int = 0)");
    assertThat(Docs.topic(docs, "C").allMembers())
        .extracting(Entity::prototypeText)
        .contains("def __init__(self, ..., z: int)");
  }

  @Test
  void javaHasTheErasedAnchorsAndThoseOfWhatTheCompilerAdds() {
    Documentation docs =
        library(
            "A.java",
            "import java.util.Map; public enum A { X; public <M extends Map<?, ?>, T> void f(M m, T[] t, Map.@N Entry e, int @N [] i) {} }");
    List<Outline.Section> sections = Docs.topic(docs, "A").page().outline().sections();

    assertThat(Docs.topic(docs, "f").anchor()).isEqualTo("f(M,T[],java.util.Map.Entry,int[])");
    assertThat(sections)
        .flatExtracting(Outline.Section::otherAnchors)
        .containsExactly("f(java.util.Map,java.lang.Object[],java.util.Map.Entry,int[])");
    assertThat(sections.get(0).relations())
        .flatExtracting(Outline.Relation::items)
        .extracting(Outline.Item::anchor)
        .contains("values()", "valueOf(java.lang.String)");
  }

  @Test
  void aMemberIsInTheGroupOfItsStruct() {
    Documentation docs =
        library(
            "a.h",
            "/** \\defgroup io IO */\n\n/** \\ingroup io\n A port. */\nstruct port { int fd; };\n");

    assertThat(Docs.topic(docs, "port.fd").groups()).containsExactly("io");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          A.java¦public class A extends Far implements Near {}¦Inherits from: Far¦Implements: Near
          a.kt¦class A : Far(), Near¦Inherits from: Far¦Implements: Near
          a.cs¦public class A : Far, Near {}¦Inherits from: Far¦Implements: Near
          a.cs¦public class A : IFar, Near {}¦Implements: IFar, Near¦Implements: IFar, Near
          a.swift¦public struct A: Far, Near {}¦Implements: Far, Near¦Implements: Far, Near
          a.swift¦public struct A {}; extension A: Far {}¦Implements: Far¦Implements: Far
          a.swift¦public class A: Far {}; extension A: Near {}¦Inherits from: Far¦Implements: Near
          a.swift¦public class A: Sequence {}¦Implements: Sequence¦Implements: Sequence
          a.swift¦public struct A: Near {}; @available(*, unavailable) extension A: Far {}¦Implements: Near¦Implements: Near
          a.swift¦public class A: NSError, Near {}¦Inherits from: NSError¦Implements: Near
          a.kt¦class A : Near, Far()¦Inherits from: Far¦Implements: Near
          a.kt¦class A : FarException, Near { constructor() : super(1) }¦Inherits from: FarException¦Implements: Near
          a.cs¦public class A : IOException, Near {}¦Inherits from: IOException¦Implements: Near
          a.rb¦class A < Far; include Near; end¦Inherits from: Far¦Implements: Near
          a.py¦class A(Far, Near): pass¦Inherits from: Far¦Also inherits from: Near
          """)
  void theSignatureTellsWhichOutsideParentIsImplemented(
      String path, String code, String first, String second) {
    assertThat(relations(Docs.topic(library(path, code + "\n"), "A").page()))
        .contains(first, second);
  }

  @Test
  void theRawTypeOfASwiftEnumIsNoAncestor() {
    assertThat(
            relations(
                Docs.topic(library("a.swift", "public enum A: String, Near {}\n"), "A").page()))
        .contains("Implements: Near")
        .noneMatch(line -> line.matches("(?i).*(?:inherits|implements).*String.*"));
  }

  @Test
  void aCrateOfTheFirstEditionPassesOnFromItsDependency() {
    Documentation docs =
        library(
            "Cargo.toml", "[package]\nname = \"kit\"\n[dependencies]\nfar = \"1\"\n",
            "src/lib.rs", "extern crate far;\npub use far::Lend;\npub fn own() {}\n");

    assertThat(relations(Docs.topic(docs, "own").page()))
        .containsExactly("Re-exported from far: Lend");
  }

  @Test
  void aParentThatIsNamedFromTheRootIsListedOnce() {
    Documentation docs = library("a.php", "<?php class A implements \\Countable {}\n");

    assertThat(relations(Docs.topic(docs, "A").page())).containsExactly("Implements: \\Countable");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          a.h¦void f(Tag, const char *name = "a", void (*done)(int));¦: Tag; name: const char * = "a"; done: void (*)(int)
          a.h¦typedef int (CALL *f)(int a);¦a: int
          a.go¦package a; func f(Writer, *Request) {}¦: Writer; : *Request
          a.rs¦pub fn f<'a>(me: ::core::Ptr<'a>, all: &'a dyn A + 'a) {}¦me: ::core::Ptr<'a>; all: &'a dyn A + 'a
          a.ts¦export function f({ a = 1, b }: O, c?: []) {}¦{ a = 1, b }: O; c: []
          a.rb¦def f a, b: 1, **c; end¦a; b = 1; c
          a.php¦<?php function f(#[Secret] Key $key, &$out = null) {}¦$key: Key; $out = null
          """)
  void parametersComeFromTheSignature(String path, String code, String parameters) {
    assertThat(Docs.topic(Docs.of(path, code + "\n"), "f").prototype().orElseThrow().parameters())
        .map(Parameter::toString)
        .containsExactly(parameters.split("; "));
  }

  @Test
  void aLinkFitsAnOverloadByItsRealTypeVariables() {
    Documentation docs =
        library(
            "A.java",
            """
            /** {@link #put(Object)}
             * {@link #take(String)} */
            public class A<ELEMENT> { public void put(ELEMENT e) {} public void take(K k) {} class K {} }
            """);

    assertThat(warnings(docs)).containsExactly("A.java:2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          lib.rs¦#![doc = include_str!("part.txt")]¶pub fn f() {}¦Gone.¶¶See [`Gone`].
          a.ts¦/** {@include part.txt} */¶export const a = 1;¦Gone.¶¶See {@link Gone}.
          a.cs¦/// <include file="part.txt" path="/d/*"/>¶public class A {}¦<d>¶<summary>¶<see cref="Gone">it</see></summary></d>
          a.rst¦Title¶=====¶¶.. include:: part.txt¦Text.¶¶See `it <gone.rst>`_.
          """)
  void aWarningAboutIncludedTextNamesItsFile(String path, String code, String included) {
    Documentation docs =
        library(
            path,
            code.replace('¶', '\n') + "\n",
            "part.txt",
            included.replace('¶', '\n'),
            "b.h",
            "/** B. */ int b;");

    assertThat(warnings(docs)).containsExactly("part.txt:3");
  }

  @Test
  void whatAFunctionReadsFromItsArgumentsIsNoUnknownParameter() {
    String comment = "/** @param type The type. */\n";
    Documentation docs =
        library(
            "a.js",
            comment
                + "export function f() {\n return arguments[0]; }\n"
                + comment
                + "export function g() {}\n");

    assertThat(warnings(docs)).containsExactly("a.js:4");
  }

  @Test
  void aManualMayDocumentALibraryThatIsNotRead() {
    Documentation docs =
        library(
            "mkdocs.yml", "site_name: Kit\n",
            "kit.py", "def f(): pass\n",
            "docs/api.md", "# API\n\n::: kit_extra\n\n::: kit\n",
            "docs/use.md",
                "# Use\n\n[a][kit_extra] [b](api.md#kit_extra.Thing)\n\n[c](api.md#kit.gone)\n");

    assertThat(warnings(docs)).containsExactly("use.md:5");
  }

  @Test
  void aValueWithAConstructSignatureHasAConstructor() {
    Documentation docs =
        library(
            "a.ts",
            "interface Maker { /** Makes. */ new (): E }\nexport interface E extends Error {}\n/** @class E */\nexport const E: Maker = make();\n");

    assertThat(Docs.topic(docs, "Maker.new").publicNames())
        .containsExactly(List.of("a", "E", "constructor"));
  }

  @Test
  void aTemplateParameterLinksToTheConceptThatACommentDescribes() {
    Documentation docs =
        library(
            "a.h",
            """
            /*! \\class Allocator
                \\brief What allocates. */

            /** A key. */
            class Key {};
            /** Takes an Allocator and a Key. */
            template <class Allocator, class Key> void fill();
            """);

    assertThat(Docs.links(Docs.topic(docs, "fill")))
        .singleElement()
        .asString()
        .contains("Allocator");
  }

  @Test
  void aReferenceToAGroupShowsItsTitleAndASpecializationDeclaresNoVariable() {
    Documentation docs =
        library(
            "a.h",
            """
            /** \\defgroup ERRORS Error handling */

            /** A stream. */
            class MemoryStream {};
            /** For a MemoryStream; see \\ref ERRORS. */
            template <> class Input<MemoryStream> {};
            """);

    assertThat(Markup.plainText(Docs.topic(docs, "Input").body()))
        .isEqualTo("For a MemoryStream; see Error handling.");
    assertThat(Docs.links(Docs.topic(docs, "Input"))).hasSize(2);
  }
}
