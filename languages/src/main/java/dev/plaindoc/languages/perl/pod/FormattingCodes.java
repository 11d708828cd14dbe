package dev.plaindoc.languages.perl.pod;

import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.html.Entities;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Reads POD's inline codes, such as {@code B<bold>} and {@code C<< $a->b >>}. */
final class FormattingCodes {
  private final String text;
  private final BodyBuilder body;
  private final Deque<Open> open = new ArrayDeque<>();
  private int done;

  private record Open(String closer, @Nullable OpenNode openNode) {}

  private FormattingCodes(String text, BodyBuilder body) {
    this.text = text;
    this.body = body;
  }

  static void read(String text, BodyBuilder body) {
    FormattingCodes codes = new FormattingCodes(text, body);
    for (int at = 0; at < text.length(); ) {
      at = codes.step(at);
    }
    body.text(text, codes.done, text.length());
  }

  private int step(int at) {
    char c = text.charAt(at);
    if (TextScans.charAt(text, at + 1) == '<' && "BICFSLEXZU".indexOf(c) >= 0) {
      body.text(text, done, at);
      done = start(c, at + 1);
      return done;
    }
    String closer = open.isEmpty() ? "" : open.getFirst().closer();
    if (c == '>'
        && !closer.isEmpty()
        && (closer.length() == 1 || text.charAt(at - 1) <= ' ')
        && text.startsWith(closer, at)) {
      int end = at;
      while (closer.length() > 1 && end > done && text.charAt(end - 1) <= ' ') {
        end--;
      }
      body.text(text, done, end);
      body.close(open.pop().openNode());
      done = at + closer.length();
      return done;
    }
    return at + 1;
  }

  private int start(char code, int bracket) {
    int run = TextScans.runEnd(text, bracket, '<');
    boolean doubled = run > bracket + 1 && TextScans.charAt(text, run) <= ' ';
    String closer = ">".repeat(doubled ? run - bracket : 1);
    int content = doubled ? TextScans.skipSpace(text, run) : bracket + 1;
    if ("LEXZ".indexOf(code) >= 0) {
      int found =
          doubled ? text.indexOf(closer, content) : TextScans.closing(text, content, '<', '>');
      int end = found < 0 ? text.length() : found;
      String inner = TextScans.oneLine(text.substring(content, end));
      if (code == 'L') {
        link(inner);
      } else if (code == 'E') {
        escape(inner);
      }
      return Math.min(text.length(), end + closer.length());
    }
    Kind kind =
        code == 'B'
            ? Kind.BOLD
            : code == 'C' ? Kind.CODE : code == 'U' ? Kind.UNDERLINE : Kind.ITALIC;
    open.push(new Open(closer, code == 'S' ? null : body.open(kind, "")));
    return content;
  }

  private void escape(String name) {
    String reference =
        name.startsWith("0x")
            ? "#" + name.substring(1)
            : Character.isDigit(TextScans.charAt(name, 0)) ? "#" + name : name;
    body.text(Entities.decode("&" + reference + ";"));
  }

  /** Reads {@code label|Module/section}. Only a module's name can be looked up. */
  private void link(String content) {
    int bar = content.indexOf('|');
    String target = content.substring(bar + 1);
    OpenNode link;
    String label = target;
    if (References.isAbsolute(target)) {
      link = References.open(target, "", body);
    } else {
      int slash = target.indexOf('/');
      String module = (slash < 0 ? target : target.substring(0, slash)).replace("\"", "");
      String section = slash < 0 ? "" : target.substring(slash + 1).replace("\"", "");
      label = section.isEmpty() ? module : module.isEmpty() ? section : section + " in " + module;
      boolean known = References.isName(module) && Character.isUpperCase(module.charAt(0));
      link = known ? body.open(Kind.LINK, "", "", References.target(module)) : null;
    }
    // A link holds no other, which also bounds the recursion.
    read((bar < 0 ? label : content.substring(0, bar)).replace("L<", "S<"), body);
    body.close(link);
  }
}
