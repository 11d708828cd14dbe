package dev.plaindoc.languages.prose;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import java.util.List;

/** Finds web addresses in running text. */
final class BareAddresses {
  private BareAddresses() {}

  /** Adds a text to some nodes, with the web addresses in it as links. */
  static void addLinked(String text, List<Markup> nodes) {
    int done = 0;
    for (int at = text.indexOf("://"); at >= 0; at = text.indexOf("://", Math.max(at + 1, done))) {
      int start =
          text.startsWith("https", at - 5) ? at - 5 : text.startsWith("http", at - 4) ? at - 4 : -1;
      int end = start < done ? at : addressEnd(text, at + 3);
      if (end > at + 3) {
        if (start > done) {
          nodes.add(Markup.ofText(text.substring(done, start)));
        }
        String address = text.substring(start, end);
        nodes.add(MarkupNodes.url(address, address));
        done = end;
      }
    }
    if (done < text.length()) {
      nodes.add(Markup.ofText(text.substring(done)));
    }
  }

  private static int addressEnd(String text, int from) {
    int end = from;
    int depth = 0;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c <= ' ' || depth < 0 || "<>\"]}".indexOf(c) >= 0) {
        break;
      }
      end = ".,;:!?'(".indexOf(c) < 0 ? at + 1 : end;
    }
    return end;
  }
}
