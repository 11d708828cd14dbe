package dev.plaindoc.text.pages;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MarkupVisitor;
import dev.plaindoc.api.model.ResolvedTopic;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Writes markup as one line. Blocks, which a table cell may hold, become line breaks. */
public abstract class LineWriter implements MarkupVisitor {
  /** The line so far. */
  protected final StringBuilder out = new StringBuilder();

  private final String lineBreak;
  private boolean inLink;

  /** Starts a line, given the notation's markup for a line break. */
  protected LineWriter(String lineBreak) {
    this.lineBreak = lineBreak;
  }

  /** Returns the line for some nodes. */
  public final String write(List<Markup> nodes) {
    visit(nodes);
    return out.toString().strip();
  }

  /** Writes a link to a page, or to an anchor on it unless that is empty. */
  protected abstract void pageLink(Markup label, String address, String anchor);

  /** Writes a picture among words, if there is one at its address; returns whether there is. */
  protected abstract boolean inlinePicture(Markup image);

  /** Returns whether a link's label is being written. */
  protected final boolean isInLink() {
    return inLink;
  }

  /** Writes a link to a URL that is safe and encoded. */
  protected abstract void externalLink(Markup label, String url);

  /** Writes a link to an image, if there is one at the address; returns whether there is. */
  protected abstract boolean pictureLink(Markup label, String address);

  /** Shows an image or a video, if there is one at the address; returns whether there is. */
  protected abstract boolean picture(String caption, String address);

  /** Returns whether the line so far ends in a text. */
  protected final boolean endsWith(String end) {
    return out.length() >= end.length() && out.indexOf(end, out.length() - end.length()) >= 0;
  }

  /** Writes a node's children between two marks, unless there is nothing to write. */
  protected final void wrap(String start, Markup node, String end) {
    int before = out.length();
    visit(node.children());
    if (out.length() > before) {
      out.insert(before, start).append(end);
    }
  }

  @Override
  public final void lineBreak() {
    int end = out.length();
    while (end > 0 && Character.isWhitespace(out.charAt(end - 1))) {
      end--;
    }
    if (end > 0) {
      out.append(lineBreak);
    }
  }

  @Override
  public final void paragraph(Markup node) {
    if (!endsWith("\u2022 ") && !endsWith("\u2014 ")) {
      lineBreak();
    }
    visit(node.children());
  }

  @Override
  public final void heading(Markup node) {
    lineBreak();
    styled(Markup.of(Markup.Kind.BOLD, node.children()));
  }

  @Override
  public final void item(Markup node) {
    lineBreak();
    out.append("\u2022 ");
    visit(node.children());
  }

  @Override
  public final void term(Markup node) {
    heading(node);
    out.append(" \u2014 ");
  }

  @Override
  public final void codeBlock(Markup node) {
    for (String line : node.text().split("\n", -1)) {
      lineBreak();
      styled(GeneratedMarkup.of(Markup.Kind.CODE, Markup.ofText(line)));
    }
  }

  @Override
  public final void image(Markup node) {
    if (!picture(node.text(), node.target())) {
      linkToImage(node);
    }
  }

  @Override
  public final void inlineImage(Markup node) {
    if (!inlinePicture(node)) {
      linkToImage(node);
    }
  }

  private void linkToImage(Markup image) {
    boolean bare = image.text().isEmpty() && Markup.isSafeUrl(image.target());
    url(GeneratedMarkup.url(bare ? image.target() : image.text(), image.target()));
  }

  /**
   * Links to the home page or, in a fragment, to a URL. A link to a source listing becomes text,
   * since these formats have no listings.
   */
  @Override
  public final void pageLink(Markup node) {
    if (isFragment()) {
      asLink(
          node,
          () -> {
            externalLink(node, NameSpelling.url(node.target()));
            return true;
          });
    } else if (node.target().equals("index")) {
      asLink(
          node,
          () -> {
            pageLink(node, home(), node.anchor());
            return true;
          });
    } else {
      visit(node.children());
    }
  }

  /** Returns whether the text is on no page, so that the targets of page links are whole URLs. */
  protected boolean isFragment() {
    return false;
  }

  /** Returns the address of the home page. */
  protected abstract String home();

  @Override
  public final void link(Markup node) {
    asLink(
        node,
        () -> {
          ResolvedTopic topic = node.topic().orElse(null);
          pageLink(
              node,
              topic == null ? node.target() : topic.page().address(),
              topic == null || !node.anchor().isEmpty() ? node.anchor() : topic.anchor());
          return true;
        });
  }

  @Override
  public final void url(Markup node) {
    asLink(
        node,
        () -> {
          boolean safe = Markup.isSafeUrl(node.target());
          if (safe) {
            externalLink(node, NameSpelling.url(node.target()));
          }
          return safe;
        });
  }

  @Override
  public final void email(Markup node) {
    url(Markup.of(Markup.Kind.URL, "", "mailto:" + node.target(), node.children()));
  }

  @Override
  public final void imageLink(Markup node) {
    asLink(node, () -> pictureLink(node, node.target()));
  }

  /** Writes a link, or only its label when it is inside another or cannot be written. */
  private void asLink(Markup node, BooleanSupplier link) {
    boolean outer = inLink;
    inLink = true;
    boolean written = !outer && link.getAsBoolean();
    inLink = outer;
    if (!written) {
      visit(node.children());
    }
  }
}
