package dev.plaindoc.html.markup;

import dev.plaindoc.api.math.TexException;
import dev.plaindoc.api.math.TexParser;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MarkupVisitor;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.BuildContext;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Writes the markup of one page's comments. */
public final class MarkupWriter implements MarkupVisitor {
  /**
   * An equation in a sentence cannot wrap, so one with more TeX than this may be wider than a
   * phone.
   */
  private static final int LONGEST_PLAIN_EQUATION = 20;

  /** Only a site with a diagram has this script, and only such a page loads it. */
  private static final String DIAGRAMS = "javascript/diagrams.js";

  private static final String HIDDEN_AT = "<span hidden data-generated>.invalid</span>&#64;";

  private final BuildContext context;
  private final Html html;
  private final PageLinks links;
  private final PageImages pictures;
  private final Set<String> anchors = new HashSet<>();
  private final Map<String, Integer> faultyEquations = new LinkedHashMap<>();
  private int line;
  private int headingLevel = 2;
  private boolean inLink;
  private boolean inEmail;
  private boolean hasDiagrams;

  /** Starts to write into a page. */
  public MarkupWriter(BuildContext context, Html html, PageLinks links) {
    this.context = context;
    this.html = html;
    this.links = links;
    this.pictures = new PageImages(context, html, links);
  }

  /** Writes blocks, with their headings at a level from 2 to 6. */
  public void blocks(List<Markup> blocks, int headingLevel) {
    this.headingLevel = headingLevel;
    pictures.startBody(blocks);
    for (Markup block : blocks) {
      line = block.line();
      block.accept(this);
    }
  }

  /** Writes a sentence that is shown apart from the body that it comes from. */
  public void summary(List<Markup> inline) {
    pictures.startBody(List.of());
    line = -1;
    visit(inline);
  }

  /** Reports the equations that could not be rendered, as warnings for a source file. */
  public void reportEquations(Supplier<String> file) {
    faultyEquations.forEach(
        (message, at) -> context.report(Diagnostic.warning("equation", file.get(), at, message)));
  }

  /** Copies the pictures that were shown into the output, and the script that draws diagrams. */
  public void copyPictures() throws IOException {
    pictures.copy();
    if (hasDiagrams) {
      context.write(
          DIAGRAMS,
          "/*\n"
              + Resources.text("mermaid/LICENSE")
              + "*/\n"
              + Resources.text("mermaid/mermaid.min.js")
              + "\n"
              + Resources.text("scripts/diagrams.js"));
    }
  }

  @Override
  public void text(String text) {
    int copied = 0;
    for (int at = inEmail ? text.indexOf('@') : -1; at >= 0; at = text.indexOf('@', copied)) {
      html.text(text, copied, at).raw(HIDDEN_AT);
      copied = at + 1;
    }
    if (line < 0) {
      html.name(text, copied, text.length());
    } else {
      html.text(text, copied, text.length());
    }
  }

  @Override
  public void lineBreak() {
    html.raw("<br>");
  }

  @Override
  public void codeBlock(Markup node) {
    boolean diagram = node.language().equalsIgnoreCase("mermaid");
    if (diagram && !hasDiagrams) {
      hasDiagrams = true;
      html.raw("<script defer src=\"").raw(links.root()).raw(DIAGRAMS + "\"></script>");
    }
    html.raw(diagram ? "<pre class=\"CDiagram\"><code>" : "<pre><code>");
    if (node.language().isEmpty()) {
      html.text(node.text());
    } else {
      Highlighter.write(html, context.tokenize(node.text(), node.language()));
    }
    html.raw("</code></pre>\n");
  }

  @Override
  public void math(Markup node) {
    boolean block = node.kind() == Markup.Kind.MATH_BLOCK;
    boolean scrolls = node.text().length() > LONGEST_PLAIN_EQUATION;
    html.raw(block ? "<div class=\"CEquation\">" : scrolls ? "<span class=\"long-equation\">" : "");
    try {
      html.markup(TexParser.toMathMl(node.text(), block));
    } catch (TexException fault) {
      html.element("code", "CTeX", node.text());
      if (line >= 0) {
        String start = node.text().substring(0, Math.min(40, node.text().length()));
        String message = "the equation \"" + start + "\" is shown as typed: " + fault.getMessage();
        faultyEquations.putIfAbsent(message.replace('\n', ' '), line);
      }
    }
    html.raw(block ? "</div>\n" : scrolls ? "</span>" : "");
  }

  @Override
  public void image(Markup node) {
    pictures.write(node);
  }

  @Override
  public void paragraph(Markup node) {
    if (node.children().size() == 1 && node.children().get(0).kind() == Markup.Kind.ANCHOR) {
      visit(node.children());
    } else {
      wrap("<p>", node, "</p>\n");
    }
  }

  @Override
  public void inlineImage(Markup node) {
    pictures.writeInline(node);
  }

  @Override
  public void anchor(Markup node) {
    // Inherited text repeats anchors.
    if (line >= 0 && anchors.add(node.anchor())) {
      AnchorWriter.endTag(html.raw("<span"), node.anchor());
      html.raw("</span>");
    }
  }

  @Override
  public void rule() {
    html.raw("<hr>\n");
  }

  @Override
  public void details(Markup node) {
    List<Markup> blocks = node.children();
    html.raw("<details class=\"CDetails\"><summary><span>");
    tight(blocks.subList(0, Math.min(1, blocks.size())));
    html.raw("</span></summary>");
    visit(blocks.subList(Math.min(1, blocks.size()), blocks.size()));
    html.raw("</details>\n");
  }

  /** A script joins the tabs that stand next to each other. Without it, all are shown. */
  @Override
  public void tab(Markup node) {
    wrap("<div class=\"CTab\">", node, "</div>\n");
  }

  @Override
  public void heading(Markup node) {
    // A guide's headings carry their levels.
    int level = Math.max(headingLevel, ((Markup.Heading) node).level());
    html.raw("<h").number(level);
    wrap(" class=\"CHeading\">", node, "</h");
    html.number(level).raw(">");
  }

  @Override
  public void list(Markup node) {
    if (node.kind() == Markup.Kind.BULLET_LIST) {
      wrap("<ul>", node, "</ul>\n");
    } else if (node.text().isEmpty()) {
      wrap("<ol>", node, "</ol>\n");
    } else {
      html.raw("<ol start=\"").text(node.text());
      wrap("\">", node, "</ol>\n");
    }
  }

  @Override
  public void item(Markup node) {
    html.raw("<li>");
    tight(node.children());
    html.raw("</li>");
  }

  @Override
  public void definitionList(Markup node) {
    wrap("<dl class=\"CDescriptionList\">", node, "</dl>\n");
  }

  @Override
  public void definition(Markup node) {
    Markup.Definition definition = (Markup.Definition) node;
    html.raw("<dt class=\"CDLEntry\"");
    ResolvedTopic entry = node.topic().orElse(null);
    // Inherited text repeats entries whose anchors belong on another page.
    if (entry != null && links.isHere(entry) && anchors.add(entry.anchor())) {
      AnchorWriter.endTag(html, entry.anchor());
    } else {
      html.raw(">");
    }
    visit(definition.term().children());
    html.raw("</dt><dd class=\"CDLDescription\">");
    tight(definition.blocks());
    html.raw("</dd>");
  }

  @Override
  public void table(Markup node) {
    wrap("<div class=\"CTable\"><table>", node, "</table></div>\n");
  }

  @Override
  public void row(Markup node) {
    wrap("<tr>", node, "</tr>");
  }

  @Override
  public void cell(Markup node) {
    boolean header = node.kind() == Markup.Kind.HEADER_CELL;
    html.raw(header ? "<th" : "<td");
    if (node.columnSpan() > 1 || node.rowSpan() > 1) {
      html.raw(" colspan=\"").number(node.columnSpan());
      html.raw("\" rowspan=\"").number(node.rowSpan()).raw("\"");
    }
    if (node.alignment() != Markup.Alignment.NONE) {
      html.raw(" class=\"align-").raw(node.alignment().name().toLowerCase(Locale.ROOT)).raw("\"");
    }
    html.raw(">");
    tight(node.children());
    html.raw(header ? "</th>" : "</td>");
  }

  @Override
  public void aside(Markup node) {
    if (node.kind() == Markup.Kind.CAUTION) {
      wrap("<div class=\"CCaution\" role=\"note\">", node, "</div>\n");
    } else {
      wrap("<blockquote>", node, "</blockquote>\n");
    }
  }

  @Override
  public void styled(Markup node) {
    switch (node.kind()) {
      case BOLD -> wrap("<b>", node, "</b>");
      case ITALIC -> wrap("<i>", node, "</i>");
      case UNDERLINE -> wrap("<u>", node, "</u>");
      case STRIKETHROUGH -> wrap("<s>", node, "</s>");
      case SUBSCRIPT -> wrap("<sub>", node, "</sub>");
      case SUPERSCRIPT -> wrap("<sup>", node, "</sup>");
      case CODE -> wrap("<code>", node, "</code>");
      case LABEL -> wrap("<span class=\"CLabel\">", node, "</span>");
      default -> visit(node.children());
    }
  }

  @Override
  public void link(Markup node) {
    ResolvedTopic topic = node.topic().orElse(null);
    if (inLink || topic == null) {
      visit(node.children());
      return;
    }
    links.open(html, topic, node.anchor());
    endLink(node);
  }

  @Override
  public void pageLink(Markup node) {
    if (inLink) {
      visit(node.children());
      return;
    }
    html.raw("<a href=\"").markup(links.toPage(node.target()));
    html.raw(node.anchor().isEmpty() ? "" : "#" + PageLinks.encode(node.anchor()));
    html.raw("\" class=\"LFile\">");
    endLink(node);
  }

  @Override
  public void url(Markup node) {
    if (node.target().regionMatches(true, 0, "mailto:", 0, 7)) {
      email(node, node.target().substring(7));
    } else if (inLink || !Markup.isSafeUrl(node.target())) {
      visit(node.children());
    } else {
      html.raw("<a href=\"").text(node.target()).raw("\" class=\"LURL\">");
      endLink(node);
    }
  }

  @Override
  public void email(Markup node) {
    email(node, node.target());
  }

  /**
   * Writes an obfuscated e-mail link: the address is reversed and the label has hidden decoy text.
   * A script restores the link.
   */
  private void email(Markup node, String address) {
    inEmail = true;
    if (inLink) {
      visit(node.children());
    } else {
      String backwards = new StringBuilder(address.replace('@', ' ')).reverse().toString();
      html.raw("<a class=\"LEMail\" data-address=\"").text(backwards).raw("\">");
      endLink(node);
    }
    inEmail = false;
  }

  @Override
  public void imageLink(Markup node) {
    if (!inLink && pictures.openLink(node.target())) {
      endLink(node);
    } else {
      visit(node.children());
    }
  }

  private void endLink(Markup node) {
    inLink = true;
    visit(node.children());
    inLink = false;
    html.raw("</a>");
  }

  private void wrap(String start, Markup node, String end) {
    html.raw(start);
    visit(node.children());
    html.raw(end);
  }

  /** A lone paragraph needs no element of its own. */
  private void tight(List<Markup> blocks) {
    boolean lone = blocks.size() == 1 && blocks.get(0).kind() == Markup.Kind.PARAGRAPH;
    visit(lone ? blocks.get(0).children() : blocks);
  }
}
