package dev.plaindoc.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RebuildTest {
  @TempDir Path folder;

  private BuiltSite withParts(String name, int parts) throws IOException {
    BuiltSite site = new BuiltSite(folder.resolve(name)).shop();
    for (int i = 0; i < parts; i++) {
      site.source("parts/p" + i + ".txt", "Class: Part" + i + "\nIs a part.\n\nMade of tin.\n");
    }
    return site;
  }

  @Test
  void equalSourcesGiveEqualBytes() throws IOException {
    assertThat(withParts("one", 40).build().files())
        .isEqualTo(withParts("two", 40).build().files());
  }

  @Test
  void aPageDoesNotGrowWithTheProject() throws IOException {
    String page = "files/sales/Till-java.html";
    assertThat(withParts("large", 60).build().text(page))
        .isEqualTo(withParts("small", 0).build().text(page));
  }

  @Test
  void anEditChangesItsPageAndOneSegment() throws IOException {
    String edited = "Class: Part7\nIs a part.\n\nMade of polished brass.\n";
    BuiltSite site = withParts("edited", 40);
    Map<String, String> before = site.build().files();
    Map<String, String> after = site.source("parts/p7.txt", edited).build().files();
    assertThat(after.keySet().stream().filter(path -> path.startsWith("search/words"))).hasSize(4);
    assertThat(
            after.keySet().stream()
                .filter(path -> !after.get(path).equals(before.get(path)) && !path.endsWith(".md"))
                .map(path -> path.replaceAll("-\\d", "-N")))
        .containsExactly("files/parts/p7-txt.html", "search/text-N-N.js", "search/words-N.js");
    assertThat(after)
        .isEqualTo(withParts("clean", 40).source("parts/p7.txt", edited).build().files());
  }
}
