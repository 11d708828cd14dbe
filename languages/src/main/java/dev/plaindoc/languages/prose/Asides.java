package dev.plaindoc.languages.prose;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens the blocks that stand apart from the running text: notes, folded blocks and tabs. */
public final class Asides {
  private static final Set<String> CAUTIONS =
      Set.of(
          "deprecated deprecated-removed warning warn caution danger error attention important failure fail missing bug"
              .split(" "));
  private static final Set<String> NOTES =
      Set.of(
          ("note hint tip info seealso todo abstract summary tldr success check done question help faq example quote cite secondary"
                  + " versionadded versionchanged versionremoved version-added version-changed version-removed")
              .split(" "));

  private Asides() {}

  /** Returns whether a word in lower case is a usual type of note. */
  public static boolean isNote(String type) {
    return NOTES.contains(type) || CAUTIONS.contains(type);
  }

  /** Opens a note whose first paragraph starts with the word for its type. */
  public static @Nullable OpenNode openNote(String type, String tag, BodyBuilder body) {
    OpenNode note = openBare(type, tag, body);
    body.add(MarkupNodes.of(Kind.BOLD, lead(type)));
    body.text(" ");
    return note;
  }

  /** Returns whether a node is the word that {@link #openNote} gives a type. */
  public static boolean isLead(Markup node, String type) {
    return node.kind() == Kind.BOLD && Markup.plainText(node.children()).equals(lead(type));
  }

  /** Opens a note with no words. */
  public static @Nullable OpenNode openBare(String type, String tag, BodyBuilder body) {
    return body.open(CAUTIONS.contains(type) ? Kind.CAUTION : Kind.QUOTE, tag);
  }

  /** Adds the title of a note or a tab, whose words a task adds. */
  public static void title(Runnable words, BodyBuilder body) {
    body.open(Kind.BOLD, "");
    words.run();
    body.endText();
  }

  /** Adds the words that a folded block always shows. */
  public static void summary(Runnable words, BodyBuilder body) {
    body.open(Kind.PARAGRAPH, "summary");
    words.run();
    body.endText();
  }

  public static String capitalised(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  /** Returns the words that start a note of a type. */
  public static String lead(String type) {
    return switch (type.replace("-", "")) {
      case "versionadded" -> "Added in";
      case "versionchanged" -> "Changed in";
      case "versionremoved" -> "Removed in";
      case "deprecatedremoved" -> "Deprecated, then removed in";
      case "seealso" -> "See also:";
      case "warn" -> "Warning:";
      default -> capitalised(type) + ":";
    };
  }
}
