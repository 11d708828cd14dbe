package dev.plaindoc.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContentPageTest {
  private static BuiltSite shop;
  private static Document till;

  @TempDir Path folder;

  @BeforeAll
  static void buildShop(@TempDir Path shared) throws IOException {
    shop = new BuiltSite(shared).shop().build();
    till = shop.page("files/sales/Till-java.html");
  }

  private static Element topic(String title) {
    return till.selectFirst(".CTopic:has(> .CTitle:matchesOwn(^" + title + "$))");
  }

  private Document page(String name, String source) throws IOException {
    return new BuiltSite(folder)
        .source(name, source)
        .build()
        .page("files/" + name.replace('.', '-') + ".html");
  }

  @Test
  void headsThePageWithItsFirstTopic() {
    assertThat(till.title()).isEqualTo("Till · Shop");
    assertThat(till.selectFirst("#Content > .CClass > #MainTopic > h1.CTitle").ownText())
        .isEqualTo("Till");
    assertThat(till.select(".breadcrumbs li").eachText())
        .containsExactly("Home", "Files", "sales", "Till.java");
    assertThat(till.select(".breadcrumbs a").eachAttr("href"))
        .containsExactly(
            "../../index.html", "../../folders/index.html", "../../folders/files/sales.html");
  }

  @Test
  void summarisesTheOtherTopics() {
    assertThat(till.select(".Summary .SFunction").eachText())
        .containsExactly(
            "open Opens the drawer.",
            "addLineItem Rings up one product.",
            "reopen Reopens yesterday's books.",
            "reset Empties the drawer.");
  }

  @Test
  void keepsAShortPrototypeOnOneLine() {
    Element prototype = topic("open").selectFirst(".Prototype");
    assertThat(prototype.className()).isEqualTo("Prototype");
    assertThat(prototype.text()).isEqualTo("public void open(int force)");
    assertThat(prototype.select(".SHKeyword").eachText()).containsExactly("public", "void", "int");
  }

  @Test
  void foldsALongPrototypeAndLinksItsTypes() {
    Element prototype = topic("addLineItem").selectFirst(".Prototype");
    assertThat(prototype.select(".PParameters > .fold").eachText())
        .containsExactly(
            "String productCode,", "int quantity,", "Receipt receipt,", "boolean taxed");
    assertThat(prototype.select(".PParameter").eachText())
        .containsExactly("productCode", "quantity", "receipt", "taxed");
    assertThat(prototype.select("a.LClass[href^=Receipt-java.html#]").eachText())
        .containsExactly("Receipt", "Receipt");
  }

  @Test
  void splitsParametersWhoseTypesFollow() throws IOException {
    Element prototype =
        page("a.py", "# Function: f\n# Does.\ndef f(size: int = 3, name='x'):\n    pass\n")
            .selectFirst(".CFunction .Prototype");
    assertThat(prototype.select(".PParameter").eachText()).containsExactly("size:", "name");
    assertThat(prototype.select(".PType").eachText()).containsExactly("int");
    assertThat(prototype.select(".PDefaultValuePrefix").eachText()).containsExactly("=", "=");
    assertThat(prototype.select(".PDefaultValue").eachText()).containsExactly("3", "'x'");
    assertThat(prototype.text()).isEqualTo("def f(size: int = 3, name='x')");
  }

  @Test
  void showsBadges() {
    assertThat(topic("reopen").select(".badge[data-generated]").eachText())
        .containsExactly("protected", "static", "deprecated");
    assertThat(topic("open").select(".badge")).isEmpty();
  }

  @Test
  void showsTheHierarchyAndWhatIsInherited() throws IOException {
    assertThat(till.select(".ClassHierarchy .CHEntry").eachText())
        .containsExactly("Device", "Till");
    assertThat(till.select(".inherited[data-generated] a").eachText())
        .containsExactly("switchOff()", "switchOff(int delay)");
    assertThat(shop.page("files/sales/Device-java.html").select(".CHChild a").eachText())
        .containsExactly("Till");
  }

  @Test
  void aMemberNamedAsItsNamespaceIsInheritedAndADestructorIsNot(@TempDir Path other)
      throws IOException {
    BuiltSite site =
        new BuiltSite(other)
            .source(
                "a.h", "namespace scan { struct A { A(); ~A(); void scan(); }; struct B : A {}; }");
    assertThat(site.build().page("files/a-h.html").select(".inherited a").eachText())
        .containsExactly("scan()");
  }

  @Test
  void foldsAwayTheEndOfALongListOfChildren() throws IOException {
    StringBuilder source = new StringBuilder("/** Base. */ class Base {}\n");
    for (int i = 10; i < 30; i++) {
      source.append("class Child").append(i).append(" extends Base {}\n");
    }
    Element hierarchy = page("A.java", source.toString()).selectFirst(".ClassHierarchy");
    assertThat(hierarchy.select(".CHChild")).hasSize(20);
    assertThat(hierarchy.select("details .CHChild")).hasSize(8);
    assertThat(hierarchy.select(".CHChildNote summary").text()).isEqualTo("and 8 more");
  }

  @Test
  void highlightsCode() {
    assertThat(till.selectFirst("pre code").html())
        .isEqualTo(
            "Till till = <span class=\"SHKeyword\">new</span> Till(); <span class=\"SHComment\">// \"new\"</span>\n"
                + "till.open(<span class=\"SHNumber\">2</span>);");
  }

  @Test
  void highlightsNothingWhenToldSo() throws IOException {
    BuiltSite site = new BuiltSite(folder).shop();
    site.settings = project -> project.highlighting(Project.Highlighting.OFF);
    assertThat(site.build().page("files/sales/Till-java.html").select("[class^=SH]")).isEmpty();
  }

  @Test
  void hidesEmailAddressesFromCrawlers() throws IOException {
    BuiltSite site =
        new BuiltSite(folder).source("a.txt", "Title: A\nAsk help@example.com now.\n").build();
    assertThat(site.files().values()).noneMatch(text -> text.contains("help@example.com"));
    Element link = site.page("files/a-txt.html").selectFirst("a.LEMail");
    assertThat(link.text()).isEqualTo("help.invalid@example.com");
    assertThat(link.ownText()).isEqualTo("help@example.com");
  }

  @Test
  void linksToTheSource() throws IOException {
    BuiltSite site =
        new BuiltSite(folder).source("a.c", "\n\n// Function: f\n// Does.\nvoid f();\n");
    Input input =
        Input.builder(site.sources)
            .linkTemplate("https://example.com/{File}?a&line={LineNumber}")
            .build();
    site.settings = project -> project.inputs(List.of(input));
    assertThat(site.build().page("files/a-c.html").select(".CFunction .source").attr("href"))
        .matches("https://example.com/a.c\\?a&line=[35]");
  }

  @Test
  void givesTheEntriesOfAListTheirAnchors() throws IOException {
    Document page =
        page("a.txt", "Title: A\nSee <RED>.\n\nConstants: Colours\nRED - Warm.\nBLUE - Cold.\n");
    assertThat(page.select("dt.CDLEntry").eachAttr("id")).containsExactly("RED", "BLUE");
    assertThat(page.select("a.LConstant").eachAttr("href")).containsExactly("#RED");
  }

  @Test
  void writesListsAndTables() throws IOException {
    Document page =
        page(
            "A.java",
            "/// 3. three\n/// 4. `four`\n///\n/// | H |\n/// |---|\n/// | *c* |\n///\n/// > quoted\nclass A {}");
    page.select(".Prototype").remove();
    assertThat(page.selectFirst(".CBody").html().replace("\n", ""))
        .isEqualTo(
            "<ol start=\"3\"><li>three</li><li><code>four</code></li></ol>"
                + "<div class=\"CTable\"><table><tbody><tr><th>H</th></tr><tr><td><i>c</i></td></tr></tbody></table></div>"
                + "<blockquote><p>quoted</p></blockquote>");
  }

  @Test
  void copiesImagesAndLinksTheirMentions() throws IOException {
    BuiltSite site =
        new BuiltSite(folder)
            .source("doc/plan.png", "pixels")
            .source("doc/a.txt", "Title: A\nLook (see plan.png) here.\n")
            .build();
    Document page = site.page("files/doc/a-txt.html");
    assertThat(page.select(".CImage img").attr("src")).isEqualTo("plan.png");
    assertThat(page.select("a.CImageLink").eachAttr("href"))
        .containsExactly("#" + page.selectFirst(".CImage").id());
    assertThat(site.text("files/doc/plan.png")).isEqualTo("pixels");
  }

  @Test
  void keepsIdsUniqueWhenATopicIsNamedLikeTheFrame() throws IOException {
    Document page = shop.page("files/stock/shelves-txt.html");
    assertThat(page.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
    assertThat(page.select(".CTitle a[name=Menu]")).hasSize(1);
  }

  @Test
  void aPrototypeKeepsItsSeparatorsAndMarks(@TempDir Path other) throws IOException {
    String source =
        "/** F. */\nfunction f(o: {\n a?: boolean\n b:\n | 'x'\n c: () =>\n void\n d: Set<T>\n e(): T\n}, thisArg?: any, x: T, y: T) {}";
    Document page = new BuiltSite(other).source("a.ts", source).build().page("files/a-ts.html");
    assertThat(page.select(".Prototype").text())
        .contains("{ a?: boolean; b: | 'x'; c: () => void; d: Set<T>; e(): T }");
    assertThat(page.select(".PParameter").eachText()).contains("thisArg?:");
  }
}
