package dev.plaindoc.languages.prose.markdown;

import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.Asides;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.OpenNode;
import java.util.List;
import java.util.Locale;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** GitHub's alerts: quotations whose first line is a mark such as {@code [!NOTE]}. */
final class Alerts {
  private Alerts() {}

  /** Opens a quotation or an alert. The mark of an alert is taken out, and shown as a word. */
  static @Nullable OpenNode open(BlockQuote quote, BodyBuilder body) {
    Node first =
        quote.getFirstChild() instanceof Paragraph paragraph ? paragraph.getFirstChild() : null;
    String word = first instanceof Text mark ? word(mark.getLiteral()) : "";
    if (first == null || word.isEmpty()) {
      return body.open(Kind.QUOTE, "");
    }
    first.unlink();
    return Asides.openNote(word.toLowerCase(Locale.ROOT), "", body);
  }

  private static String word(String mark) {
    for (String word : List.of("Note", "Tip", "Important", "Warning", "Caution")) {
      if (mark.strip().equalsIgnoreCase("[!" + word + "]")) {
        return word;
      }
    }
    return "";
  }
}
