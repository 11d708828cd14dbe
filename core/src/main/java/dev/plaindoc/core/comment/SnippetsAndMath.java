package dev.plaindoc.core.comment;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recognises snippets and equations, which are written alike in comments and guide pages. None of
 * their marks is a lone dollar sign, so {@code $variable} stays text.
 */
public final class SnippetsAndMath {
  private static final String SNIPPET = "(snippet ";

  private SnippetsAndMath() {}

  /** Returns the snippet or equation that a paragraph's whole text is, if it is one. */
  public static @Nullable Markup block(String text) {
    if (text.startsWith(SNIPPET) && text.endsWith(")") && text.length() > SNIPPET.length() + 1) {
      String target = text.substring(SNIPPET.length(), text.length() - 1).strip();
      return Markup.of(Kind.SNIPPET, "", target, List.of());
    }
    if (text.startsWith("$$") && text.indexOf("$$", 3) == text.length() - 2) {
      return equation(text.substring(2, text.length() - 2));
    }
    return null;
  }

  /** Returns a display equation. */
  public static Markup equation(String tex) {
    return Markup.of(Kind.MATH_BLOCK, tex.strip(), "", List.of());
  }

  /** Returns an inline equation. */
  public static Markup inlineEquation(String tex) {
    return Markup.of(Kind.MATH, tex, "", List.of());
  }
}
