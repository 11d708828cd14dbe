package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeSource() throws IOException {
    Files.writeString(
        folder.resolve("A b.java"),
        """
        /** Is documented. */
        public class A {
          /** Is like {@link #stop}. */
          public void go() {}

          public void stop() {}
        }
        """);
  }

  @Test
  void reportsCoverageAndWritesNothing() {
    Run run = Run.of(folder, "check -i ~");
    assertThat(run.status).isZero();
    assertThat(run.out()).isEqualTo("No problems. Coverage: 66.6% (2 of 3 declarations).\n");
    assertThat(folder.toFile().list()).containsExactly("A b.java");
    Run listed = Run.of(folder, "check ~ --undocumented --min-coverage 66");
    assertThat(listed.status).isZero();
    assertThat(listed.err()).hasLineCount(1).contains("A b.java:6: ", "stop");
  }

  @Test
  void failsBelowTheMinimum() {
    Run run = Run.of(folder, "check ~ --min-coverage 67");
    assertThat(run.status).isEqualTo(1);
    assertThat(run.err())
        .isEqualTo("plaindoc: error: coverage is 66.6%, below the minimum of 67%\n");
  }

  @Test
  void writesADeadLinkAsTextAndAsSarif() throws IOException {
    Path source = folder.resolve("A b.java");
    Files.writeString(source, Files.readString(source).replace("#stop", "#stpo"));
    Run run = Run.of(folder, "check ~ -q --sarif -");
    assertThat(run.status).isEqualTo(1);
    assertThat(run.err()).contains("A b.java:3: warning: ", "stpo");
    assertThat(run.out().replaceAll("\\s", ""))
        .contains("\"version\":\"2.1.0\"", "\"ruleId\":\"unresolved-link\",\"level\":\"warning\"")
        .contains("A%20b.java\"},\"region\":{\"startLine\":3}");
    Run.of(folder, "check ~ --sarif ~/reports/found.sarif");
    assertThat(folder.resolve("reports/found.sarif")).hasContent(run.out());
  }

  @Test
  void itsFlagsAreErrorsElsewhere() {
    assertThat(Run.of(folder, "~ --sarif -").err())
        .isEqualTo("plaindoc: error: --sarif is a flag of plaindoc check\n");
  }

  @Test
  void sarifReplacesOnlyAnEarlierReport() throws IOException {
    Path source = Files.writeString(folder.resolve("a.c"), "int a;\n");
    Run run = Run.of(folder, "check ~ --sarif ~/a.c");
    assertThat(run.status).isEqualTo(1);
    assertThat(run.err())
        .endsWith("a.c is not replaced, since it is no SARIF report of Plaindoc\n");
    assertThat(source).hasContent("int a;\n");
    Run.of(folder, "check ~ --sarif ~/found.sarif --min-coverage 100");
    assertThat(Run.of(folder, "check ~ --sarif ~/found.sarif").status).isZero();
    assertThat(folder.resolve("found.sarif")).content().doesNotContain("coverage");
  }
}
