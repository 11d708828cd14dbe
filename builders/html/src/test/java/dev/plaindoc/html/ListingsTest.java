package dev.plaindoc.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListingsTest {
  @TempDir Path folder;

  @Test
  void homeHasTitleOverviewAndContents() throws IOException {
    BuiltSite site = new BuiltSite(folder).shop();
    site.site.subtitle("Open all hours");
    Document home = site.build().page("index.html");
    assertThat(home.select(".hero").text()).isEqualTo("Shop Open all hours");
    assertThat(home.select(".overview").text())
        .isEqualTo("Everything that a small shop needs, from the till to the stockroom.");
    assertThat(home.select("main a").eachAttr("href"))
        .contains("files/sales/Till-java.html", "index/General.html", "folders/index.html");
  }

  @Test
  void homeShowsTheStartOfEachGroup() throws IOException {
    BuiltSite site =
        new BuiltSite(folder)
            .source("top.txt", "Title: Top\n")
            .source("all/inner/x.txt", "Title: X\n");
    StringBuilder menu =
        new StringBuilder(
            "File: Top (top.txt)\nGroup: All {\nGroup: Inner {\nFile: X (all/inner/x.txt)\n}\n");
    for (int i = 0; i < 7; i++) {
      site.source("all/" + i + ".txt", "Title: P" + i + "\n");
      menu.append("File: P%1$d (all/%1$d.txt)\n".formatted(i));
    }
    Document home = site.config("Menu.txt", menu + "}\n").build().page("index.html");
    assertThat(home.select(".card").text()).isEqualTo("All Inner P0 P1 P2 P3 3 more");
    assertThat(home.select(".card .group, .card .more").eachAttr("href"))
        .containsExactly("folders/files/all/inner.html", "folders/files/all.html");
  }

  @Test
  void foldersThatDifferInCaseHaveAddressesThatDifferInMore() throws IOException {
    BuiltSite site =
        new BuiltSite(folder)
            .source("Util/a.txt", "Title: A\n")
            .source("util/b.txt", "Title: B\n")
            .source("index/c.txt", "Title: C\n");
    assumeFalse(Files.exists(site.sources.resolve("util/a.txt")), "this file system ignores case");
    List<String> hrefs =
        site.build().page("folders/index.html").select(".folders a").eachAttr("href");
    assertThat(hrefs).hasSize(3).endsWith("files/index.html", "files/util.html");
    assertThat(hrefs.get(0)).matches("files/Util\\.[0-9a-z]+\\.html");
    List<String> listed = new ArrayList<>();
    for (String href : hrefs) {
      listed.add(site.page("folders/" + href).select(".listing a").text());
    }
    assertThat(listed).containsExactly("A", "C", "B");
    assertThat(site.page("files/Util/a-txt.html").select(".breadcrumbs a").eachAttr("href"))
        .endsWith("../../folders/" + hrefs.get(0));
  }

  @Test
  void foldersAreNamedAsInTheSources() throws IOException {
    BuiltSite site =
        new BuiltSite(folder).source("shop.core/price list/a.txt", "Title: A\n").build();
    assertThat(
            site.page("files/shop-core/price_list/a-txt.html").select(".breadcrumbs li").eachText())
        .containsExactly("Home", "Files", "shop.core", "price list", "a.txt");
    assertThat(site.page("folders/files/shop-core.html").select("h1, .folders a").eachText())
        .containsExactly("shop.core", "price list/");
  }

  @Test
  void homeShowsTheBodyOfAnHtmlPage() throws IOException {
    BuiltSite site =
        new BuiltSite(folder)
            .shop()
            .config(
                "home.html",
                "<html><head><title>x</title></head><BODY class=a><p>At %NaturalDocs_Title%</p></body></html>");
    site.site.title("A & B").homePage(site.project.resolve("home.html"));
    assertThat(site.build().page("index.html").selectFirst(".overview").html())
        .isEqualTo("<p>At A &amp; B</p>");
  }

  @Test
  void homeSaysWhenThereIsNothing() throws IOException {
    assertThat(new BuiltSite(folder).build().page("index.html").select("main > p").text())
        .isEqualTo("No documentation was found in the sources.");
  }

  @Test
  void foldersListTheirPages() throws IOException {
    BuiltSite site = new BuiltSite(folder).shop().build();
    assertThat(site.page("folders/index.html").select(".folders a").eachAttr("href"))
        .containsExactly("files/sales.html", "files/stock.html");
    assertThat(site.page("folders/files/sales.html").select(".listing li").eachText())
        .containsExactly(
            "Device Anything with a plug.",
            "Receipt Proof of a sale, printed by Till.open.",
            "Till Takes money for goods.");
  }

  @Test
  void indexTellsNamesakesApartByClassAndFile() throws IOException {
    String run = "Function: run\nGoes.\n\nClass: A\nIs.\n\nFunction: run\nGoes.\n";
    Document index =
        new BuiltSite(folder)
            .source("a.txt", run + "\nFunction: stop\nHalts.\n")
            .source("b.txt", run + "\nClass: B\nIs.\n\nFunction: run\nGoes.\n")
            .build()
            .page("index/Functions.html");
    assertThat(index.select(".IEntry").eachText())
        .containsExactly("run Global a.txt b.txt A a.txt b.txt B", "stop A");
    assertThat(index.select("a.IParent").eachAttr("href"))
        .containsExactly("../files/b-txt.html#B.run");
    assertThat(index.select(".INavigationBar a").eachAttr("href"))
        .containsExactly("Functions.html#R", "Functions.html#S");
  }

  @Test
  void longIndexIsSplitByLetterAndWithinALongOne() throws IOException {
    StringBuilder source = new StringBuilder("Function: apple\nIs.\n\nFunction: cherry\nIs.\n\n");
    for (int i = 1000; i < 2600; i++) {
      source.append("Function: berry").append(i).append("\nIs.\n\n");
    }
    BuiltSite site = new BuiltSite(folder).source("a.txt", source.toString()).build();
    assertThat(site.page("index/Functions.html").select(".INavigationBar a").eachAttr("href"))
        .containsExactly("Functions.html#A", "Functions2.html#B", "Functions3.html#C");
    assertThat(site.page("index/Functions2.html").select(".IEntry")).hasSize(1500);
    assertThat(site.page("index/Functions3.html").select(".parts a").eachText())
        .containsExactly("berry1000", "berry2500");
    assertThat(site.page("index/Functions2.html").select(".pager .next").text())
        .isEqualTo("Next: berry2500");
    assertThat(site.page("index/Functions3.html").select(".IEntry")).hasSize(101);
  }

  @Test
  void largeGroupsOfALargeMenuAreFilesOfTheirOwn() throws IOException {
    StringBuilder source = new StringBuilder();
    for (int i = 100; i < 550; i++) {
      source.append("Class: big.C").append(i).append("\nIs.\n\n");
    }
    BuiltSite site =
        new BuiltSite(folder).source("a.txt", source + "Class: small.deep.D\nIs.\n").build();
    assertThat(site.text("menu/classes.js"))
        .isEqualTo(
            """
        plaindoc.receive("menu/classes",[["Group","big","","",{"shard":"menu/classes-1","first":"files/a-txt","last":"files/a-txt"}],\
        ["Group","small.deep","","",[["File","D","files/a-txt","small.deep.D"]]],\
        ["Group","Index","","",[["Index","Everything","index/General",""],["Index","Classes","index/Classes",""]]]]);
        """);
    assertThat(site.text("menu/classes-1.js"))
        .contains("[\"File\",\"C549\",\"files/a-txt\",\"big.C549\"]");
  }
}
