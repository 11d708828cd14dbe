package dev.plaindoc.pdf;

import dev.plaindoc.api.math.TexException;
import dev.plaindoc.api.math.TexParser;
import dev.plaindoc.pdf.layout.Formula;
import dev.plaindoc.pdf.layout.Paragraph;
import dev.plaindoc.pdf.layout.Style;
import java.io.IOException;
import java.io.StringReader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Typesets the MathML of an equation. Lengths are shares of the size of the type.
 *
 * @param display whether fractions keep their size, and limits stand above and below
 */
record EquationTypesetter(Paragraph paragraph, Style style, boolean display) {
  /** The height of a fraction's line and of a minus sign. */
  private static final float AXIS = 0.3f;

  private static final float SMALLEST_SIZE = 4.5f;
  private static final String LARGE =
      "\u220F\u2210\u2211\u222B\u222C\u222D\u222E\u22C0\u22C1\u22C2\u22C3";

  /** The bold letters and digits among Unicode's mathematical alphabets. */
  private static final String BOLD =
      "[\\x{1D400}-\\x{1D433}\\x{1D468}-\\x{1D49B}\\x{1D6A8}-\\x{1D6E1}\\x{1D71C}-\\x{1D755}\\x{1D7CE}-\\x{1D7D7}]++";

  /** Adds an equation to the paragraph, and returns whether it could be read. */
  boolean add(String tex) {
    Element math;
    try {
      var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      String xml = TexParser.toMathMl(tex, display);
      math = parser.parse(new InputSource(new StringReader(xml))).getDocumentElement();
    } catch (TexException | SAXException | IOException | ParserConfigurationException unreadable) {
      return false;
    }
    List<Element> parts = children(math);
    boolean isRow =
        parts.size() == 1
            && parts.get(0).getTagName().equals("mrow")
            && !parts.get(0).hasAttributes();
    // A line may break between the parts of the outermost row.
    parts(isRow ? children(parts.get(0)) : parts).forEach(part -> paragraph.add(part, style));
    return true;
  }

  private static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }

  private float em(float share) {
    return share * style.size();
  }

  private EquationTypesetter smaller() {
    return new EquationTypesetter(
        paragraph, style.sized(Math.max(SMALLEST_SIZE, em(0.72f))), false);
  }

  private Formula child(Element parent, int index) {
    List<Element> children = children(parent);
    return index < children.size() ? set(children.get(index)) : new Formula(0);
  }

  private Formula set(Element node) {
    return switch (node.getTagName()) {
      case "mi", "mn", "mtext" -> word(node);
      case "mo" -> operator(node);
      case "mspace" -> new Formula(em(ems(node.getAttribute("width"))));
      case "mfrac" -> fraction(node);
      case "msqrt" -> root(row(node), new Formula(0));
      case "mroot" -> root(child(node, 0), smaller().child(node, 1));
      case "msub", "munder" -> scripts(node, 1, Integer.MAX_VALUE);
      case "msup", "mover" -> scripts(node, Integer.MAX_VALUE, 1);
      case "msubsup", "munderover" -> scripts(node, 1, 2);
      case "mtable" -> table(node);
      case "mpadded" -> new Formula(node.hasAttribute("width") ? 0 : row(node).width());
      case "mphantom" -> new Formula(row(node).width());
      default -> decorated(row(node), node.getAttribute("class"));
    };
  }

  private static float ems(String length) {
    return length.matches("\\d{1,2}(?:\\.\\d+)?em")
        ? Float.parseFloat(length.replace("em", ""))
        : 0.3f;
  }

  private Formula word(Element node) {
    String text = node.getTextContent();
    boolean variable =
        node.getTagName().equals("mi")
            && !node.hasAttribute("mathvariant")
            && text.length() == 1
            && Character.isLetter(text.charAt(0));
    boolean bold = text.matches(BOLD);
    return bold || !paragraph.canDraw(text)
        ? paragraph.formula(
            Normalizer.normalize(text, Normalizer.Form.NFKC),
            style.with(bold ? Style.BOLD : Style.BOLD | Style.ITALIC))
        : paragraph.formula(text, variable ? style.with(Style.ITALIC) : style);
  }

  private Formula operator(Element node) {
    String text = node.getTextContent();
    if (display && text.length() == 1 && LARGE.contains(text)) {
      Formula sign = paragraph.formula(text, style.sized(em(1.6f)));
      return new Formula(sign.width() + em(0.15f)).put(sign, 0, -em(0.2f));
    }
    // A brace that lies on its side is in few fonts.
    boolean lacking = text.matches("[\u23DE\u23DF]") && !paragraph.canDraw(text);
    Formula sign = paragraph.formula(lacking ? "\u2014" : text, style);
    if (text.startsWith("\u2032")) {
      return new Formula(0).put(sign, em(0.1f), -em(0.4f));
    }
    boolean tight = node.hasAttribute("lspace") || node.hasAttribute("form") || em(1) < 8;
    boolean trails = text.matches("[,;]");
    float space = tight || text.matches("[!./]") ? 0 : em(0.2f);
    return new Formula(sign.width() + 2 * space).put(sign, trails ? 0 : space, 0);
  }

  private Formula row(Element node) {
    Formula row = new Formula(0);
    parts(children(node)).forEach(part -> row.put(part, row.width(), 0));
    return row;
  }

  /** Brackets grow to the height of what stands beside them. */
  private List<Formula> parts(List<Element> nodes) {
    List<Formula> parts = new ArrayList<>(nodes.stream().map(this::set).toList());
    Formula all = new Formula(0);
    parts.forEach(part -> all.grow(0, part.ascent(), part.descent()));
    for (int i = 0; i < parts.size(); i++) {
      if (nodes.get(i).getAttribute("stretchy").equals("true")) {
        parts.set(i, parts.get(i).stretched(parts.get(i).width(), all.ascent(), all.descent()));
      }
    }
    return parts;
  }

  private Formula decorated(Formula row, String decoration) {
    Formula whole = new Formula(0).put(row, 0, 0);
    if (decoration.equals("overline") || decoration.equals("boxed")) {
      whole.rule(0, row.ascent() + em(0.1f), row.width(), style);
    }
    if (decoration.equals("underline") || decoration.equals("boxed")) {
      whole.rule(0, -row.descent(), row.width(), style);
    }
    return decoration.equals("cancel") ? whole.rule(0, em(AXIS), row.width(), style) : whole;
  }

  private Formula fraction(Element node) {
    EquationTypesetter inner =
        display ? new EquationTypesetter(paragraph, style, false) : smaller();
    Formula above = inner.child(node, 0);
    Formula below = inner.child(node, 1);
    float width = Math.max(above.width(), below.width()) + em(0.4f);
    Formula fraction =
        new Formula(width)
            .put(above, (width - above.width()) / 2, em(AXIS + 0.1f) + above.descent())
            .put(below, (width - below.width()) / 2, em(AXIS - 0.15f) - below.ascent());
    return node.hasAttribute("linethickness")
        ? fraction
        : fraction.rule(em(0.1f), em(AXIS), width - em(0.2f), style);
  }

  private Formula root(Formula inside, Formula index) {
    float top = inside.ascent() + em(0.15f);
    Formula sign = paragraph.formula("\u221A", style);
    float left = Math.max(0, index.width() - sign.width() / 2);
    float right = left + sign.width();
    // The sign itself stands on its baseline, and is a little taller than a letter.
    return new Formula(0)
        .put(index, 0, top - index.ascent() + em(0.1f))
        .put(
            sign.stretched(
                sign.width(), top * 0.95f, inside.descent() + (top + inside.descent()) * 0.2f),
            left,
            0)
        .put(inside, right + em(0.05f), 0)
        .rule(right - em(0.03f), top, inside.width() + em(0.15f), style);
  }

  /** Takes the positions of the lower and the upper script among the children. */
  private Formula scripts(Element node, int lower, int upper) {
    Formula base = child(node, 0);
    List<Element> parts = children(node);
    if (node.getAttribute("accent").equals("true") && parts.size() == 2) {
      return accent(base, parts.get(1), lower == 1);
    }
    Formula below = smaller().child(node, lower);
    Formula above = smaller().child(node, upper);
    boolean moves =
        !parts.isEmpty()
            && parts.get(0).getTagName().equals("mo")
            && (parts.get(0).hasAttribute("movablelimits")
                || LARGE.contains(parts.get(0).getTextContent()));
    if (node.getTagName().startsWith("ms") || (moves && !display)) {
      return new Formula(0)
          .put(base, 0, 0)
          .put(
              below,
              base.width(),
              below.width() == 0 ? 0 : -base.descent() - em(above.width() == 0 ? 0 : 0.08f))
          .put(above, base.width() + em(0.05f), base.ascent() - em(0.42f) + above.descent() / 2);
    }
    float width = Math.max(base.width(), Math.max(below.width(), above.width()));
    below = widened(below, parts, lower, width);
    above = widened(above, parts, upper, width);
    return new Formula(width)
        .put(base, (width - base.width()) / 2, 0)
        .put(below, (width - below.width()) / 2, -base.descent() - below.ascent())
        .put(above, (width - above.width()) / 2, base.ascent() + above.descent());
  }

  private static Formula widened(Formula script, List<Element> parts, int index, float width) {
    return index < parts.size() && parts.get(index).getAttribute("stretchy").equals("true")
        ? script.stretched(width, script.ascent(), script.descent())
        : script;
  }

  private Formula accent(Formula base, Element node, boolean under) {
    String text = node.getTextContent();
    boolean arrow = text.matches("[\u2190-\u21FF]");
    Formula mark = paragraph.formula(text, arrow ? smaller().style : style);
    if (node.getAttribute("stretchy").equals("true")) {
      mark = mark.stretched(base.width(), mark.ascent(), mark.descent());
    }
    // An accent is drawn at the height of a small letter's, and one that combines before its place.
    float raised = under ? -base.descent() - em(0.5f) : base.ascent() - em(arrow ? 0.15f : 0.65f);
    float x = mark.width() == 0 ? base.width() : (base.width() - mark.width()) / 2 + em(0.05f);
    return new Formula(0).put(base, 0, 0).put(mark, x, raised);
  }

  private Formula table(Element node) {
    EquationTypesetter inner =
        new EquationTypesetter(paragraph, style, display && node.hasAttribute("displaystyle"));
    List<List<Element>> rows = children(node).stream().map(EquationTypesetter::children).toList();
    List<List<Formula>> cells =
        rows.stream().map(row -> row.stream().map(inner::row).toList()).toList();
    float[] widths = new float[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<Formula> row : cells) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).width());
      }
    }
    boolean aligned = node.getAttribute("class").equals("aligned");
    Formula table = new Formula(0);
    for (int at = 0; at < rows.size(); at++) {
      Formula line = new Formula(0);
      float x = em(0.15f);
      for (int column = 0; column < rows.get(at).size(); column++) {
        Formula cell = cells.get(at).get(column);
        String side = rows.get(at).get(column).getAttribute("class");
        float share = side.equals("left") ? 0 : side.equals("right") ? 1 : 0.5f;
        line.put(cell, x + (widths[column] - cell.width()) * share, 0)
            .grow(x + widths[column] + em(0.15f), 0, 0);
        x += widths[column] + (aligned && column % 2 == 0 ? 0 : em(0.9f));
      }
      table.put(line, 0, -table.descent() - line.ascent() - (at == 0 ? 0 : em(0.3f)));
    }
    return new Formula(0).put(table, 0, table.descent() / 2 + em(AXIS));
  }
}
