package dev.plaindoc.languages.javascript;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Comments inside TypeScript's object types that have no name of their own. */
class InlineTypesTest {
  private static final String SOURCE =
      """
      export type Reply = {
        /** Gives the bytes. */
        bytes: () => Uint8Array;
        retry: {
          /** How often. */
          limit: number;
        };
      } & Promise<{ inner: 1 }> & { bare: 1 };

      export type Shape =
        | (Round & {
            /** Across. */
            radius: number;
          })
        | null;

      export type Maker = () => 1 | {
        /** Belongs to the result. */
        made: 1;
      };
      """;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void documentedMembersAreKept(boolean apiOnly) {
    Documentation docs = Docs.of(Project.builder().apiOnly(apiOnly), "index.ts", SOURCE);
    assertThat(docs.diagnostics()).isEmpty();
    assertThat(text(docs, "Reply.bytes")).isEqualTo("Gives the bytes.");
    assertThat(text(docs, "Reply.retry.limit")).isEqualTo("How often.");
    assertThat(text(docs, "Shape.radius")).isEqualTo("Across.");
    assertThat(docs.find("Reply.bare")).isEmpty();
    assertThat(docs.find("Reply.inner")).isEmpty();
    assertThat(docs.find("Maker.made")).isEmpty();
  }

  @Test
  void theMembersOfAParameterAreListedWithIt() {
    Documentation docs =
        Docs.of(
            "index.ts",
            """
            /**
             * Sends.
             * @param options The settings.
             */
            export function send(done: () => void, options?: Base & {
              /** How long. */
              readonly wait?: number;
              retry: {
                /** How often. */
                limit: number;
              };
            }) {
              run({
                /** A remark. */
                a: 1 });
            }
            /** Opens. */
            export const open = ({ wide }: {
              /** All the way. */
              wide: boolean
            }) => 1;
            """);

    assertThat(text(docs, "send"))
        .containsSubsequence(
            "The settings.", "options.wait", "How long.", "options.retry.limit", "How often.")
        .doesNotContain("remark");
    assertThat(text(docs, "open")).containsSubsequence("Opens.", "wide", "All the way.");
    assertThat(Docs.ENGINE.check(docs).diagnostics()).isEmpty();
  }

  private static String text(Documentation docs, String link) {
    return Markup.plainText(Docs.topic(docs, link).body()).strip();
  }
}
