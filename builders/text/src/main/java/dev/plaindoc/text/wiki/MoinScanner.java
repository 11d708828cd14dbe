package dev.plaindoc.text.wiki;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.text.pages.GeneratedMarkup;
import java.util.List;

/** Reads inline MoinMoin markup. */
final class MoinScanner extends InlineScanner {
  MoinScanner(String text) {
    super(text);
  }

  @Override
  boolean markup() {
    if (take("<<BR>>")) {
      stack.add(Markup.of(Kind.LINE_BREAK, List.of()));
      return true;
    }
    if (take("--(")) {
      stack.open(Kind.STRIKETHROUGH, "");
      return true;
    }
    if (stack.isOpen(Kind.STRIKETHROUGH) && take(")--")) {
      stack.close(Kind.STRIKETHROUGH);
      return true;
    }
    return toggle("__", Kind.UNDERLINE)
        || literal("`", "`", Kind.CODE)
        || literal("{{{", "}}}", Kind.CODE)
        || literal("^", "^", Kind.SUPERSCRIPT)
        || literal(",,", ",,", Kind.SUBSCRIPT)
        || between("<<Anchor(", ")>>") != null
        || link()
        || image()
        || (text.charAt(at) == '!'
            && MoinLine.WIKI_WORD.matcher(text).region(at + 1, text.length()).lookingAt()
            && take("!"));
  }

  private boolean literal(String start, String end, Kind kind) {
    String words = between(start, end);
    if (words != null && !words.isEmpty()) {
      stack.add(GeneratedMarkup.of(kind, Markup.ofText(words)));
    }
    return words != null;
  }

  private boolean link() {
    String link = between("[[", "]]");
    if (link == null) {
      return false;
    }
    String[] parts = link.split("\\|", -1);
    Kind kind = parts[0].startsWith("attachment:") ? Kind.IMAGE_LINK : Kind.LINK;
    if (Markup.isSafeUrl(parts[0])) {
      kind = stack.openUrl(parts[0]);
    } else {
      stack.open(kind, "");
    }
    stack.text().append(parts[parts.length > 1 ? 1 : 0].strip());
    stack.close(kind);
    return true;
  }

  private boolean image() {
    String image = between("{{", "}}");
    if (image != null) {
      String[] parts = image.split("\\|", -1);
      stack.add(
          Markup.of(
              Kind.IMAGE,
              parts.length > 1 ? parts[1].strip() : "",
              WikiText.uploaded(parts[0]),
              List.of()));
    }
    return image != null;
  }
}
