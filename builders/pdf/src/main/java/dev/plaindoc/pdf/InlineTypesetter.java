package dev.plaindoc.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MarkupVisitor;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.pdf.layout.LinkTarget;
import dev.plaindoc.pdf.layout.Paragraph;
import dev.plaindoc.pdf.layout.Style;
import java.util.HexFormat;

/** Adds inline markup to a paragraph. */
final class InlineTypesetter implements MarkupVisitor {

  /**
   * The longest URL that is linked, since each line of a link repeats it. Servers need not accept
   * more (RFC 9110).
   */
  private static final int LONGEST_URL = 8000;

  private final Paragraph paragraph;
  private final String address;
  private Style style;

  InlineTypesetter(Paragraph paragraph, String address, Style style) {
    this.address = address;
    this.paragraph = paragraph;
    this.style = style;
  }

  static Style linked(Style style, ResolvedTopic topic) {
    return style.colored(Style.ACCENT).linked(new LinkTarget(Chapter.place(topic), false));
  }

  static Style linked(Style style, String url) {
    return mayBeLinked(url)
        ? style.colored(Style.ACCENT).linked(new LinkTarget(ascii(url), true))
        : style;
  }

  private static boolean mayBeLinked(String url) {
    // A viewer may open a local file with the program that runs it.
    boolean local = url.regionMatches(true, 0, "file:", 0, "file:".length());
    return Markup.isSafeUrl(url) && !local && url.length() <= LONGEST_URL;
  }

  @Override
  public void text(String text) {
    paragraph.add(text, style);
  }

  @Override
  public void math(Markup node) {
    if (!new EquationTypesetter(paragraph, style, false).add(node.text())) {
      paragraph.add(node.text(), style.asCode());
    }
  }

  @Override
  public void lineBreak() {
    paragraph.verbatim("\n", style);
  }

  @Override
  public void styled(Markup node) {
    within(
        node,
        switch (node.kind()) {
          case BOLD -> style.with(Style.BOLD);
          case ITALIC -> style.with(Style.ITALIC);
          case UNDERLINE -> style.with(Style.UNDERLINE);
          case STRIKETHROUGH -> style.with(Style.STRUCK);
          case SUBSCRIPT -> style.sized(Math.max(5, style.size() * 0.72f)).with(Style.LOWERED);
          case SUPERSCRIPT -> style.sized(Math.max(5, style.size() * 0.72f)).with(Style.RAISED);
          case CODE -> style.asCode();
          case LABEL -> style.with(Style.ITALIC).colored(Style.MUTED);
          default -> style;
        });
  }

  @Override
  public void link(Markup node) {
    ResolvedTopic topic = node.topic().orElse(null);
    if (topic == null || node.anchor().isEmpty()) {
      within(node, topic == null ? style : linked(style, topic));
    } else {
      within(node, linked(topic.page().address() + "#" + node.anchor()));
    }
  }

  /** Of the pages that hold no topics, a book has only the home page's text. */
  @Override
  public void pageLink(Markup node) {
    boolean home = node.target().equals(BlockTypesetter.HOME);
    String place =
        node.anchor().isEmpty()
            ? OpeningPages.OVERVIEW
            : BlockTypesetter.HOME + "#" + node.anchor();
    within(node, home ? linked(place) : style);
  }

  private Style linked(String place) {
    return style.colored(Style.ACCENT).linked(new LinkTarget(place, false));
  }

  @Override
  public void anchor(Markup node) {
    paragraph.place(address + "#" + node.anchor());
  }

  /** Does nothing: {@link BlockTypesetter} places images below the paragraph. */
  @Override
  public void inlineImage(Markup node) {}

  @Override
  public void url(Markup node) {
    external(node, node.target());
  }

  @Override
  public void email(Markup node) {
    external(node, "mailto:" + node.target());
  }

  private void external(Markup node, String url) {
    within(node, linked(style, url));
  }

  /** Percent-encodes a URL, since PDF allows only ASCII in one. */
  private static String ascii(String url) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : url.getBytes(UTF_8)) {
      if (b > ' ') {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return encoded.toString();
  }

  private void within(Markup node, Style inner) {
    Style outer = style;
    style = inner;
    visit(node.children());
    style = outer;
  }
}
