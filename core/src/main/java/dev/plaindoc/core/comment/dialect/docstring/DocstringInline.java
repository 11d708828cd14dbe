package dev.plaindoc.core.comment.dialect.docstring;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.comment.dialect.body.BodyBuilder;
import dev.plaindoc.core.comment.dialect.body.Nodes;
import dev.plaindoc.core.comment.dialect.body.References;
import dev.plaindoc.core.comment.dialect.body.Text;
import java.util.Set;

/** Reads the inline markup of reStructuredText. */
final class DocstringInline {
  /** A closer further off belongs to something else. The limit also keeps time linear. */
  private static final int LONGEST = 300;

  private static final Set<String> CODE_ROLES =
      Set.of("class", "func", "meth", "attr", "mod", "exc", "data", "obj", "const", "any");

  private final String text;
  private final BodyBuilder body;
  private int done;

  private DocstringInline(String text, BodyBuilder body) {
    this.text = text;
    this.body = body;
  }

  static void read(String text, BodyBuilder body) {
    DocstringInline reader = new DocstringInline(text, body);
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      at = c == '`' || c == '*' ? reader.span(at, c) : at + 1;
    }
    body.text(text, reader.done, text.length());
  }

  private int span(int start, char sign) {
    int content = Text.runEnd(text, start, sign);
    int width = content - start;
    boolean opens =
        width <= 2
            && Text.charAt(text, content) > ' '
            && !Text.isNamePart(Text.charAt(text, start - 1));
    int close = content;
    while (opens
        && close < content + LONGEST
        && close < text.length()
        && text.charAt(close) != sign) {
      close++;
    }
    int end = close + width;
    // Neither "*args and **kwargs" nor "`this' and `that'" has a closer that ends a word.
    if (!opens
        || Text.runEnd(text, close, sign) != end
        || text.charAt(close - 1) <= ' '
        || (sign == '*' && "(,".indexOf(text.charAt(close - 1)) >= 0)
        || Character.isLetterOrDigit(Text.charAt(text, end))) {
      return content;
    }
    String inner = Text.oneLine(text.substring(content, close));
    if (sign == '*' || width == 2) {
      add(
          start,
          Nodes.of(sign == '`' ? Kind.CODE : width == 2 ? Kind.BOLD : Kind.ITALIC, inner),
          end);
    } else if (Text.charAt(text, end) == '_') {
      add(start, address(inner), Text.runEnd(text, end, '_'));
    } else {
      int role = roleStart(start);
      String name =
          role == start ? "" : text.substring(text.lastIndexOf(':', start - 2) + 1, start - 1);
      add(role, CODE_ROLES.contains(name) ? link(inner) : Nodes.of(Kind.CODE, inner), end);
    }
    return done;
  }

  private void add(int start, Markup node, int end) {
    body.text(text, done, start);
    body.add(node);
    done = end;
  }

  /**
   * Returns where a role such as {@code :py:class:} before a backquote starts, or the backquote.
   */
  private int roleStart(int backquote) {
    int at = backquote;
    while (at > done && (Text.isLetter(text.charAt(at - 1)) || text.charAt(at - 1) == ':')) {
      at--;
    }
    return at < backquote - 2 && text.charAt(at) == ':' && text.charAt(backquote - 1) == ':'
        ? at
        : backquote;
  }

  private static Markup address(String content) {
    int angle = content.endsWith(">") ? content.lastIndexOf('<') : -1;
    String address = angle < 0 ? "" : content.substring(angle + 1, content.length() - 1);
    if (!References.isAbsolute(address)) {
      return Markup.ofText(content);
    }
    String label = angle == 0 ? address : content.substring(0, angle).trim();
    return Nodes.url(address, label);
  }

  /** Reads {@code label <target>}, or a target whose tilde asks for only its last name. */
  private static Markup link(String content) {
    int angle = content.endsWith(">") ? content.lastIndexOf('<') : -1;
    String written = angle < 0 ? content : content.substring(angle + 1, content.length() - 1);
    int start = written.startsWith("~") || written.startsWith("!") ? 1 : 0;
    String target = written.substring(Text.runEnd(written, start, '.'));
    String label = written.startsWith("~") ? target.substring(target.lastIndexOf('.') + 1) : target;
    label = angle > 0 ? content.substring(0, angle).trim() : label;
    boolean linked = !written.startsWith("!") && References.isName(target);
    return linked ? Nodes.link(target, label) : Nodes.of(Kind.CODE, content);
  }
}
