package dev.plaindoc.text.wiki;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads inline MediaWiki markup. */
final class MediaWikiScanner extends InlineScanner {
  private static final Pattern TAG = Pattern.compile("<[^<>]{1,400}+>");
  private static final Pattern PAGE_LINK = Pattern.compile("\\[\\[([^\\[\\]|]++)(\\||(?=]]))");
  private static final Pattern URL_LINK = Pattern.compile("\\[([a-zA-Z]{2,8}:[^\\s\\[\\]]++) ?");

  private String linkEnd = "";
  private Kind link = Kind.LINK;

  MediaWikiScanner(String text) {
    super(text);
  }

  @Override
  boolean markup() {
    if (!linkEnd.isEmpty() && take(linkEnd)) {
      stack.close(link);
      linkEnd = "";
      return true;
    }
    char c = text.charAt(at);
    return c == '<' ? tag() : c == '[' && linkEnd.isEmpty() && link();
  }

  private boolean tag() {
    String tex = between("<math>", "</math>");
    if (tex != null) {
      stack.add(Markup.of(Kind.MATH, tex, "", List.of()));
      return true;
    }
    String literal = between("<nowiki>", "</nowiki>");
    if (literal != null) {
      stack.text().append(WikiText.unescape(literal));
      return true;
    }
    Matcher tag = TAG.matcher(text).region(at, text.length());
    return take("<nowiki />")
        || take("<nowiki/>")
        || (tag.lookingAt() && stack.tag(tag.group()) && take(tag.group()));
  }

  private boolean link() {
    String image = between("[[File:", "]]");
    if (image != null) {
      String[] parts = image.split("\\|", -1);
      stack.add(
          Markup.of(
              Kind.IMAGE,
              parts.length > 1 ? WikiText.unescape(parts[parts.length - 1]) : "",
              WikiText.uploaded(parts[0]),
              List.of()));
      return true;
    }
    Matcher page = PAGE_LINK.matcher(text).region(at, text.length());
    Matcher url = URL_LINK.matcher(text).region(at, text.length());
    if (page.lookingAt()) {
      link = page.group(1).startsWith("Media:") ? Kind.IMAGE_LINK : Kind.LINK;
      stack.open(link, "");
      linkEnd = "]]";
      at = page.group(2).isEmpty() ? page.start(1) : page.end();
    } else if (url.lookingAt() && Markup.isSafeUrl(url.group(1))) {
      link = stack.openUrl(url.group(1));
      linkEnd = "]";
      at = text.startsWith("]", url.end()) ? url.start(1) : url.end();
    }
    return !linkEnd.isEmpty();
  }
}
