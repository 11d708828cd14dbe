package dev.plaindoc.tests.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages and outlines of a library's reference. */
class ReferenceTest {
  private static final String[] FARM = {
    "module-info.java", "/** Farms. */ module farm { exports barn; }",
    "barn/Animal.java", "package barn; public interface Animal { /** Eats. */ void eat(); }",
    "barn/Stock.java", "package barn; public class Stock { public int weigh() {} }",
    "barn/Beast.java",
        "package barn; abstract class Beast extends Stock implements Animal { /** Feeds. */ public void feed() {} }",
    "barn/Goat.java", "package barn; public class Goat extends Beast {}",
    "barn/Cow.java",
        """
        package barn;
        import java.util.*;
        /** Gives milk.
         * @since 1.4 */
        public class Cow extends Beast {
          public Cow(String name) {}
          /** Milks all. */ public <T> void milk(List<T> pails, T[] lids, Map.Entry<T, T> tag, Goat... help) {}
          /** Milks one. @deprecated */ @Deprecated public void milk(int pail) {}
          public void eat() {}
          public static final int LEGS = 4;
          public enum Breed { JERSEY }
          private void chew() {}
        }
        """
  };

  private static Documentation reference(String... sources) {
    return Docs.of(Project.builder().apiOnly(true), sources);
  }

  private static List<String> labels(List<Outline.Item> items) {
    return items.stream().map(Outline.Item::label).toList();
  }

  @Test
  void anOverloadInJavaDoesNotStandUnderTheTextOfAnother() {
    Project project =
        Project.builder()
            .source(
                "A.java",
                "public class A {\n/** By index. */ public void remove(int i) {}\npublic void remove(Object o) {} }")
            .apiOnly(true)
            .build();
    assertThat(Docs.of(project).find("A").orElseThrow().page().outline().sections())
        .extracting(Outline.Section::label)
        .contains("remove(int)", "remove(Object)");
  }

  @Test
  void javaHasJavadocsAddressesAndAnchors() {
    Documentation docs = reference(FARM);
    assertThat(docs.pages())
        .extracting(Page::address)
        .containsExactlyInAnyOrder(
            "farm/module-summary",
            "farm/barn/package-summary",
            "farm/barn/Animal",
            "farm/barn/Stock",
            "farm/barn/Goat",
            "farm/barn/Cow",
            "farm/barn/Cow.Breed");
    assertThat(Docs.topic(docs, "Cow").page().topics())
        .extracting(ResolvedTopic::anchor)
        .contains(
            "<init>(java.lang.String)",
            "milk(java.util.List,T[],java.util.Map.Entry,barn.Goat...)",
            "milk(int)",
            "LEGS",
            "feed()");
    assertThat(Docs.topic(docs, "Goat").page().topics())
        .extracting(ResolvedTopic::anchor)
        .contains("feed()");
    assertThat(docs.indexes())
        .filteredOn(index -> index.title().equals("Deprecated"))
        .flatExtracting(Index::entries)
        .extracting(Index.Entry::name)
        .containsExactly("milk");
  }

  @Test
  void aTypesOutlineHasItsFamilyItsImportAndQuietNotes() {
    Outline outline = Docs.topic(reference(FARM), "Cow").page().outline();
    Outline.Section head = outline.sections().get(0);
    assertThat(labels(outline.breadcrumbs())).containsExactly("barn");
    assertThat(head.usage()).contains("import barn.Cow;");
    assertThat(Markup.plainText(head.body())).isEqualTo("Gives milk.");
    assertThat(Markup.plainText(head.notes())).isEqualTo("Since: 1.4");
    assertThat(head.relations())
        .extracting(relation -> relation.title() + " " + labels(relation.items()))
        .containsExactly(
            "Inherits from [Stock]", "Implements [Animal]", "Inherited from Stock [weigh()]");
    assertThat(labels(outline.summary()))
        .containsExactly(
            "Nested Types",
            "Breed",
            "Constructors",
            "Cow(String name)",
            "Fields",
            "LEGS",
            "Methods",
            "eat()",
            "feed()",
            "milk(List<T> pails, T[] lids, Map.Entry<T, T> tag, Goat... help)",
            "milk(int pail)");
  }

  @ParameterizedTest
  @CsvSource({"html, farm/barn/Cow.html", "markdown, farm/barn/Cow.md"})
  void everyFormatRendersTheOutline(String format, String file, @TempDir Path folder) {
    Docs.ENGINE.build(reference(FARM), format, folder);
    assertThat(folder.resolve(file))
        .content()
        .contains(
            "import barn.Cow;", "Implements", "Specified by", "Inherited from Stock", "Since: 1.4")
        .doesNotContain("chew");
  }

  @Test
  void theSiteListsItsPackagesForJavadoc(@TempDir Path folder) {
    Docs.ENGINE.build(reference(FARM), "html", folder);
    assertThat(folder.resolve("element-list")).hasContent("module:farm\nbarn\n");
  }

  @Test
  void overloadsShareATextAndAPropertyAppearsOnce() {
    Documentation docs =
        reference(
            "p/__init__.py",
            "from ._m import Box, cut as slice\n",
            "p/_m.py",
            """
            @overload
            def cut(a: int): ...
            def cut(a):
              "Cuts."
            class Box:
              @property
              def size(self):
                "How big."
              @size.setter
              def size(self, value): ...
            """);
    Outline.Section slice = docs.pages().get(0).outline().sections().get(2);
    assertThat(List.of(slice.label(), slice.usage().orElseThrow(), Markup.plainText(slice.body())))
        .containsExactly("slice", "from p import slice", "Cuts.");
    assertThat(slice.overloads()).hasSize(2).contains(slice.topic());
    assertThat(Docs.topic(docs, "Box").page().topics())
        .extracting(ResolvedTopic::title)
        .containsExactly("Box", "Properties", "size");
  }

  @Test
  void aLongListOfInheritedMembersIsALinkToTheirType() {
    String methods =
        IntStream.range(0, 200).mapToObj(i -> "void m" + i + "() {}").collect(Collectors.joining());
    Documentation docs =
        Docs.of(
            "Base.java", "class Base {" + methods + "}", "Heir.java", "class Heir extends Base {}");
    List<Outline.Relation> relations =
        Docs.topic(docs, "Heir").page().outline().sections().get(0).relations();
    assertThat(labels(relations.get(1).items())).containsExactly("All members of Base");
  }

  @Test
  void withNoModulesFilesKeepTheirPages() {
    Documentation docs =
        reference("a.h", "/** Adds. */ int add(int a);\n", "b.c", "static int x;\n");
    assertThat(Docs.outline(docs)).containsExactly("File a.h", "Group Functions", "Function add");
  }

  @Test
  void aGuideIsTitledByItsNameAndIsNoMemberOfItsNamesake() {
    Documentation docs =
        reference(
            "a.ts",
            "export class Store { get() {} }",
            "first-steps.md",
            "Hello.\n",
            "s.md",
            "# Store\n\n## Usage\n\nText.\n",
            "n.txt",
            "Class: Store\nIs.\n\nTopic: Hints\nSome.\n");
    assertThat(docs.pages())
        .extracting(Page::title)
        .containsExactly("First steps", "Store", "Store", "a", "Store");
    assertThat(docs.pages().get(4).topics())
        .extracting(ResolvedTopic::title)
        .containsExactly("Store", "Methods", "get");
  }

  @Test
  void aConstantWithTheTypeOfAFunctionShowsItsParameters() {
    Documentation docs =
        reference(
            "a.ts",
            "type Keep = <T>(state: T, options?: Options) => T\nexport const keep = impl as unknown as Keep\nexport const hold: Keep = impl\n");
    assertThat(labels(docs.pages().get(0).outline().summary()))
        .containsExactly(
            "Functions", "hold(state: T, options?: Options)", "keep(state: T, options?: Options)");
  }

  @Test
  void anInputThatIsDocumentedElsewhereIsInheritedFromAndLinkedTo(@TempDir Path root) {
    Docs.write(
        root,
        "base/a/Base.java",
        "package a; public class Base { /** Runs, as {@link Base} does. */ public void run() {} }");
    Docs.write(
        root,
        "heir/b/Heir.java",
        "package b; public class Heir extends a.Base { public void run() {} }");
    Input base =
        Input.builder(root.resolve("base")).documentedAt("https://example.org/base").build();
    Documentation docs =
        Docs.of(
            Project.builder()
                .apiOnly(true)
                .inputs(List.of(base))
                .input(root.resolve("heir"))
                .build());
    assertThat(docs.pages()).extracting(Page::title).containsExactly("b", "Heir");
    assertThat(Docs.text(Docs.topic(docs, "Heir.run").body()))
        .contains("Runs, as URL(https://example.org/base/a/Base.html)");
    assertThat(Docs.urlOfType(Docs.topic(docs, "Heir"), "a.Base"))
        .contains("https://example.org/base/a/Base.html");
  }

  @Test
  void aJavaModuleAndItsPackageOfOneNameAreToldApart() {
    Documentation docs =
        Docs.of(
            Project.builder().apiOnly(true),
            "module-info.java",
            "/** Tea. */ module tea { exports tea; }",
            "tea/Pot.java",
            "package tea; public class Pot {}");
    assertThat(docs.pages())
        .extracting(page -> page.topics().get(0).kindName())
        .containsExactlyInAnyOrder("Module", "Package", "Class");
    assertThat(docs.menu().get(0).children())
        .extracting(MenuEntry::title)
        .contains("Module", "Package");
  }

  @Test
  void aKotlinOverrideIsAsVisibleAsWhatItOverrides() {
    Documentation docs =
        Docs.of(
            "a.kt",
            "open class A { protected open fun f() {} }\nclass B : A() { override fun f() {} }");
    assertThat(Docs.topic(docs, "B.f").visibility()).contains(Visibility.PROTECTED);
  }

  @Test
  void aGroupListsAStructAsOne() {
    Documentation docs =
        Docs.of(
            Project.builder().apiOnly(true),
            "a.h",
            "/** \\defgroup g G */\n\n/** \\ingroup g\nA pot. */\nstruct pot { int a; };");
    assertThat(Docs.topic(docs, "pot").page().topics())
        .extracting(ResolvedTopic::title)
        .containsSequence("Structs", "pot");
  }

  @Test
  void aLabelBeforeTheNameHidesACommentOnlyAmongHeaders() {
    String source = "public class A {\n/** Getter: size */\npublic int size() {}\n%s}";
    for (String header : List.of("", "/** Function: go\n * Goes. */\npublic void go() {}\n")) {
      Documentation docs =
          Docs.of(Project.builder().source("A.java", source.formatted(header)).build());
      assertThat(Markup.plainText(Docs.topic(docs, "size").body()))
          .isEqualTo(header.isEmpty() ? "Getter: size" : "");
    }
  }

  @Test
  void theHomePageTellsAModuleFromItsPackage(@TempDir Path place) {
    Docs.write(
        place,
        "src/module-info.java",
        "/** A farm. */ module farm { exports farm; exports farm.barn; }");
    Docs.write(place, "src/farm/Gate.java", "package farm; public class Gate {}");
    Docs.write(place, "src/farm/barn/Cow.java", "package farm.barn; public class Cow {}");
    Project project = Project.builder().input(place.resolve("src")).apiOnly(true).build();
    Docs.ENGINE.build(Docs.of(project), "HTML", place.resolve("site"));
    assertThat(place.resolve("site/index.html"))
        .content()
        .contains(">farm (module)<", ">farm (package)<", ">farm.barn<");
  }
}
