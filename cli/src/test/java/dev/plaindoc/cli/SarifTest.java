package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Diagnostic;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class SarifTest {
  @Test
  void keepsProblemsBeforeNotesUnderGitHubsLimitAndSaysSo() throws IOException {
    List<Diagnostic> links =
        Collections.nCopies(24_999, Diagnostic.warning("unresolved-link", "a.c", 1, "dead"));
    List<Diagnostic> notes =
        Collections.nCopies(3, Diagnostic.warning("undocumented", "a.c", 2, "bare"));
    String report = Sarif.of(links, notes, "a.c");
    assertThat(report.split("\"ruleId\"", -1)).hasSize(25_001);
    assertThat(report.contains("leaves out 0 problems and 2 notes")).isTrue();
  }
}
