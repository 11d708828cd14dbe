package dev.plaindoc.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.CheckReport;
import dev.plaindoc.api.model.Diagnostic;
import org.junit.jupiter.api.Test;

class CheckTest {
  private static CheckReport check(String... sources) {
    return Docs.ENGINE.check(Docs.of(sources));
  }

  @Test
  void findsEachKindOfProblem() {
    String source =
        """
        // Function: multiply
        // See <divid> and <twin>.
        //
        // (see gone.png)
        //
        // Parameters:
        //   factr - wrong
        //   other - right
        int multiply(int factor, int other);
        // Function: divide
        int share(int a);
        """;
    CheckReport report = check("a.c", source, "b.c", "// Topic: twin\n", "c.c", "// Topic: twin\n");
    assertThat(report.diagnostics())
        .extracting(Diagnostic::toString)
        .containsExactly(
            "a.c:2: warning: <divid> leads nowhere; did you mean divide?",
            "a.c:2: warning: <twin> is in both b.c and c.c; it leads to the first",
            "a.c:4: warning: the image gone.png was not found",
            "a.c:7: warning: multiply has no parameter factr; did you mean factor?",
            "a.c:10: warning: the header names divide, but the code below it does not");
    assertThat(report.undocumented()).hasToString("[a.c:11: warning: share has no comment]");
    assertThat(report.coverage()).isEqualTo(50);
  }

  @Test
  void keepsQuietAboutWhatIsNoLink() {
    String text =
        "Topic: T\nUse #include <stdio.h> or #include <vector>, <b>bold</b>, <a href=\"x\">, `<name>` and <T>.";
    String java =
        "import java.util.List;\n/** {@link List} {@link String} {@link java.io.File#exists}\n@param <T> any */\nclass A<T> {\n private int x; }";
    CheckReport report = check("a.txt", text, "A.java", java);
    assertThat(report.diagnostics()).isEmpty();
    assertThat(report.coverage()).isEqualTo(100);
  }

  @Test
  void findsLinksWithoutTargets() {
    assertThat(check("A.java", "/** See {@link #}. */\nclass A {}").diagnostics())
        .hasToString("[A.java:1: warning: a link names no target]");
  }

  @Test
  void findsMissingMembersOfKnownTypes() {
    assertThat(
            check("A.java", "/** {@link A#clsoe()} */\nclass A { void close() {} }").diagnostics())
        .hasToString("[A.java:1: warning: <A.clsoe()> leads nowhere; did you mean A.close?]");
  }
}
