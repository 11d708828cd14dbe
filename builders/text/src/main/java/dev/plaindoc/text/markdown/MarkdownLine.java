package dev.plaindoc.text.markdown;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.text.pages.GeneratedMarkup;
import dev.plaindoc.text.pages.LineWriter;
import dev.plaindoc.text.pages.MediaFiles;
import dev.plaindoc.text.pages.NameSpelling;
import java.util.List;

/** Writes markup as one line of Markdown. */
final class MarkdownLine extends LineWriter {
  private static final String MAILTO = "mailto:";

  private final MarkdownPage place;
  private final String page;
  private final MediaFiles pictures;
  private final boolean inTable;
  private boolean inEmphasis;

  MarkdownLine(MarkdownPage place, boolean inTable) {
    super("<br>");
    this.place = place;
    page = place.address;
    pictures = place.pictures;
    this.inTable = inTable;
  }

  @Override
  public void text(String text) {
    out.append(MarkdownEscapes.escape(text));
  }

  @Override
  public void math(Markup node) {
    out.append('$')
        .append(
            MarkdownEscapes.codeSpan(inTable ? node.text().replace("|", "\\vert ") : node.text()))
        .append('$');
  }

  @Override
  public void styled(Markup node) {
    switch (node.kind()) {
      case BOLD -> emphasis(node, "**", "b");
      case ITALIC, LABEL -> emphasis(node, "*", "i");
      case UNDERLINE -> wrap("<ins>", node, "</ins>");
      case STRIKETHROUGH -> wrap("<s>", node, "</s>");
      case SUBSCRIPT -> wrap("<sub>", node, "</sub>");
      case SUPERSCRIPT -> wrap("<sup>", node, "</sup>");
      case CODE -> code(node);
      default -> visit(node.children());
    }
  }

  @Override
  protected boolean isFragment() {
    return page.isEmpty();
  }

  @Override
  protected void pageLink(Markup label, String address, String anchor) {
    String file = address.equals(page) && !anchor.isEmpty() ? "" : place.toPage(address);
    externalLink(
        label, anchor.isEmpty() ? file : file + "#" + NameSpelling.encode(anchor, '%', "/,"));
  }

  @Override
  protected void externalLink(Markup label, String url) {
    if (place.notation.isTwin() && url.regionMatches(true, 0, MAILTO, 0, MAILTO.length())) {
      // The site hides addresses from crawlers, and its twins must not give them away.
      String words = Markup.plainText(label.children());
      String address = url.substring(MAILTO.length());
      text(
          MarkdownEscapes.disguised(
              words.contains(address) ? words : words + " (" + address + ")"));
      return;
    }
    if (endsWith("!")) {
      out.insert(out.length() - 1, '\\');
    }
    out.append('[');
    visit(label.children());
    out.append("](").append(url).append(')');
  }

  @Override
  protected boolean pictureLink(Markup label, String address) {
    boolean found = pictures.copyTo(address, address);
    if (found) {
      externalLink(label, MarkdownEscapes.path(page, address));
    }
    return found;
  }

  @Override
  protected boolean picture(String caption, String address) {
    if (address.matches("https?://.*")) {
      out.append('!').append(MarkdownEscapes.link(caption, NameSpelling.url(address)));
      return true;
    }
    boolean found = pictures.copyTo(address, address);
    if (found && MediaFiles.isVideo(address)) {
      externalLink(
          GeneratedMarkup.of(
              Markup.Kind.LINK, Markup.ofText(caption.isEmpty() ? "Video" : caption)),
          MarkdownEscapes.path(page, address));
    } else if (found) {
      out.append('!').append(MarkdownEscapes.link(caption, MarkdownEscapes.path(page, address)));
    }
    return found;
  }

  @Override
  protected boolean inlinePicture(Markup image) {
    if (image.width().isEmpty()
        || Markup.isSafeUrl(image.target())
        || MediaFiles.isVideo(image.target())) {
      return picture(image.text(), image.target());
    }
    boolean found = pictures.copyTo(image.target(), image.target());
    if (found) {
      out.append("<img src=\"").append(MarkdownEscapes.path(page, image.target()));
      out.append("\" width=\"").append(image.width());
      out.append("\" alt=\"").append(MarkdownEscapes.html(image.text())).append("\">");
    }
    return found;
  }

  @Override
  public void anchor(Markup node) {
    out.append(MarkdownEscapes.anchor(node.anchor()));
  }

  @Override
  protected String home() {
    return place.notation.frontPage();
  }

  private void code(Markup node) {
    List<Markup> parts = node.children();
    String code =
        parts.size() == 1 && parts.get(0).kind() == Markup.Kind.TEXT ? parts.get(0).text() : "";
    // After a dollar sign, a code span could be read as an equation.
    if (code.isEmpty() || endsWith("`") || endsWith("$") || (inTable && code.indexOf('|') >= 0)) {
      wrap("<code>", node, "</code>");
    } else {
      out.append(MarkdownEscapes.codeSpan(code));
    }
  }

  /**
   * Writes emphasis. Asterisks work only next to letters and away from other asterisks, so HTML
   * tags are used elsewhere.
   */
  private void emphasis(Markup node, String stars, String tag) {
    boolean outer = inEmphasis;
    boolean nested = outer || endsWith("*");
    int start = out.length();
    inEmphasis = true;
    visit(node.children());
    inEmphasis = outer;
    if (out.length() == start) {
      return;
    }
    if (!nested
        && Character.isLetterOrDigit(out.charAt(start))
        && Character.isLetterOrDigit(out.charAt(out.length() - 1))) {
      out.insert(start, stars).append(stars);
    } else {
      out.insert(start, "<" + tag + ">").append("</").append(tag).append('>');
    }
  }
}
