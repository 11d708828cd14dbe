package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.InputStream;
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
        .contains("A%20b.java\"},\"region\":{\"startLine\":3,\"startColumn\":23}");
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

  private void breakLinks(String links) throws IOException {
    Files.writeString(folder.resolve("B.java"), "/** " + links + " */\nclass B {}\n");
  }

  @Test
  void aMinimumOverNothingFails() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("text")).resolve("a.md"), "# Words\n");
    assertThat(Run.of(folder, "check ~/text").out())
        .isEqualTo("No problems. No declarations to count.\n");
    Run run = Run.of(folder, "check ~/text --min-coverage 1");
    assertThat(run.status).isEqualTo(1);
    assertThat(run.err()).contains("there is no declaration to count");
  }

  @Test
  void aRuleCanBeTurnedOff() throws IOException {
    breakLinks("{@link Nope}");
    assertThat(Run.of(folder, "check ~ --disable missing-image").status).isEqualTo(1);
    assertThat(Run.of(folder, "check ~ --disable missing-image,unresolved-link").status).isZero();
    Run wrong = Run.of(folder, "check ~ --disable links");
    assertThat(wrong.status).isEqualTo(2);
    assertThat(wrong.err()).contains("there is no rule links", "unresolved-link");
  }

  @Test
  void linksThatCannotBeJudgedAreCounted() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("lib")).resolve("shop.py"),
        "from coins import Coin\nMode = make()\ndef pay():\n    'A :class:`Coin` or :class:`int`, as :attr:`Mode.CASH`.'\n");
    assertThat(Run.of(folder, "check ~/lib").out())
        .startsWith("No problems; 2 links to unread code could not be checked. Coverage");
  }

  @Test
  void aMissingMemberOfAStandardTypeIsDeadThoughAPrototypeNamesTheType() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("lib")).resolve("A.java"),
        "import java.util.List;\nclass A {\n/** {@link List#get}, {@link List#nope}. */\nList<A> all();\n}\n");
    assertThat(Run.of(folder, "check ~/lib").err())
        .contains("<List.nope>")
        .doesNotContain("<List.get>");
  }

  @Test
  void aBaselineLetsOnlyNewProblemsFail() throws IOException {
    breakLinks("{@link Nope}");
    String command = "check ~ --baseline ~/known/baseline";
    assertThat(Run.of(folder, command).err())
        .contains("does not exist; write it with --update-baseline");
    assertThat(Run.of(folder, command + " --update-baseline").status).isZero();
    assertThat(folder.resolve("known/baseline"))
        .hasContent(
            "# Plaindoc baseline, format 1\n../B.java\tunresolved-link\t<Nope> leads nowhere");
    breakLinks("\n\n{@link Nope}");
    Path baseline = folder.resolve("known/baseline");
    Files.writeString(baseline, Files.readString(baseline).replace("\n", " \r\n"));
    assertThat(Run.of(folder, command).out()).startsWith("No new problems, 1 in the baseline.");
    breakLinks("{@link Nope}\n{@link Nope} {@link Other}");
    Run run = Run.of(folder, command);
    assertThat(run.status).isEqualTo(1);
    assertThat(run.err()).hasLineCount(2).contains("B.java:2: warning: <Other>");
  }

  @Test
  void aBaselineHidesNoLowCoverageAndReplacesNoOtherFile() throws IOException {
    assertThat(
            Run.of(folder, "check ~ --baseline ~/baseline --update-baseline --min-coverage 100")
                .status)
        .isEqualTo(1);
    Path source = Files.writeString(folder.resolve("a.c"), "int a;\n");
    assertThat(Run.of(folder, "check ~ --baseline ~/a.c --update-baseline").status).isEqualTo(2);
    assertThat(source).hasContent("int a;\n");
  }

  @Test
  void sarifMeetsItsSchemaAndWhatGitHubAsksBesides() throws IOException {
    breakLinks("{@link Nope}");
    JsonNode sarif =
        new ObjectMapper()
            .readTree(Run.of(folder, "check ~ --sarif - --undocumented --min-coverage 100").out());
    JsonSchema schema;
    try (InputStream in = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(in);
    }
    assertThat(schema.validate(sarif)).isEmpty();
    assertThat(sarif.at("/runs/0/results"))
        .hasSize(3)
        .allSatisfy(
            result ->
                assertThat(result.at("/locations/0/physicalLocation/artifactLocation/uri").asText())
                    .endsWith(".java"));
    assertThat(sarif.at("/runs/0/tool/driver/rules"))
        .hasSize(3)
        .allSatisfy(
            rule -> assertThat(rule.findValuesAsText("text")).hasSize(3).doesNotContain(""));
    ((ObjectNode) sarif.at("/runs/0/results/0")).put("level", "loud");
    assertThat(schema.validate(sarif)).isNotEmpty();
  }

  @Test
  void aWarningOfTheSourcesCanBeTurnedOffByItsCode(@TempDir Path empty) {
    assertThat(Run.of(empty, "check -i ~").status).isEqualTo(1);
    assertThat(Run.of(empty, "check -i ~ --disable nothing-found,refused,limit").status).isZero();
  }
}
