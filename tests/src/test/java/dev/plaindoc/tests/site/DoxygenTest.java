package dev.plaindoc.tests.site;

import static dev.plaindoc.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Projects that are written for Doxygen. */
class DoxygenTest {
  @TempDir Path folder;

  private Project project(String settings, String... sources) {
    for (int i = 0; i < sources.length; i += 2) {
      Docs.write(folder, sources[i], sources[i + 1]);
    }
    return Docs.ENGINE.load(Docs.write(folder, "Doxyfile", settings));
  }

  private static String words(Documentation docs, String name) {
    return Markup.plainText(topic(docs, name).body());
  }

  private static List<String> declared(Documentation docs) {
    return docs.pages().stream()
        .flatMap(page -> page.topics().stream())
        .filter(topic -> topic.prototype().isPresent())
        .map(Topic::title)
        .toList();
  }

  @Test
  void theDoxyfileSaysWhatToReadAndRunsNothing() {
    Project project =
        project(
            """
            @INCLUDE = base.cfg
            PROJECT_NAME = "Tea Pot"
            INPUT += more \\
                     gone
            EXCLUDE_PATTERNS = *_impl.h
            INPUT_FILTER = "touch ran"
            HTML_HEADER = head.html
            """,
            "base.cfg",
            "INPUT = lib\nFILE_PATTERNS = *.h\n",
            "lib/a.h",
            "/** A. */ void a();\nvoid bare();",
            "lib/a_impl.h",
            "/** I. */ void impl();",
            "lib/deep/d.h",
            "/** D. */ void deep();",
            "lib/c.c",
            "/** C. */ void c() {}",
            "more/b.h",
            "/** B. */ void b();",
            "other/o.h",
            "/** O. */ void other();");
    Documentation docs = Docs.of(project);
    assertThat(project.site().title()).contains("Tea Pot");
    assertThat(declared(docs)).containsExactlyInAnyOrder("a", "b");
    assertThat(docs.diagnostics())
        .map(found -> found.severity() + " " + found.line() + " " + found.message())
        .containsExactlyInAnyOrder(
            "WARNING 3 the input gone does not exist",
            "NOTE 0 these settings have no effect: INPUT_FILTER, HTML_HEADER");
    assertThat(folder.resolve("ran")).doesNotExist();
  }

  @Test
  void extractSettingsWidenWhatIsShown() {
    String[] sources = {
      "a.h",
      "/** C. */ class C {\n/** P. */ void hidden();\npublic: void bare(); };",
      "a.c",
      "/** S. */ static void own() {}"
    };
    assertThat(declared(Docs.of(project("", sources)))).containsExactly("C", "bare");
    assertThat(declared(Docs.of(project("HIDE_UNDOC_MEMBERS=YES", sources)))).containsExactly("C");
    assertThat(
            declared(
                Docs.of(
                    project("EXTRACT_ALL=YES\nEXTRACT_PRIVATE=YES\nEXTRACT_STATIC=YES", sources))))
        .containsExactlyInAnyOrder("C", "hidden", "bare", "own");
  }

  @Test
  void aliasesConditionsAndExamplesAreExpanded() {
    Documentation docs =
        Docs.of(
            project(
                """
                ALIASES = "thread_safety=@par Thread safety^^" pair{2}="\\1 and \\2"
                ENABLED_SECTIONS = on
                EXAMPLE_PATH = demo
                """,
                "demo/use.c",
                "before();\n//! [use]\nf();\n//! [use]\n",
                "a.h",
                """
                /** \\pair{Salt,pepper}. \\if on Yes. \\else No. \\endif
                 * \\snippet use.c use
                 * @thread_safety Any thread.
                 * @made_up Kept. */
                void f();
                /// \\cond off
                /** G. */ void g();
                /// \\endcond
                """));
    assertThat(words(docs, "f"))
        .contains("Salt and pepper. Yes.", "f();", "Thread safety Any thread.", "Kept.")
        .doesNotContain("No.", "before")
        .containsIgnoringCase("made");
    assertThat(declared(docs)).containsExactly("f");
  }

  @Test
  void groupsAndPagesGatherFromAnyFile() {
    Documentation docs =
        Docs.of(
            project(
                "",
                "a.h",
                "/** @defgroup io Input\n * Reads.\n * @{ */\n/** R. */ void read();\n/** @} */\n/** O. */ void outside();",
                "b.h",
                "/** @defgroup key Keys\n * @ingroup io */\n/** P.\n * @ingroup key */ void press();\n/** @addtogroup io\n * @{ */\n/** S. */ void seek();\n/** @} */",
                "c.dox",
                "/** @mainpage Start\n * See @subpage how. */\n/** @page how How to\n * Use @ref io. */"));
    assertThat(docs.pages())
        .filteredOn(page -> page.kind() == Page.Kind.GROUP || page.kind() == Page.Kind.ARTICLE)
        .map(Page::title)
        .containsExactlyInAnyOrder("Input", "Keys", "How to");
    assertThat(
            Stream.of("read", "seek", "press", "outside")
                .map(name -> topic(docs, name).page().title()))
        .containsExactly("Input", "Input", "Keys", "a.h");
    assertThat(Docs.ENGINE.check(docs).diagnostics()).isEmpty();
  }

  @Test
  void namesLinkByThemselves() {
    Documentation docs =
        Docs.of(
            project(
                "",
                "a.h",
                """
                    /** A pot. */
                    struct Pot { /** Pours. */ void pour(); };
                    /** Fills. */ void fill();
                    /** Sips. */ void sip();
                    /** Takes a Pot, no %Pot, to fill() and Pot::pour, but does not fill or spill().
                     * \\sa sip */
                    void brew();
                    """));
    assertThat(Docs.links(topic(docs, "brew")))
        .map(link -> link.replaceAll(".*[#.]", ""))
        .containsExactly("class-description", "fill", "pour", "sip");
  }

  @Test
  void aDeclarationAndItsDefinitionAreOneTopic() {
    Documentation docs =
        Docs.of(
            project(
                "",
                "a.h",
                "int add(int a);\n/** \\copybrief add */ int plus(int a);",
                "a.c",
                "/** \\brief Adds.\n *\n * More. */\nint add(int a) { return a; }"));
    assertThat(declared(docs)).containsExactlyInAnyOrder("add", "plus");
    assertThat(words(docs, "add")).isEqualTo("Adds. More.");
    assertThat(words(docs, "plus")).isEqualTo("Adds.");
  }

  @Test
  void eachEntryOfAnXMacroKeepsItsComment() {
    String header =
        "#define ALL(X) \\\n X(RED) /**< Red. */ \\\n X(BLUE) /**< Blue. */\n"
            + "#define ITEM(n) n, /**< One. */\n#define BARE(n) n,\nenum Colour { ALL(BARE) };\n";
    Documentation docs = Docs.of(project("EXTRACT_ALL = YES", "a.h", header));
    assertThat(List.of("RED", "BLUE", "ALL", "ITEM"))
        .map(name -> Markup.plainText(topic(docs, name).summary()))
        .containsExactly("Red.", "Blue.", "", "One.");
  }

  @Test
  void macrosAndConditionsDeclare() {
    Documentation docs =
        Docs.of(
            project(
                "PREDEFINED = LEVEL=2\nEXTRACT_ALL = YES",
                "m.h",
                "#define GET(type, name, ...) /** Gets. */ type get_##name(__VA_ARGS__);\n#define COLOURS(X) X(RED) X(BLUE)\n#define ITEM(n) n,",
                "a.h",
                """
                #include "m.h"
                #include <unknown.h>
                GET(int, size, int a, int b)
                enum Colour { COLOURS(ITEM) };
                #if LEVEL > 1 && !defined(OTHER)
                void modern();
                #else
                void ancient();
                #endif
                """));
    assertThat(declared(docs))
        .contains("get_size", "RED", "BLUE", "modern")
        .doesNotContain("ancient");
    assertThat(topic(docs, "get_size").prototype().orElseThrow().text())
        .isEqualTo("int get_size(int a, int b)");
    assertThat(words(docs, "get_size")).isEqualTo("Gets.");
  }

  @Test
  void aMacroThatGrowsWithoutBoundIsRefused() {
    String macros =
        IntStream.range(1, 40)
            .mapToObj(n -> "#define M%d M%d M%d\n".formatted(n, n - 1, n - 1))
            .collect(Collectors.joining());
    Documentation docs =
        Docs.of("a.h", "#define M0 int x;\n" + macros + "M39\n/** After. */\nvoid after();");
    assertThat(docs.diagnostics()).map(Diagnostic::line).contains(41);
    assertThat(words(docs, "after")).isEqualTo("After.");
  }

  @Test
  void includesStayInsideTheInputs() {
    Docs.write(folder, "secret.h", "#define NAME leaked");
    Docs.write(folder, "src/a.h", "#include \"../secret.h\"\nvoid NAME(void);");
    assertThat(declared(Docs.of(Project.builder().input(folder.resolve("src")).build())))
        .containsExactly("NAME");
  }

  @Test
  void anEditedHeaderRebuildsWhatIncludesIt() throws IOException {
    Project project =
        project(
                "INPUT = src",
                "src/m.h",
                "#define MAKE /** Made. */ void first();",
                "src/a.h",
                "#include \"m.h\"\nMAKE\n")
            .toBuilder()
            .output("JSON", folder.resolve("out"))
            .cacheFolder(folder.resolve("cache"))
            .build();
    Docs.ENGINE.run(project);
    Docs.write(folder, "src/m.h", "#define MAKE /** Made. */ void second();");
    Docs.ENGINE.run(project);
    assertThat(Files.readString(folder.resolve("out/model.json")))
        .contains("\"second\"")
        .doesNotContain("\"first\"");
  }

  @Test
  void oneSiteLinksToAnotherByItsTagFile() {
    Docs.ENGINE.run(
        project(
                "INPUT = lib",
                "lib/a.h",
                "/** A pot. */ struct Pot { /** Pours. */ void pour(); };")
            .toBuilder()
            .output("HTML", folder.resolve("out"))
            .cacheFolder(folder.resolve("cache"))
            .build());
    Documentation docs =
        Docs.of(
            project(
                "INPUT = app\nTAGFILES = out/doxygen.tag=https://example.org/lib",
                "app/b.h",
                "/** See \\ref Pot::pour. */ void f();"));
    assertThat(topic(docs, "f").summary())
        .filteredOn(node -> node.kind() == Kind.URL)
        .map(Markup::target)
        .singleElement()
        .asString()
        .matches("https://example.org/lib/api/Pot\\.html#pour.*");
  }

  @Test
  void aTagFileKeepsTheExtensionOfItsPages() {
    Documentation docs =
        Docs.of(
            project(
                "INPUT = app\nTAGFILES = o.tag=https://example.org",
                "o.tag",
                "\uFEFF<tagfile><compound kind=\"class\"><name>Pot</name><filename>pot.xhtml</filename></compound></tagfile>",
                "app/b.h",
                "/** See \\ref Pot. */ void f();"));
    assertThat(topic(docs, "f").summary())
        .map(Markup::target)
        .contains("https://example.org/pot.xhtml");
  }

  @Test
  void modulesExportInBraces() {
    assertThat(
            declared(
                Docs.of(
                    "a.cppm", "export module a;\nexport {\n/** F. */ void f();\nstruct S {};\n}")))
        .containsExactlyInAnyOrder("f", "S");
  }

  @Test
  void aRepositoryIsReadByItsDoxyfileOrElseByItsPublicHeaders() {
    Docs.write(folder, "CMakeLists.txt", "project(Pot VERSION 1.2)");
    Docs.write(folder, "include/a.h", "/** A. */ void a();");
    Docs.write(folder, "src/own.h", "/** O. */ void own();");
    Project project = Docs.ENGINE.discover(folder);
    assertThat(project.site().title()).contains("Pot");
    assertThat(declared(Docs.of(project))).containsExactly("a");
    Docs.write(folder, "docs/Doxyfile.in", "INPUT = @PROJECT_SOURCE_DIR@/src");
    assertThat(declared(Docs.of(Docs.ENGINE.discover(folder)))).containsExactly("own");
  }

  @Test
  void linksGoThroughAliasesAndEnums() {
    Documentation docs =
        Docs.of(
            project(
                "",
                "a.h",
                """
                    /** P. */ template <class T> struct Pot { /** Pours. */ void pour(); };
                    /** K. */ typedef Pot<int> Kettle;
                    /** H. */ enum heat { HOT /**< Hot. */ };
                    /** See \\ref Kettle::pour and \\ref heat::HOT. */ void f();
                    """));
    assertThat(Docs.links(topic(docs, "f")))
        .map(link -> link.replaceAll(".*[#.]", ""))
        .containsExactly("pour", "HOT");
  }

  @Test
  void aCommentReachesAcrossAConditionAndKeepsItsBrief() {
    Documentation docs =
        Docs.of(
            "a.h",
            """
            //! Needs no <algorithm> header.
            /*! \\param a One. */
            #ifndef OTHER // a remark
            void f(int a);
            #endif
            """);
    assertThat(words(docs, "f")).isEqualTo("Needs no <algorithm> header. Parameters a One.");
  }

  @Test
  void aFriendSeesTheMembersOfItsClass() {
    Documentation docs =
        Docs.of(
            project(
                "",
                "a.h",
                """
                    /** \\defgroup tea_pots Pots */
                    /** P. */ class Pot { public:
                      /** S. */ void Swap();
                      /** \\brief Swaps.
                       *
                       * See \\ref Swap and [all](group__tea__pots.html). */
                      friend void swap(Pot& a, Pot& b);
                    };
                    """));
    assertThat(words(docs, "swap")).isEqualTo("Swaps. See Swap and all.");
    assertThat(Docs.links(topic(docs, "swap"))).containsExactly("a.h#Swap", "a.h#top");
  }

  @Test
  void whatHasNoCommentIsShownInAGroupOrADocumentedEnum() {
    assertThat(
            declared(
                Docs.of(
                    project(
                        "",
                        "a.h",
                        "/** E. */ enum e { A };\nenum f { B };\n/** @defgroup g G\n * @{ */\n#define KEY 1\n/** @} */\n#define OTHER 2"))))
        .containsExactlyInAnyOrder("e", "A", "KEY");
  }

  @Test
  void aGroupOnItsFilesPageHasTheAnchorOfAnyTitle() {
    assertThat(Docs.of("a.h", "/** @defgroup io In, out and so on */").pages().get(0).topics())
        .map(ResolvedTopic::anchor)
        .contains("In,out_and_so_on");
  }

  @Test
  void aDeadReferenceIsReportedOnItsOwnLine() {
    Documentation docs =
        Docs.of(
            "a.h",
            """
            /** See @ref
             * one and
             *
             * errors that include @ref two. */
            void f();
            """);
    assertThat(Docs.ENGINE.check(docs).diagnostics()).map(Diagnostic::line).containsExactly(2, 4);
  }
}
