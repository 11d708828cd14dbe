package dev.plaindoc.text.markdown;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MarkupVisitor;
import java.util.List;

/** Writes markup as one line of Markdown. Blocks, which a table cell may hold, become breaks. */
final class InlineWriter implements MarkupVisitor {
  private final String address;
  private final Pictures pictures;
  private final boolean inTable;
  private final StringBuilder out = new StringBuilder();
  private boolean inEmphasis;
  private boolean inLink;

  InlineWriter(String address, Pictures pictures, boolean inTable) {
    this.address = address;
    this.pictures = pictures;
    this.inTable = inTable;
  }

  String write(List<Markup> nodes) {
    visit(nodes);
    return out.toString().strip();
  }

  @Override
  public void text(String text) {
    out.append(Syntax.escape(text));
  }

  @Override
  public void lineBreak() {
    // Alone at the start of a line, the tag would open a block of HTML.
    if (!isBlank()) {
      out.append("<br>");
    }
  }

  @Override
  public void paragraph(Markup node) {
    if (!endsWith("\u2022 ") && !endsWith(": ")) {
      lineBreak();
    }
    visit(node.children());
  }

  @Override
  public void heading(Markup node) {
    lineBreak();
    emphasis(node, "**", "b");
  }

  @Override
  public void item(Markup node) {
    lineBreak();
    out.append("\u2022 ");
    visit(node.children());
  }

  @Override
  public void term(Markup node) {
    heading(node);
    out.append(": ");
  }

  @Override
  public void codeBlock(Markup node) {
    for (String line : node.text().split("\n", -1)) {
      lineBreak();
      code(line);
    }
  }

  @Override
  public void image(Markup node) {
    String destination = pictures.destination(address, node.target());
    if (destination.isEmpty()) {
      text(node.text());
    } else {
      out.append('!').append(Syntax.link(node.text(), destination));
    }
  }

  @Override
  public void styled(Markup node) {
    List<Markup> children = node.children();
    switch (node.kind()) {
      case BOLD -> emphasis(node, "**", "b");
      case ITALIC, LABEL -> emphasis(node, "*", "i");
      case UNDERLINE -> tag(node, "ins");
      case SUBSCRIPT -> tag(node, "sub");
      case SUPERSCRIPT -> tag(node, "sup");
      case CODE -> {
        if (children.size() == 1 && children.get(0).kind() == Markup.Kind.TEXT) {
          code(children.get(0).text());
        } else {
          tag(node, "code");
        }
      }
      default -> visit(children);
    }
  }

  @Override
  public void link(Markup node) {
    link(node, node.topic().map(topic -> Syntax.path(address, topic)).orElse(""));
  }

  @Override
  public void url(Markup node) {
    link(node, Syntax.isSafe(node.target()) ? Syntax.url(node.target()) : "");
  }

  @Override
  public void email(Markup node) {
    link(node, Syntax.url("mailto:" + node.target()));
  }

  @Override
  public void imageLink(Markup node) {
    link(node, pictures.destination(address, node.target()));
  }

  private void link(Markup node, String destination) {
    if (inLink || destination.isEmpty()) {
      visit(node.children());
      return;
    }
    if (endsWith("!")) {
      out.insert(out.length() - 1, '\\');
    }
    inLink = true;
    out.append('[');
    visit(node.children());
    out.append("](").append(destination).append(')');
    inLink = false;
  }

  private void code(String code) {
    if (code.isEmpty()) {
      return;
    }
    if (endsWith("`") || (inTable && code.indexOf('|') >= 0)) {
      out.append("<code>").append(Syntax.escape(code)).append("</code>");
    } else {
      out.append(Syntax.codeSpan(code));
    }
  }

  /** Stars count only next to letters and away from other stars; elsewhere a tag is sure. */
  private void emphasis(Markup node, String stars, String tag) {
    boolean nested = inEmphasis || endsWith("*");
    boolean outer = inEmphasis;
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

  private void tag(Markup node, String tag) {
    out.append('<').append(tag).append('>');
    visit(node.children());
    out.append("</").append(tag).append('>');
  }

  private boolean isBlank() {
    int end = out.length();
    while (end > 0 && Character.isWhitespace(out.charAt(end - 1))) {
      end--;
    }
    return end == 0;
  }

  private boolean endsWith(String end) {
    return out.length() >= end.length() && out.indexOf(end, out.length() - end.length()) >= 0;
  }
}
