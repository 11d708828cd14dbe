package dev.plaindoc.example.protobuf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ParsedProject;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.project.Project;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProtobufLanguageTest {
  private static final String SOURCE =
      """
      syntax = "proto3";
      package shop.v1;
      option (note) = { text: "🛒🛒" };

      /** One sale. */
      message Sale {
        /** What was bought. */
        repeated string items = 1 [packed = true];
        oneof payment { map<string, int32> message = 2; }
        enum State { OPEN = 0; }
      }
      service Till {
        /** Books a {@link Sale}. */
        rpc Book(stream Sale) returns (Sale);
      }
      """;

  private final Plaindoc plaindoc = Plaindoc.create();

  private ParsedProject parse(String source) {
    return plaindoc.parse(Project.builder().source("shop.proto", source).build());
  }

  private static List<String> outline(ParsedProject parsed) {
    return parsed.files().stream()
        .flatMap(file -> file.topics().stream())
        .filter(Topic::isDeclared)
        .map(
            topic ->
                String.join(".", topic.symbol()) + ": " + topic.prototype().orElseThrow().text())
        .toList();
  }

  @Test
  void findsEveryDeclaration() {
    ParsedProject parsed = parse(SOURCE);
    assertThat(parsed.diagnostics()).isEmpty();
    assertThat(outline(parsed))
        .containsExactlyInAnyOrder(
            "shop.v1.Sale: message Sale",
            "shop.v1.Sale.items: repeated string items = 1",
            "shop.v1.Sale.message: map<string, int32> message = 2",
            "shop.v1.Sale.State: enum State",
            "shop.v1.Sale.State.OPEN: OPEN = 0",
            "shop.v1.Till: service Till",
            "shop.v1.Till.Book: rpc Book(stream Sale) returns (Sale)");
  }

  @Test
  void theEngineJoinsCommentsAndResolvesTheirLinks() {
    List<Markup> summary =
        plaindoc.resolve(parse(SOURCE)).find("shop.v1.Till.Book").orElseThrow().summary();
    assertThat(Markup.plainText(summary)).isEqualTo("Books a Sale.");
    assertThat(summary.get(1).topic().orElseThrow().symbol()).containsExactly("shop", "v1", "Sale");
  }

  @Test
  void aSyntaxErrorIsAWarningWithItsLine() {
    ParsedProject parsed = parse("message A {\n  int32 a = ;\n}\nmessage B {}\n");
    assertThat(parsed.diagnostics()).extracting(Diagnostic::line).containsExactly(2);
    assertThat(outline(parsed)).contains("B: message B");
  }

  @Test
  void aFileThatIsCutShortNeverBreaksTheParser() {
    for (int length = 0; length < SOURCE.length(); length++) {
      assertThat(parse(SOURCE.substring(0, length)).diagnostics())
          .extracting(Diagnostic::code)
          .doesNotContain("failure");
    }
  }
}
