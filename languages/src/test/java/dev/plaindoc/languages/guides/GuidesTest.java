package dev.plaindoc.languages.guides;

import static dev.plaindoc.testing.Docs.topic;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Guide pages, and the addresses in them. */
class GuidesTest {
  @TempDir Path folder;

  private static Stream<Markup> nodes(List<Markup> body) {
    return body.stream().flatMap(node -> Stream.concat(Stream.of(node), nodes(node.children())));
  }

  private static List<Markup> nodes(Documentation docs, String path) {
    return docs.pages().stream()
        .filter(page -> page.path().equals(path))
        .flatMap(page -> page.topics().stream())
        .flatMap(topic -> nodes(topic.body()))
        .toList();
  }

  private static List<String> destinations(List<Markup> nodes) {
    return nodes.stream()
        .filter(node -> node.kind() == Kind.LINK || node.kind() == Kind.PAGE_LINK)
        .map(
            node ->
                node.topic()
                        .map(target -> target.page().path() + " " + target.title())
                        .orElse(node.target())
                    + (node.anchor().isEmpty() ? "" : " #" + node.anchor()))
        .toList();
  }

  private Documentation read() {
    return Docs.of(Project.builder().input(folder).build());
  }

  private static List<String> findings(Documentation docs) {
    return Docs.ENGINE.check(docs).diagnostics().stream()
        .filter(found -> !found.code().equals("undocumented"))
        .map(Diagnostic::toString)
        .toList();
  }

  @Test
  void markdownIsReadAsGitHubShowsIt() {
    Documentation docs =
        Docs.of(
            "a.md",
            """
            ---
            title: Moving in
            ---
            > [!WARNING]
            > Wet paint.[^1]

            - [x] ~~Sweep~~

            | a | b |
            |--:|:-:|
            | 1 | 2 |

            ***
            <details><summary>More</summary>

            Hidden.
            </details>

            [^1]: Until May.
            """);
    List<Markup> nodes = nodes(docs, "a.md");
    assertThat(docs.pages().get(0).title()).isEqualTo("Moving in");
    assertThat(nodes)
        .map(Markup::kind)
        .contains(Kind.CAUTION, Kind.STRIKETHROUGH, Kind.RULE, Kind.DETAILS);
    assertThat(nodes)
        .filteredOn(node -> node.kind() == Kind.CELL)
        .map(Markup::alignment)
        .containsExactly(Markup.Alignment.RIGHT, Markup.Alignment.CENTER);
    assertThat(Markup.plainText(docs.pages().get(0).topics().get(0).body()))
        .contains("Until May.")
        .doesNotContain("[", "title");
  }

  @Test
  void addressesLeadToHeadingsTheReadmeAndLines() {
    Docs.write(folder, "README.md", "# Shop\n\n## Install\n\nRun.\n");
    Docs.write(
        folder,
        "src/till.js",
        "/** Opens. */\nfunction open() {}\n\n/** Shuts. */\nfunction shut() {}\n");
    Docs.write(folder, "docs/b c.md", "# B\n\n## Two\n\nText.\n\n### It's deep\n\nText.\n");
    Docs.write(
        folder,
        "docs/a.md",
        "# A\n\n[1](b%20c.md#its-deep) [2](../README.md#install) [3](/src/till.js#L5)\n\n[4](b%20c.md#none) [5](gone.md)\n");
    Documentation docs = read();
    assertThat(destinations(nodes(docs, "docs/a.md")))
        .containsExactly(
            "docs/b c.md Two #its-deep", "index #install", "src/till.js shut", "docs/b c.md B");
    assertThat(findings(docs)).hasSize(2).allMatch(found -> found.contains("a.md:5"));
  }

  @Test
  void picturesMayStandInLinksAndSentences() {
    Docs.write(folder, "art/a b.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>");
    Docs.write(
        folder,
        "docs/a.md",
        "# A\n\nSee [![one](../art/a%20b.svg)](https://example.org) and <img src='/art/a b.svg' width='40' alt='two'>.\n");
    Documentation docs = read();
    assertThat(nodes(docs, "docs/a.md"))
        .filteredOn(node -> node.kind() == Kind.INLINE_IMAGE)
        .map(node -> node.text() + node.width())
        .containsExactly("one", "two40");
    assertThat(docs.diagnostics()).isEmpty();
  }

  @Test
  void onlyACommentStartsARegion() {
    Docs.write(
        folder, "demo.py", "# region setup\nregion = 'west'\nopen(region)\n# endregion\nclose()\n");
    Docs.write(folder, "a.md", "# A\n\n(snippet demo.py#setup)\n");
    assertThat(nodes(read(), "a.md"))
        .filteredOn(node -> node.kind() == Kind.CODE_BLOCK)
        .map(Markup::text)
        .containsExactly("region = 'west'\nopen(region)");
  }

  @Test
  void javadocHasSnippetFilesDocFilesAndAnchors() {
    Docs.write(
        folder,
        "p/snippet-files/Demo.java",
        "public class Demo {\n// @start region=use\nlogIn(\"secret\"); // @replace substring=secret replacement=...\n// @end\n}\n");
    Docs.write(
        folder,
        "p/doc-files/more.html",
        "<html><head><title>More</title></head><body><p id='part'>Text.</body></html>");
    Docs.write(
        folder,
        "p/A.java",
        """
        package p;
        /**
         * See <a href="doc-files/more.html#part">more</a>, {@link B##rules the rules} and
         * @@home, *@/.
         * {@snippet class=Demo region=use}
         */
        public class A {}
        /** Plays. <h2 id="rules">Rules</h2> None. */
        class B {}
        """);
    Documentation docs = read();
    assertThat(destinations(nodes(docs, "p/A.java")))
        .containsExactly("p/doc-files/more.html More #part", "p/A.java B #rules");
    assertThat(Markup.plainText(topic(docs, "p.A").body()))
        .contains("@home, */.", "logIn(\"...\");")
        .doesNotContain("secret", "@replace");
    assertThat(docs.find("Demo")).isEmpty();
  }

  @Test
  void everyLinkOfTheManualLeadsToItsOwnTarget() throws IOException {
    Path root = Path.of("..").toRealPath();
    Documentation docs =
        Docs.of(
            Project.builder()
                .input(root)
                .excludedPatterns(
                    List.of("target", "node_modules", "*.java", "*.js", "test", "seeds"))
                .build());
    Pattern written =
        Pattern.compile("\\[([^\\[\\]]+)]\\(([\\w./-]*?(?:\\.md)?)(?:#([\\w-]+))?\\)");
    int followed = 0;
    for (Page page : docs.pages()) {
      if (!page.path().matches("docs/[\\w-]+\\.md")) {
        continue;
      }
      List<Markup> links = nodes(docs, page.path());
      String text =
          Files.readString(root.resolve(page.path()))
              .replaceAll("(?s)```.*?```|``.*?``|`[^`\n]*]\\([^`\n]*`", "");
      for (Matcher link = written.matcher(text); link.find(); ) {
        if (link.group(2).isEmpty() || link.group(2).endsWith(".md")) {
          String file =
              link.group(2).isEmpty()
                  ? page.path()
                  : root.relativize(root.resolve("docs").resolve(link.group(2)).normalize())
                      .toString()
                      .replace('\\', '/');
          String fragment = requireNonNullElse(link.group(3), "");
          assertThat(links)
              .as("%s in %s", link.group(), page.path())
              .anyMatch(node -> leadsTo(node, file, fragment));
          followed++;
        }
      }
    }
    assertThat(followed).isGreaterThan(40);
    assertThat(findings(docs))
        .noneMatch(found -> found.matches("(?s).*(?:docs.[\\w-]+|README)\\.md:.*leads to no.*"));
  }

  private static boolean leadsTo(Markup link, String file, String fragment) {
    if (link.kind() == Kind.PAGE_LINK) {
      return file.equals("README.md") && link.anchor().equals(fragment);
    }
    return link.topic()
        .filter(target -> target.page().path().equals(file))
        .map(
            target ->
                fragment.isEmpty()
                    ? target.equals(target.page().topics().get(0))
                    : fragment.equals(link.anchor())
                        || fragment.equals(
                            target
                                .title()
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .replace(' ', '-')))
        .orElse(false);
  }

  @Test
  void anAddressWithAHostAndNoSchemeIsOnTheWeb() {
    Docs.write(
        folder,
        "a.md",
        "# A\n\n[1](//host.example) <a href='//host.example/Till.html'>2</a> ![3](//host.example/a.png)\n");
    Documentation docs = read();

    assertThat(nodes(docs, "a.md"))
        .filteredOn(node -> node.kind() == Kind.URL || node.kind() == Kind.INLINE_IMAGE)
        .map(Markup::target)
        .containsExactly(
            "https://host.example", "https://host.example/Till.html", "https://host.example/a.png");
    assertThat(findings(docs)).isEmpty();
  }

  @Test
  void anAddressMayNameALabelAGuideOrCode() {
    Docs.write(folder, "shop.py", "def sell():\n    \"Sells.\"\n");
    Docs.write(
        folder, "b.md", "# B\n\nText.\n\n(how-to)=\n## Steps\n\n(deep)=\n\n### Deep\n\nText.\n");
    Docs.write(folder, "c.rst", "C\n=\n\nSee :doc:`b`.\n\n.. _old:\n\nOld\n---\n\nText.\n");
    Docs.write(
        folder,
        "a.md",
        "# A\n\n[1](how-to) [2](#deep) [3](old) [4](b) [5](shop.sell) [`sell()`](sell) [7](genindex)\n\n[8](sell) [9](shop.buy)\n");
    Documentation docs = read();

    assertThat(destinations(nodes(docs, "a.md")))
        .containsExactly(
            "b.md Steps #how-to",
            "b.md Steps #deep",
            "c.rst Old #old",
            "b.md B",
            "shop.py sell",
            "shop.py sell",
            "index");
    assertThat(destinations(nodes(docs, "c.rst"))).containsExactly("b.md B");
    assertThat(nodes(docs, "b.md")).noneMatch(node -> node.text().contains(")="));
    assertThat(nodes(docs, "b.md")).map(Markup::anchor).containsOnlyOnce("deep");
    assertThat(findings(docs)).hasSize(2).allMatch(found -> found.contains("a.md:5"));
  }

  @Test
  void whatExistsWithoutAPageIsNoDeadLink() {
    Docs.write(folder, "art/logo.bin", "1");
    Docs.write(folder, "src/empty.js", "run();\n");
    Docs.write(folder, "test/left.js", "function out() {}\n");
    Docs.write(
        folder, "a.md", "# A\n\n[1](art) [2](src/empty.js) [3](test/left.js)\n\n[4](gone/)\n");
    Documentation docs =
        Docs.of(Project.builder().input(folder).excludedPatterns(List.of("test")).build());

    assertThat(findings(docs)).singleElement().asString().contains("gone/ leads to no file");
  }
}
