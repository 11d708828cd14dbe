package dev.plaindoc.core.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinksTest {
  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '~',
      value = {
        "Foxes,Fox",
        "Fox's,Fox",
        "Foxes',Fox",
        "Children,Child",
        "Mice,Mouse",
        "Alumni,Alumnus",
        "Indices,Index",
        "Amoebae,Amoeba",
        "Teeth,Tooth",
        "Entries,Entry",
        "Leaves,Leaf",
        "SalesPeople,SalesPerson",
        "Criteria,Criterion"
      })
  void pluralsAndPossessivesFindTheirSingular(String link, String title) {
    assertThat(Docs.topic(Docs.of("a.txt", "Topic: " + title), link).title()).isEqualTo(title);
  }

  @Test
  void namedLinksShowTheirLabel() {
    Documentation docs = Docs.of("a.txt", "Topic: T\n<this one: U> <that at U>\n\nTopic: U");
    assertThat(Markup.plainText(Docs.topic(docs, "T").body())).isEqualTo("this one that");
  }

  @Test
  void globalTopicsLinkFromTheScopeTheyStandIn() {
    Documentation docs = Docs.of("a.txt", "Class: A\n\nCookie: c\n<f>\n\nFunction: f");
    assertThat(Docs.links(Docs.topic(docs, "c"))).containsExactly("a.txt#A.f");
  }

  @Test
  void indexesSortPastPrefixesAndListEachOverloadOnce() {
    Project.Builder project =
        Project.builder().language("Text File", text -> text.ignoredPrefixes("", "m_"));
    Documentation docs =
        Docs.of(
            project,
            "a.txt",
            "Class: Zed\n\nVar: m_apple\n\nFunc: Bee\n\nFunc: Bee\n\nFunc: 9a\n\nFunc: $x");
    assertThat(docs.indexes())
        .extracting(Index::address)
        .contains("index/General", "index/Functions");
    assertThat(docs.indexes().get(0).entries())
        .extracting(entry -> entry.heading() + " " + entry.name() + " " + entry.topics().size())
        .containsExactly("$#! $x 1", "0-9 9a 1", "A apple 1", "B Bee 1", "Z Zed 1");
  }
}
