package dev.plaindoc.core.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import org.junit.jupiter.api.Test;

class HeadersTest {
  private static Project.Builder ungrouped() {
    return Project.builder().autoGroups(false);
  }

  @Test
  void headersSetTheScope() {
    String text =
        "Class: A\n\nFunction: f\n\nCookie: c\n\nVariable: v\n\nSection: S\n\nFunction: g\n";
    assertThat(Docs.outline(Docs.of(ungrouped(), "a.txt", text)))
        .containsExactly(
            "Class A", "Function A.f", "Cookie c", "Variable A.v", "Section S", "Function g");
  }

  @Test
  void listsDefineEntriesAndFunctionListsBreakApart() {
    String text =
        "Class: A\n\nConstants: Sizes\nS - small\n\nEnum: E\nX - one\n\nFunctions: Some\nf - does\n\nParameters:\np - no symbol\n";
    assertThat(Docs.outline(Docs.of(ungrouped(), "a.txt", text)))
        .containsExactly(
            "Class A",
            "Constant A.Sizes",
            "- Constant A.S",
            "Enumeration A.E",
            "- Constant A.E.X",
            "Group A.Some",
            "Function A.f");
  }

  @Test
  void runsOfOneTypeAreGroupedUnlessTheAuthorDidIt() {
    String text =
        "Class: A\n\nVar: a\n\nConst: b\n\nVar: c\n\nFunc: d\n\nClass: B\n\nFunc: e\n\nGroup: Mine\n\nFunc: f\n";
    assertThat(Docs.outline(Docs.of("a.txt", text)))
        .filteredOn(line -> line.startsWith("Group"))
        .containsExactly("Group A.Variables and Constants", "Group A.Functions", "Group B.Mine");
  }

  @Test
  void pagesAreTitledByTheirFirstTopicOrTheirFile() {
    Documentation docs =
        Docs.of(
            "d/a.txt",
            "Function: f",
            "d/b.txt",
            "Class: C\n\nFunction: f",
            "d/c.txt",
            "Function: f\n\nFunction: g");
    assertThat(docs.pages()).extracting(Page::title).containsExactly("f", "C", "c.txt");
    assertThat(docs.pages().get(2).topics().get(0).anchor()).isEqualTo("c.txt");
    assertThat(
            Docs.of(Project.builder().onlyFileTitles(true), "b.txt", "Class: C")
                .pages()
                .get(0)
                .title())
        .isEqualTo("b.txt");
  }

  @Test
  void addressesAndAnchorsAreThoseOfNaturalDocsButUnique() {
    Documentation docs =
        Docs.of(
            ungrouped(),
            "v1.2/a b.c.txt",
            "Class: A::B\n\nFunction: f(a, b)\n\nTopic: x & y\n\nTopic: x & y",
            "v1.2/A b-c.txt",
            "Topic: T");
    assertThat(docs.pages())
        .extracting(Page::address)
        .containsExactly("files/v1-2/A_b-c-txt", "files/v1-2/a_b-c-txt-2");
    assertThat(docs.pages().get(1).topics())
        .extracting(ResolvedTopic::anchor)
        .containsExactly("A.B", "A.B.f(a,b)", "A.B.xy", "A.B.xy-2");
  }

  @Test
  void prototypeBlockAndVisibilityComeFromTheComment() {
    ResolvedTopic topic =
        Docs.topic(
            Docs.of(
                "a.txt", "Private Function: f\n(prototype)\nint f(\n  int a = 1)\n(end)\nText."),
            "f");
    assertThat(topic.visibility()).contains(Visibility.PRIVATE);
    assertThat(topic.prototype().orElseThrow().parameters()).hasToString("[a: int = 1]");
    assertThat(Docs.text(topic.body())).isEqualTo("PARAGRAPH[Text.]");
  }
}
