package dev.plaindoc.core.comment;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.language.Lexicon;
import java.util.ArrayList;
import java.util.List;

/**
 * The way to write a backslash before a {@code u} where a compiler reads Unicode escapes in
 * comments.
 */
public final class UnicodeEscapes {
  /** How a lexicon names these escapes. */
  public static final String SYMBOL = "\\u";

  /** The escape of a backslash, whose result starts no other escape. */
  public static final String BACKSLASH = SYMBOL + "005C";

  private UnicodeEscapes() {}

  /** Returns a comment with those backslashes as a reader should see them. */
  public static Comment decode(Comment comment, Lexicon lexicon) {
    if (!lexicon.activeInComments().contains(SYMBOL)) {
      return comment;
    }
    for (String line : comment.lines()) {
      if (line.contains(SYMBOL)) {
        List<String> lines = new ArrayList<>(comment.lines());
        lines.replaceAll(text -> text.replaceAll("\\\\u005[Cc](?=u)", "\\\\"));
        return new Comment(lines, comment.line(), comment.marker());
      }
    }
    return comment;
  }
}
