package dev.plaindoc.languages.prose;

import static dev.plaindoc.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import org.junit.jupiter.api.Test;

/** What an overriding member takes from the one that it overrides. */
class InheritedTextTest {
  private static final String BASE =
      """
      interface Base {
        /**
         * Pours.
         *
         * @implSpec Does nothing.
         * @param cups how many
         * @param hot whether warm
         * @return the rest
         * @throws IOException if it leaks
         * @deprecated Sip instead.
         * @since 2
         */
        int pour(int cups, boolean hot) throws IOException;
      }
      """;

  private static String words(Documentation docs, String name) {
    return Markup.plainText(topic(docs, name).body());
  }

  private static String heir(String member) {
    return words(
        Docs.of("Base.java", BASE, "Pot.java", "class Pot implements Base {\n" + member + "\n}"),
        "Pot.pour");
  }

  @Test
  void onlyWhatHoldsForTheOverrideIsInherited() {
    assertThat(heir("public int pour(int n, boolean warm) { return 0; }"))
        .isEqualTo("Pours. Parameters n how many warm whether warm Returns the rest");
  }

  @Test
  void anOverrideWithItsOwnTextGetsTheTagsThatItLacks() {
    assertThat(
            heir(
                "/** Spills.\n * @param warm mine */\npublic int pour(int n, boolean warm) throws IOException { return 0; }"))
        .isEqualTo(
            "Spills. Parameters n how many warm mine Returns the rest Throws IOException if it leaks");
  }

  @Test
  void xmlYieldsToOwnElementsAndObeysPaths() {
    Documentation docs =
        Docs.of(
            "a.cs",
            """
            class A {
              /// <summary>Theirs.</summary>
              /// <param name="x">Their x.</param>
              /// <returns>Their result.</returns>
              public virtual int F(int x) => 0;
            }
            class B : A {
              /// <inheritdoc/>
              /// <summary>Mine.</summary>
              public override int F(int x) => 0;
              /// <summary>Table.</summary>
              /// <remarks><list type="table"><item><term>x</term><description>
              /// <inheritdoc cref="A.F" path="/param[@name='x']"/></description></item></list></remarks>
              public void G() {}
            }
            """);
    assertThat(words(docs, "B.F")).isEqualTo("Mine. Parameters x Their x. Returns Their result.");
    assertThat(words(docs, "B.G")).isEqualTo("Table. x Their x.");
  }

  @Test
  void aCrefTellsAGenericTypeFromItsNamesake() {
    Documentation docs =
        Docs.of(
            "a.cs",
            """
            /// <summary>Plain.</summary>
            class R {}
            /// <summary>Generic.</summary>
            class R<T> {}
            /// <summary><see cref="R{T}"/></summary>
            class User {}
            """);
    assertThat(
            Markup.plainText(topic(docs, "User").summary().get(0).topic().orElseThrow().summary()))
        .isEqualTo("Generic.");
  }

  @Test
  void aVariableTellsWhatItsHiddenTypeOffers() {
    Documentation docs =
        Docs.of(
            Project.builder().apiOnly(true),
            "index.ts",
            """
            interface Fetcher {
              /** Gets it. */
              get(url: string): void;
            }
            /** Fetches. */
            export const ajax: Fetcher = make();
            """);
    assertThat(words(docs, "ajax"))
        .isEqualTo("Fetches. Members of Fetcher get(url: string): void Gets it.");
  }

  @Test
  void copiedTextKeepsItsNotes() {
    Documentation docs =
        Docs.of(
            Project.builder().apiOnly(true),
            "pot.h",
            """
            /** A pot. */
            class Pot {
             public:
              /** Pours.
               * \\since 1.2 */
              void pour();
              /** \\copydoc Pot::pour */
              void tip();
            };
            """);
    assertThat(topic(docs, "Pot.tip").page().outline().sections())
        .filteredOn(section -> section.topic().title().equals("tip"))
        .extracting(section -> Markup.plainText(section.notes()))
        .containsExactly("Since: 1.2");
  }
}
