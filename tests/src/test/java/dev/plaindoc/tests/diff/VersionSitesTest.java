package dev.plaindoc.tests.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VersionSitesTest {
  @TempDir Path root;
  @TempDir Path site;

  private void tag(String name, String members) throws Exception {
    Docs.write(root, "kit/Pot.java", "package kit; public class Pot {" + members + "}");
    try (Git git = Git.init().setDirectory(root.toFile()).call()) {
      git.add().addFilepattern(".").call();
      git.commit().setMessage(name).setSign(false).call();
      git.tag().setName(name).setSigned(false).setForceUpdate(true).call();
    }
  }

  @BeforeEach
  void release() throws Exception {
    tag("v1.9", "public void pour() {} public void lid(int a) {}");
    tag("v1.10", "public void pour() {} public void lid(long a) {} public void fill() {}");
    tag(
        "v2.0",
        "public void pour() {} public void pour(int cups) {} public void lid(long a) {}"
            + " public void fill() {} public String toString() {}");
  }

  private BuildReport build(String... versions) {
    Output output = Output.builder("HTML", site).build();
    return Docs.ENGINE.buildVersions(root, List.of(versions), output, Docs.ENGINE::discover);
  }

  private List<String> labels(String version) throws IOException {
    return Jsoup.parse(site.resolve(version + "/kit/Pot.html")).select(".CTitle .label").stream()
        .map(label -> label.closest("[id]").id() + " " + label.text())
        .toList();
  }

  @Test
  void newDeclarationsAndOverloadsSaySinceWhenTheyExist() throws IOException {
    assertThat(build("v2.0", "v1.10", "v1.9").diagnostics()).isEmpty();
    assertThat(labels("v1.9")).isEmpty();
    assertThat(labels("v2.0")).containsExactly("fill() since v1.10", "pour(int) since v2.0");
    assertThat(site.resolve("index.html")).content().contains("url=v2.0/index.html");
  }

  @Test
  void onlyWhatIsNewOrHasMovedIsBuilt() throws Exception {
    build("v1.9", "v1.10");
    assertThat(build("v1.9", "v1.10").writtenFileCount()).isZero();
    assertThat(build("v1.10", "v2.0").parsedFileCount()).isEqualTo(1);
    assertThat(labels("v2.0")).contains("fill() since v1.10");
    tag("v2.0", "public void boil() {}");
    assertThat(build("v1.10", "v2.0").parsedFileCount()).isEqualTo(1);
    assertThat(labels("v2.0")).containsExactly("boil() since v2.0");
  }

  @Test
  void anOlderVersionThatIsAddedCorrectsTheLabels() throws IOException {
    build("v1.9", "v2.0");
    assertThat(labels("v2.0")).contains("fill() since v2.0");
    build("v1.9", "v1.10", "v2.0");
    assertThat(labels("v2.0")).contains("fill() since v1.10");
  }

  @Test
  void aRecordOfTheFirstFormatIsUsed() throws IOException {
    build("v1.9");
    Path record = site.resolve("v1.9/.plaindoc-version");
    String commit = Files.readAllLines(record).get(1);
    Files.writeString(record, "Plaindoc version 1\n" + commit + "\n\nv0.5\tkit.Pot\n");
    build("v1.9", "v1.10");
    assertThat(labels("v1.10")).first().asString().endsWith("since v0.5");
  }

  @Test
  void aWrongTagIsFoundBeforeAnythingIsBuilt() {
    assertThatThrownBy(() -> build("v1.9", "v3"))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("v3: error: there is no such git revision");
    assertThat(site).isEmptyDirectory();
  }
}
