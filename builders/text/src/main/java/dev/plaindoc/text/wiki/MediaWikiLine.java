package dev.plaindoc.text.wiki;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.text.pages.GeneratedMarkup;
import dev.plaindoc.text.pages.LineWriter;
import dev.plaindoc.text.pages.MediaFiles;
import java.util.Optional;

/** Writes markup as one line for MediaWiki. */
final class MediaWikiLine extends LineWriter {
  private final String page;
  private final MediaFiles pictures;
  private final MediaWikiTarget target;
  private final String always;
  private boolean inEmphasis;

  /**
   * Starts a line on a page.
   *
   * @param more further characters that are markup in this position, and must be escaped
   */
  MediaWikiLine(String page, MediaFiles pictures, MediaWikiTarget target, String more) {
    super("<br />");
    this.page = page;
    this.pictures = pictures;
    this.target = target;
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
    if (target.hasTag("math")) {
      out.append(equation("", node.text()));
    } else {
      styled(GeneratedMarkup.of(Markup.Kind.CODE, Markup.ofText(node.text())));
    }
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
    String title =
        address.equals(page) && !anchor.isEmpty() ? "" : target.title(WikiText.name(address));
    wrap(
        "[[" + title + (anchor.isEmpty() ? "" : "#" + WikiText.mediaWikiAnchor(anchor)) + "|",
        label,
        "]]");
  }

  @Override
  protected void externalLink(Markup label, String url) {
    wrap("[" + url + " ", label, "]");
  }

  @Override
  protected boolean pictureLink(Markup label, String address) {
    Optional<String> name = upload(address);
    name.ifPresent(file -> wrap("[[Media:" + file + "|", label, "]]"));
    return name.isPresent();
  }

  /**
   * Schedules an image to be copied, and returns its name in the wiki; empty if it cannot be
   * uploaded.
   */
  private Optional<String> upload(String address) {
    return pictures.exists(address)
        ? target
            .upload(WikiText.upload(address))
            .filter(name -> pictures.copyTo(address, "images/" + name))
        : Optional.empty();
  }

  @Override
  protected boolean picture(String caption, String address) {
    Optional<String> name = upload(address);
    if (name.isPresent()) {
      out.append("[[File:").append(name.get()).append(caption.isEmpty() ? "" : "|frame|none|");
      text(caption);
      out.append("]]");
    }
    return name.isPresent();
  }

  /** A picture cannot stand in the label of a link, so there its description does. */
  @Override
  protected boolean inlinePicture(Markup image) {
    String name = isInLink() ? "" : upload(image.target()).orElse("");
    boolean shown = !name.isEmpty();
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
    return target.home();
  }
}
