package dev.plaindoc.html.markup;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import uk.ac.ed.ph.snuggletex.DOMOutputOptions;
import uk.ac.ed.ph.snuggletex.SnuggleEngine;
import uk.ac.ed.ph.snuggletex.SnuggleInput;
import uk.ac.ed.ph.snuggletex.SnuggleSession;
import uk.ac.ed.ph.snuggletex.utilities.MessageFormatter;

/**
 * Turns TeX into MathML, which browsers draw without scripts or fonts. SnuggleTeX can be told to
 * make any element, so only known elements and attributes are copied from its result.
 */
final class Equations {
  private static final int LONGEST = 10_000;
  private static final Set<String> ELEMENTS =
      Set.of(
          "mi",
          "mn",
          "mo",
          "mtext",
          "mspace",
          "mrow",
          "mfrac",
          "msqrt",
          "mroot",
          "mstyle",
          "mpadded",
          "mphantom",
          "msub",
          "msup",
          "msubsup",
          "munder",
          "mover",
          "munderover",
          "mtable",
          "mtr",
          "mtd");
  private static final List<String> ATTRIBUTES =
      List.of(
          "accent",
          "accentunder",
          "displaystyle",
          "linethickness",
          "mathvariant",
          "stretchy",
          "width");

  private Equations() {}

  /** Writes an equation and returns nothing, or writes nothing and returns what is wrong. */
  static Optional<String> write(Html html, String tex, boolean block) {
    if (tex.length() > LONGEST) {
      return Optional.of("it is longer than " + LONGEST + " characters");
    }
    // SnuggleTeX would expand a macro that calls itself for ever.
    if (tex.contains("newcommand") || tex.contains("newenvironment")) {
      return Optional.of("it defines a command");
    }
    try {
      SnuggleSession session = new SnuggleEngine().createSession();
      session.parseInput(
          new SnuggleInput(
              definitions(tex) + (block ? "\\[" + tex + "\n\\]" : "\\(" + tex + "\n\\)")));
      DOMOutputOptions options = new DOMOutputOptions();
      options.setMathVariantMapping(true);
      NodeList result = session.buildDOMSubtree(options);
      if (!session.getErrors().isEmpty()) {
        return Optional.of(MessageFormatter.getErrorMessage(session.getErrors().get(0)));
      }
      if (result == null
          || result.getLength() != 1
          || !"math".equals(result.item(0).getLocalName())) {
        return Optional.of("it is not one equation");
      }
      Html math = new Html(256).raw(block ? "<math display=\"block\">" : "<math>");
      children(math, result.item(0));
      html.markup(math.raw("</math>").toString());
      return Optional.empty();
    } catch (IOException | RuntimeException | StackOverflowError e) {
      return Optional.of("it is too complex");
    }
  }

  private static String definitions(String tex) throws IOException {
    StringBuilder definitions = new StringBuilder();
    for (String line : Resources.text("equations.tex").lines().toList()) {
      if (!line.startsWith("%")
          && tex.contains(line.substring(line.indexOf('{') + 1, line.indexOf('}')))) {
        definitions.append(line);
      }
    }
    return definitions.toString();
  }

  private static void children(Html html, Node parent) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        element(html, element);
      } else if (node.getNodeType() == Node.TEXT_NODE) {
        String text = node.getNodeValue();
        html.text(text.equals("-") ? "\u2212" : text);
      }
    }
  }

  private static void element(Html html, Element element) {
    String name = requireNonNullElse(element.getLocalName(), "");
    if (name.equals("mfenced")) {
      fenced(html, element);
      return;
    }
    String tag = ELEMENTS.contains(name) ? name : "mrow";
    html.raw("<").raw(tag);
    for (String attribute : ATTRIBUTES) {
      if (element.hasAttribute(attribute)) {
        html.raw(" ").raw(attribute).raw("=\"").text(element.getAttribute(attribute)).raw("\"");
      }
    }
    children(html.raw(">"), element);
    html.raw("</").raw(tag).raw(">");
  }

  /** Browsers have dropped this element, so its brackets and commas are written out. */
  private static void fenced(Html html, Element fenced) {
    html.raw("<mrow><mo>").text(fenced.getAttribute("open")).raw("</mo>");
    for (Node node = fenced.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        element(html.raw(node.getPreviousSibling() == null ? "" : "<mo>,</mo>"), element);
      }
    }
    html.raw("<mo>").text(fenced.getAttribute("close")).raw("</mo></mrow>");
  }
}
