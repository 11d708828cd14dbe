package dev.plaindoc.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferencePageTest {
  @TempDir Path folder;

  private BuiltSite library(String... pathsAndTexts) throws IOException {
    BuiltSite site = new BuiltSite(folder);
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      site.source(pathsAndTexts[i], pathsAndTexts[i + 1]);
    }
    site.settings = project -> project.apiOnly(true);
    return site;
  }

  private Documentation resolved(String... pathsAndTexts) throws IOException {
    Plaindoc plaindoc = Plaindoc.create();
    Path sources = library(pathsAndTexts).sources;
    return plaindoc.resolve(plaindoc.parse(Project.builder().input(sources).apiOnly(true).build()));
  }

  private static List<String> wrapped(Documentation docs, String name, int columns) {
    ResolvedTopic topic = docs.find(name).orElseThrow();
    Outline.Section section =
        topic.page().outline().sections().stream()
            .filter(each -> each.topic().equals(topic))
            .findFirst()
            .orElseThrow();
    StringBuilder text = new StringBuilder(topic.prototypeText());
    new TreeMap<>(section.lineStarts(topic, columns))
        .descendingMap()
        .forEach((at, depth) -> text.insert(at, "\n" + "\t".repeat(depth)));
    List<String> lines = new ArrayList<>();
    text.toString().lines().forEach(line -> lines.add(line.stripTrailing()));
    return lines;
  }

  @Test
  void aSignatureWrapsAtItsOutermostStructureFirst() throws IOException {
    Documentation docs =
        resolved(
            "p/K.java",
            """
            package p;
            public class K<T extends Comparable<? super T>> extends Base<T> implements One, Other {
              @SafeVarargs public static <A, B> Map<A, List<B>> group(
                  Function<? super A, ? extends B> classifier, A... items) throws IOException {}
            }""",
            "index.ts",
            "export type U = 'first' | {x: number; onChange: (next: string) => void} | Other;",
            "Cargo.toml",
            "[package]\nname = 'c'",
            "src/lib.rs",
            "pub fn run<T, U>(task: T) -> Option<U> where T: Clone + Send, U: Default {}");
    assertThat(wrapped(docs, "K.group", 200)).hasSize(1);
    assertThat(wrapped(docs, "K.group", 80))
        .containsExactly(
            "@SafeVarargs",
            "public static <A, B> Map<A, List<B>> group(",
            "\tFunction<? super A, ? extends B> classifier,",
            "\tA... items",
            ") throws IOException");
    assertThat(wrapped(docs, "K.group", 38))
        .containsExactly(
            "@SafeVarargs",
            "public static <A, B> Map<A, List<B>>",
            "group(",
            "\tFunction<? super A, ? extends B>",
            "\t\tclassifier,",
            "\tA... items",
            ") throws IOException");
    assertThat(wrapped(docs, "p.K", 50))
        .containsExactly(
            "public class K<T extends Comparable<? super T>>",
            "\textends Base<T>",
            "\timplements One, Other");
    assertThat(wrapped(docs, "U", 60))
        .containsExactly(
            "export type U =",
            "\t'first'",
            "\t| {x: number; onChange: (next: string) => void}",
            "\t| Other");
    assertThat(wrapped(docs, "run", 50))
        .containsExactly(
            "pub fn run<T, U>(task: T) -> Option<U>", "\twhere T: Clone + Send, U: Default");
  }

  @Test
  void theDiagramSkipsHiddenTypesAndImpliedArrows() throws IOException {
    Document page =
        library(
                "p/Top.java", "package p; public interface Top { interface Inner {} }",
                "p/Mid.java", "package p; public interface Mid extends Top {}",
                "p/Hidden.java", "package p; class Hidden implements Mid {}",
                "p/Own.java",
                    "package p; public class Own extends Hidden implements Top, Top.Inner {}",
                "p/Heir.java", "package p; public class Heir extends Own {}")
            .build()
            .page("p/Own.html");
    Element svg = page.selectFirst("details.hierarchy[open] svg");
    assertThat(svg.select("text").eachText())
        .containsExactly("Top", "Mid", "Top.Inner", "Own", "Heir");
    assertThat(svg.select(".current").text()).isEqualTo("Own");
    assertThat(svg.select("a").eachAttr("href")).contains("Top.Inner.html#class-description");
    // Each arrow is one curve: Own to Mid and to Inner, Mid to Top, and Heir to Own.
    assertThat(String.join("", svg.select("path").eachAttr("d")).split("c")).hasSize(5);
  }

  @Test
  void indexesShowSignaturesReasonsAndValues() throws IOException {
    BuiltSite site =
        library(
                "p/K.java",
                """
                package p;
                public class K {
                  /** The most. */ public static final int MOST = 16;
                  /** Old.
                   * @deprecated Use {@link #old(String)}. */ public void old(int a) {}
                  /** Older. */ @Deprecated public K old(int[] a) {}
                  public void old(String s) {}
                }""",
                "m.py",
                "LIMIT = 5\n")
            .build();
    assertThat(site.page("index/Deprecated.html").select(".IEntry").eachText())
        .containsExactly("K.old(int a): void p.K Use old(String).", "K.old(int[] a): K p.K Older.");
    assertThat(site.page("index/Constants.html").select(".IEntry").eachText())
        .containsExactly("LIMIT = 5 m", "K.MOST: int = 16 p.K The most.");
  }

  @Test
  void theMenuNestsModulesAndTellsNamesakesApart() throws IOException {
    Documentation docs =
        resolved(
            "a.cs",
            """
            namespace Acme.Kit { public class R {} public class R<T> : R { public class Part {} } }
            namespace Acme.Kit.Io.Files { public class F {} }
            namespace Acme.Tools { public class T {} }""");
    assertThat(docs.menu().get(0))
        .hasToString(
            "Acme[Kit[Overview, Io.Files[Overview, F], R, R<T>, R<T>.Part], Tools[Overview, T]]");
    assertThat(docs.find("Part").orElseThrow().page().outline().sections().get(0).label())
        .isEqualTo("R<T>.Part");
  }

  @Test
  void aNamesakeInAnotherModuleLeavesATitleAlone() throws IOException {
    Documentation docs = resolved("a.ts", "export class Box<T> {}", "b.ts", "export class Box {}");
    assertThat(docs.pages().stream().map(Page::title)).contains("Box").doesNotContain("Box<T>");
  }

  @Test
  void aLongNameMayBreakOnlyBetweenItsWords() throws IOException {
    Document page =
        library("m.py", "def a_rather_long_name_for_a_phone(): pass\ndef short_name(): pass\n")
            .build()
            .page("api/m/index.html");
    assertThat(page.select(".SEntry a").stream().map(Element::html))
        .containsExactly(
            "a_<wbr>rather_<wbr>long_<wbr>name_<wbr>for_<wbr>a_<wbr>phone()", "short_name()");
  }

  @Test
  void constantsHaveTheirValuesInEveryLanguage() throws IOException {
    BuiltSite site =
        library(
                "K.java", "package p; public interface K { int ONE = 1; int BIT = ONE << 4; }",
                "a.cs", "namespace N { public class C { public const int Most = 2; } }",
                "a.h", "#define SIZE 12\n#define TWICE(x) ((x) * 2)\nstatic const int least = 3;")
            .build();
    assertThat(site.page("index/Constants.html").select(".IEntry > :first-child").eachText())
        .containsExactly(
            "K.BIT: int = ONE << 4 = 16",
            "least: const int = 3",
            "C.Most: int = 2",
            "K.ONE: int = 1");
    assertThat(site.page("files/a-h.html").select(".SEntry").eachText())
        .contains("SIZE = 12", "TWICE(x)");
  }

  @Test
  void theSourceOfAHiddenParentLeadsBackToEachHeir() throws IOException {
    BuiltSite site =
        library(
            "m.py",
            "class _Base:\n  def run(self): pass\nclass A(_Base): pass\nclass B(_Base): pass\n");
    site.settings = project -> project.apiOnly(true).sourceView(true);
    assertThat(site.build().page("source/m-py.html").select(".topics a[href$='#run']").eachText())
        .containsExactlyInAnyOrder("A.run", "B.run");
  }
}
