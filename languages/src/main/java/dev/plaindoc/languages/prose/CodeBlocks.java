package dev.plaindoc.languages.prose;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes blocks of code. */
public final class CodeBlocks {
  /** The language of a code block that is in the language of its file. */
  public static final String OWN_LANGUAGE = "code";

  private CodeBlocks() {}

  /** Returns a code block without blank ends and shared indentation; null if nothing is left. */
  public static @Nullable Markup of(List<String> lines, String language, int firstLine) {
    int from = 0;
    int to = lines.size();
    while (from < to && lines.get(from).isBlank()) {
      from++;
    }
    while (to > from && lines.get(to - 1).isBlank()) {
      to--;
    }
    if (from == to) {
      return null;
    }
    String text = String.join("\n", TextScans.dedent(lines.subList(from, to)));
    return Markup.of(Kind.CODE_BLOCK, text, language, List.of())
        .withLines(firstLine + from, firstLine + to - 1);
  }
}
