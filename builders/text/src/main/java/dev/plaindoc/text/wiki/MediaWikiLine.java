package dev.plaindoc.text.wiki;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.text.pages.LineWriter;
import dev.plaindoc.text.pages.Pictures;

/** Writes markup as one line for MediaWiki. */
final class MediaWikiLine extends LineWriter {
  private final String page;
  private final Pictures pictures;
  private final String always;
  private boolean inEmphasis;

  /** Starts a line on a page, in a place where some more characters are markup. */
  MediaWikiLine(String page, Pictures pictures, String more) {
    super("<br />");
    this.page = page;
    this.pictures = pictures;
    always = "&<>[]|" + more;
  }

  /** Returns TeX that cannot end its tag. */
  static String equation(String attributes, String tex) {
    return "<math" + attributes + ">" + tex.replace("</", "< /").replace('\n', ' ') + "</math>";
  }

  @Override
  public void text(String text) {
    // A letter that touches the end of a link would join its label.
    if (endsWith("]]") && !text.isEmpty() && Character.isLetter(text.charAt(0))) {
      out.append("<nowiki />");
    }
    WikiText.escape(out, text, always, "'_~{}!");
  }

  @Override
  public void math(Markup node) {
    out.append(equation("", node.text()));
  }

  @Override
  public void styled(Markup node) {
    switch (node.kind()) {
      case BOLD -> emphasis(node, "'''", "b");
      case ITALIC, LABEL -> emphasis(node, "''", "i");
      case UNDERLINE -> wrap("<u>", node, "</u>");
      case STRIKETHROUGH -> wrap("<s>", node, "</s>");
      case SUBSCRIPT -> wrap("<sub>", node, "</sub>");
      case SUPERSCRIPT -> wrap("<sup>", node, "</sup>");
      case CODE -> wrap("<code>", node, "</code>");
      default -> visit(node.children());
    }
  }

  /** Runs of apostrophes that touch are ambiguous, and tags are not. */
  private void emphasis(Markup node, String apostrophes, String tag) {
    boolean outer = inEmphasis;
    boolean tagged = outer || endsWith("'");
    inEmphasis = true;
    wrap(tagged ? "<" + tag + ">" : apostrophes, node, tagged ? "</" + tag + ">" : apostrophes);
    inEmphasis = outer;
  }

  @Override
  protected void pageLink(Markup label, String address, String anchor) {
    wrap(
        "[[" + WikiText.target(page, address, WikiText.mediaWikiAnchor(anchor)) + "|", label, "]]");
  }

  @Override
  protected void externalLink(Markup label, String url) {
    wrap("[" + url + " ", label, "]");
  }

  @Override
  protected boolean pictureLink(Markup label, String address) {
    boolean found = pictures.copyTo(address, "images/" + WikiText.upload(address));
    if (found) {
      wrap("[[Media:" + WikiText.upload(address) + "|", label, "]]");
    }
    return found;
  }

  @Override
  protected boolean picture(String caption, String address) {
    boolean found = pictures.copyTo(address, "images/" + WikiText.upload(address));
    if (found) {
      out.append("[[File:")
          .append(WikiText.upload(address))
          .append(caption.isEmpty() ? "" : "|frame|none|");
      text(caption);
      out.append("]]");
    }
    return found;
  }

  /** A picture cannot stand in the label of a link, so there its description does. */
  @Override
  protected boolean inlinePicture(Markup image) {
    String name = WikiText.upload(image.target());
    boolean shown = !isInLink() && pictures.copyTo(image.target(), "images/" + name);
    if (shown) {
      boolean sized = !image.width().isEmpty() && !image.width().endsWith("%");
      out.append("[[File:").append(name).append(sized ? "|" + image.width() + "px|" : "|");
      text(image.text());
      out.append("]]");
    }
    return shown;
  }

  @Override
  public void anchor(Markup node) {
    out.append(span(node.anchor()));
  }

  /** Returns a place that links can lead to, unless the anchor is empty. */
  static String span(String anchor) {
    return anchor.isEmpty() ? "" : "<span id=\"" + WikiText.mediaWikiAnchor(anchor) + "\"></span>";
  }

  @Override
  protected String home() {
    return MediaWikiBuilder.HOME;
  }
}
