package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.testing.Docs;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the grammars report must meet the right comments, parameters and anchors in the engine. */
class LanguagesTest {
  private static String summary(Documentation docs, String link) {
    return Markup.plainText(Docs.topic(docs, link).summary());
  }

  private static List<String> parameters(Documentation docs, String link) {
    return Docs.topic(docs, link).prototype().orElseThrow().parameters().stream()
        .map(Parameter::name)
        .toList();
  }

  @Test
  void aClassHeaderDecidesTheAnchorsOfItsMembersAndElseTheCodeDoes() {
    Documentation docs =
        Docs.of(
            "a.cs",
            """
        namespace Shop {
          // Class: Till
          class Till {
            // Function: Open
            void Open() {}
          }
          class Safe {
            // Function: Lock
            void Lock() {}
          }
        }
        """,
            "a.pm",
            "package A::B;\n# Variable: count\nmy $count;\n");
    assertThat(Docs.topic(docs, "Shop.Till.Open").anchor()).isEqualTo("Till.Open");
    assertThat(Docs.topic(docs, "Shop.Safe.Lock").anchor()).isEqualTo("Shop.Safe.Lock");
    assertThat(Docs.topic(docs, "A.B.$count").anchor()).isEqualTo("A.B.count");
  }

  @Test
  void podAtTheEndOfAFileGoesToItsSubsAndItsPackage() {
    Documentation docs =
        Docs.of(
            "Till.pm",
            """
        package Till;
        sub open {}
        sub shut {}
        __END__

        =head1 METHODS

        =over

        =item C<open($force)>

        Opens it.

        =item $till->shut

        Shuts it.

        =back

        =head1 AUTHOR

        Anyone.
        """);
    assertThat(summary(docs, "Till.open")).isEqualTo("Opens it.");
    assertThat(summary(docs, "Till.shut")).isEqualTo("Shuts it.");
    assertThat(Markup.plainText(Docs.topic(docs, "Till").body()))
        .endsWith("Anyone.")
        .doesNotContain("Opens");
  }

  @Test
  void anExternRoutineIsOneTopicWithItsCommentAndTheLineOfItsBody() {
    Documentation docs =
        Docs.of(
            "a.sv",
            """
        class a;
          /** Runs. */
          extern task run();
          /** Is about a macro call. */
          `register(a)
        endclass
        task a::run(); endtask
        """);
    assertThat(docs.pages().get(0).topics())
        .filteredOn(topic -> topic.title().equals("run"))
        .extracting(Topic::line)
        .containsExactly(7);
    assertThat(Markup.plainText(Docs.topic(docs, "a.run").body())).isEqualTo("Runs.");
  }

  @Test
  void portsAndIndexesAreParameters() {
    Documentation docs =
        Docs.of(
            "a.sv",
            "module m #(parameter N = 1) (input clock, output [N:0] count); endmodule",
            "a.cs",
            "class A { int this[int row, int column] => 0; }");
    assertThat(parameters(docs, "m")).containsExactly("N", "clock", "count");
    assertThat(parameters(docs, "A.this[]")).containsExactly("row", "column");
  }

  @Test
  void decoratorsAndReceiversAreNotTakenForParameters() {
    Documentation docs =
        Docs.of(
            "m.py",
            "@cache(size=1)\ndef f(a, b): pass\n",
            "a.go",
            "package p\nfunc (q *Q) Push(item T) (ok bool) {}\n",
            "a.js",
            "export const grow = (shape, by) => shape;");
    assertThat(parameters(docs, "m.f")).containsExactly("a", "b");
    assertThat(parameters(docs, "p.Q.Push")).containsExactly("item");
    assertThat(parameters(docs, "grow")).containsExactly("shape", "by");
  }

  @Test
  void aModuleDoesNotTakeTheCommentOrTheTitleOfItsFirstFunction() {
    Documentation docs = Docs.of("pay.py", "## Sends it.\ndef pay(): pass\n");
    assertThat(docs.pages().get(0).topics().get(0).title()).isEqualTo("pay.py");
    assertThat(summary(docs, "pay.pay")).isEqualTo("Sends it.");
    assertThat(docs.pages().get(0).topics().get(0).body()).isEmpty();
  }
}
