package dev.plaindoc.languages.prose.rst;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.directive.Roles;
import dev.plaindoc.languages.prose.html.Entities;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the inline markup of reStructuredText. */
public final class RstInline {
  /** The furthest that a closing delimiter is looked for, which also keeps the time linear. */
  private static final int LONGEST = 300;

  private static final Pattern FOOTNOTE_MARK =
      Pattern.compile("\\[([#*]|#?[\\w.-]{1,40}+)]_(?!\\w)");
  private static final Pattern SUBSTITUTION =
      Pattern.compile("\\|([^|\\s][^|\\n]{0,80}+)\\|(_{0,2}+)");

  private final String text;
  private final BodyBuilder body;
  private final RstDocument document;
  private final boolean substituted;
  private int done;

  private RstInline(String text, BodyBuilder body, RstDocument document, boolean substituted) {
    this.text = text;
    this.body = body;
    this.document = document;
    this.substituted = substituted;
  }

  /** Adds a text to the open paragraph. */
  public static void read(String text, BodyBuilder body, RstDocument document) {
    new RstInline(text, body, document, false).read();
  }

  private void read() {
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      at =
          switch (c) {
            case '`', '*' -> span(at, c);
            case '\\' -> escape(at);
            case '[' -> document.isStrict() ? footnote(at) : at + 1;
            case '|' -> document.isStrict() && !substituted ? substitution(at) : at + 1;
            case '_' -> document.isStrict() ? namedLink(at) : at + 1;
            default -> at + 1;
          };
    }
    body.text(text, done, text.length());
  }

  /** Before a letter the backslash stays: it is more likely part of a path or a pattern. */
  private int escape(int at) {
    char next = TextScans.charAt(text, at + 1);
    boolean escapes =
        "*`_|".indexOf(next) >= 0
            || (document.isStrict() && next != '\0' && !Character.isLetterOrDigit(next));
    if (!escapes) {
      return at + 1;
    }
    skip(at, next <= ' ' ? at + 2 : at + 1);
    return at + 2;
  }

  private int span(int start, char sign) {
    int content = TextScans.runEnd(text, start, sign);
    int width = content - start;
    if (width > 2
        || TextScans.charAt(text, content) <= ' '
        || TextScans.isNamePart(TextScans.charAt(text, start - 1))) {
      return content;
    }
    int close = closer(content, sign, width);
    if (close < 0) {
      return content;
    }
    int end = close + width;
    String inner = TextScans.oneLine(text.substring(content, close));
    if (sign == '*') {
      add(
          start,
          MarkupNodes.of(
              width == 2 ? Kind.BOLD : Kind.ITALIC, inner.replaceAll("\\\\(\\p{Punct})", "$1")),
          end);
    } else if (width == 2) {
      add(start, MarkupNodes.of(Kind.CODE, inner), end);
    } else if (TextScans.charAt(text, end) == '_') {
      int after = TextScans.runEnd(text, end, '_');
      add(start, hyperlink(Roles.Titled.of(inner), after > end + 1), after);
    } else {
      int role = roleStart(start);
      String name = role == start ? "" : text.substring(role + 1, start - 1);
      add(role, Roles.read(name, inner, document.page), end);
    }
    return done;
  }

  /**
   * Finds the closing delimiter, which must end a word. Neither "*args and **kwargs" nor "`this'
   * and `that'" has one.
   */
  private int closer(int content, char sign, int width) {
    boolean literal = sign == '`' && width == 2;
    int limit = Math.min(text.length(), content + LONGEST);
    int close = content;
    while (close < limit
        && !(literal
            ? text.startsWith("``", close) && TextScans.charAt(text, close + 2) != '`'
            : text.charAt(close) == sign && (sign == '`' || text.charAt(close - 1) != '\\'))) {
      close++;
    }
    boolean closes =
        close < limit
            && TextScans.runEnd(text, close, sign) == close + width
            && text.charAt(close - 1) > ' '
            && (sign != '*' || "(,".indexOf(text.charAt(close - 1)) < 0)
            && (literal || !Character.isLetterOrDigit(TextScans.charAt(text, close + width)));
    return closes ? close : -1;
  }

  private void skip(int start, int end) {
    body.text(text, done, start);
    done = end;
  }

  private void add(int start, Markup node, int end) {
    skip(start, end);
    body.add(node);
  }

  /**
   * Returns where a role such as {@code :py:class:} before a backquote starts, or the backquote.
   */
  private int roleStart(int backquote) {
    int start = backquote;
    for (int at = backquote - 2;
        at >= done
            && text.charAt(backquote - 1) == ':'
            && (TextScans.isLetter(text.charAt(at))
                || Character.isDigit(text.charAt(at))
                || ":-+_".indexOf(text.charAt(at)) >= 0);
        at--) {
      start =
          text.charAt(at) == ':'
                  && at < backquote - 2
                  && !Character.isLetterOrDigit(TextScans.charAt(text, at - 1))
              ? at
              : start;
    }
    return start;
  }

  private Markup hyperlink(Roles.Titled link, boolean anonymous) {
    String target = link.target().replace(" ", "");
    boolean spelledOut = !link.label().isEmpty() || References.isAbsolute(target);
    String address =
        !spelledOut
            ? anonymous ? document.nextAnonymousAddress() : document.address(link.target())
            : target.endsWith("_") && !target.contains("/")
                ? document.address(link.target().replaceFirst("_$", ""))
                : target;
    if (address == null) {
      // The target may be a label of another page, or of a file that is included later.
      return document.style == RstDocument.Style.PAGE
          ? Placeholders.toLabel(Roles.label(link.target().replaceFirst("_$", "")), "")
              .withChildren(List.of(Markup.ofText(link.shown())))
          : Markup.ofText(link.shown());
    }
    document.remember(link.shown(), address);
    return MarkupNodes.url(address, link.shown());
  }

  /** A word that ends in an underscore is a link only if something defines it. */
  private int namedLink(int underscore) {
    int end = TextScans.runEnd(text, underscore, '_');
    if (TextScans.isNamePart(TextScans.charAt(text, end))) {
      return end;
    }
    int start = underscore;
    while (start > done
        && (TextScans.isNamePart(text.charAt(start - 1))
            || "-.".indexOf(text.charAt(start - 1)) >= 0)) {
      start--;
    }
    String name = text.substring(start, underscore);
    String address =
        name.isEmpty() || name.startsWith("_")
            ? null
            : end > underscore + 1 ? document.nextAnonymousAddress() : document.address(name);
    if (address != null) {
      add(start, MarkupNodes.url(address, name), end);
    }
    return end;
  }

  private int footnote(int start) {
    Matcher mark = FOOTNOTE_MARK.matcher(text).region(start, text.length());
    if (!mark.lookingAt()) {
      return start + 1;
    }
    RstDocument.Footnote note = document.footnote(mark.group(1));
    add(
        start,
        note == null
            ? Markup.ofText("[" + mark.group(1) + "]")
            : MarkupNodes.url("#" + note.anchor(), "[" + note.mark() + "]"),
        mark.end());
    return done;
  }

  private int substitution(int start) {
    Matcher mark = SUBSTITUTION.matcher(text).region(start, text.length());
    RstDocument.Substitution found = mark.lookingAt() ? document.substitution(mark.group(1)) : null;
    if (found == null) {
      return start + 1;
    }
    skip(start, mark.end());
    String address = mark.group(2).isEmpty() ? null : document.address(mark.group(1));
    OpenNode link = address == null ? null : References.open(address, "", body);
    switch (found.directive()) {
      case "image" -> References.image(found.operand().strip(), mark.group(1), "", body);
      case "unicode" ->
          body.text(
              Entities.decode(
                  found
                      .operand()
                      .replaceFirst(" *\\.\\..*", "")
                      .replaceAll("(?:U\\+|0x)(\\p{XDigit}+) ?", "&#x$1;")));
      default -> new RstInline(found.operand(), body, document, true).read();
    }
    body.close(link);
    return done;
  }
}
