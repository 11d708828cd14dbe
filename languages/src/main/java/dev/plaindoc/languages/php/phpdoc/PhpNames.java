package dev.plaindoc.languages.php.phpdoc;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.markdown.LinkSyntax;
import dev.plaindoc.languages.prose.markdown.LinkingMarkdown;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads PHPDoc's references and types, and its inline tags. */
final class PhpNames implements LinkSyntax {
  static final LinkingMarkdown MARKDOWN = new LinkingMarkdown(new PhpNames());

  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?:(?:self|static)::|\\$this->|\\\\|::)?"
              + "(\\$?[\\p{L}_]\\w*+(?:(?:\\\\|::|->)\\$?[\\p{L}_]\\w*+){0,30}+)(?:\\([^()]*+\\))?");

  /** Returns the dotted name that a reference stands for, or an empty string if it is none. */
  static String target(String written) {
    Matcher reference = REFERENCE.matcher(written);
    String root =
        written.startsWith("\\") ? "::" : reference.matches() && reference.start(1) > 0 ? "#" : "";
    return reference.matches() ? root + reference.group(1).replaceAll("\\\\|::|->", ".") : "";
  }

  /** Returns a link to code or to an address, or null if the text is neither. */
  static @Nullable Markup link(String written, String label) {
    if (References.isAbsolute(written)) {
      return MarkupNodes.url(written, label.isEmpty() ? written : label);
    }
    String target = target(written);
    if (target.isEmpty()) {
      return null;
    }
    return label.isEmpty()
        ? MarkupNodes.link(target, written)
        : Markup.of(Kind.LINK, "", target, List.of(Markup.ofText(label)));
  }

  /** Returns the type that a text starts with. It has spaces only in brackets or beside a sign. */
  static String type(String text) {
    int start = TextScans.skipBlanks(text, 0);
    int depth = 0;
    int at = start;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      depth +=
          "<({[".indexOf(c) >= 0
              ? 1
              : ">)}]".indexOf(c) >= 0 && text.charAt(Math.max(0, at - 1)) != '=' ? -1 : 0;
      if (c <= ' ' && depth <= 0 && !joins(text, at)) {
        break;
      }
    }
    return text.substring(start, depth > 0 ? TextScans.wordEnd(text, start) : at);
  }

  /** A union may be spaced, and a callable has its result after a colon. */
  private static boolean joins(String text, int space) {
    char before = TextScans.charAt(text, space - 1);
    char after = TextScans.charAt(text, space + 1);
    return text.charAt(space) == ' '
        && after > ' '
        && (before == '|'
            || after == '|'
            || (before == ':' && TextScans.charAt(text, space - 2) == ')'));
  }

  @Override
  public List<Span> spans() {
    return List.of(new Span("{@", "}", PhpNames::inlineTag));
  }

  private static @Nullable Markup inlineTag(String content) {
    String name = content.substring(0, TextScans.wordEnd(content, 0));
    String rest = content.substring(name.length()).strip();
    String operand = rest.substring(0, TextScans.wordEnd(rest, 0));
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "inheritdoc" -> Markup.of(Kind.INHERITED, List.of());
      case "see", "link", "uses" -> {
        Markup link = link(operand, rest.substring(operand.length()).strip());
        yield link == null ? MarkupNodes.of(Kind.CODE, rest) : link;
      }
      case "code" -> MarkupNodes.of(Kind.CODE, rest);
      case "internal" -> MarkupNodes.of(Kind.ITALIC, rest);
      default -> null;
    };
  }
}
