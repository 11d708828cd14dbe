package dev.plaindoc.api.math;

import dev.plaindoc.api.math.TexSymbols.Role;
import dev.plaindoc.api.math.TexSymbols.Symbol;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One element of MathML.
 *
 * @param role how it is spaced from its neighbours
 * @param stacks whether its scripts stand above and below it
 */
record MathElement(String xml, Role role, boolean stacks) {
  static final MathElement EMPTY = ordinary("<mrow></mrow>");
  static final String THIN_SPACE = "0.1667";

  static MathElement ordinary(String xml) {
    return new MathElement(xml, Role.LETTER, false);
  }

  /** Returns an element around others. Its attributes may follow its name. */
  static MathElement of(String tag, MathElement... children) {
    return ordinary(
        element(tag, Stream.of(children).map(MathElement::xml).collect(Collectors.joining())));
  }

  /** Returns an element that holds a text. */
  static MathElement text(String tag, String text) {
    return ordinary(
        element(tag, text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")));
  }

  private static String element(String tag, String content) {
    return "<" + tag + ">" + content + "</" + tag.split(" ", 2)[0] + ">";
  }

  static MathElement space(String ems) {
    return of("mspace width=\"" + ems + "em\"").as(Role.SPACE);
  }

  /** Returns a symbol that takes no argument. */
  static MathElement of(Symbol symbol, Alphabet alphabet) {
    String text = symbol.text();
    String upright = "mi mathvariant=\"normal\"";
    MathElement atom =
        switch (symbol.role()) {
          case LETTER -> text(alphabet == Alphabet.ROMAN ? upright : "mi", alphabet.apply(text));
          case UPRIGHT -> text(upright, alphabet.apply(text));
          case FENCE, OPEN, CLOSE -> text("mo stretchy=\"false\" lspace=\"0\" rspace=\"0\"", text);
          case FUNCTION -> text(text.length() == 1 ? upright : "mi", text);
          case LIMIT -> text("mo movablelimits=\"true\" lspace=\"0\" rspace=\"0\"", text);
          case RELATION -> text(text.charAt(0) < '\u2190' ? "mo" : "mo stretchy=\"false\"", text);
          case SPACE -> space(text);
          default -> text("mo", text);
        };
    return new MathElement(
        atom.xml, symbol.role(), symbol.role() == Role.LIMIT || symbol.role() == Role.LARGE);
  }

  MathElement as(Role other) {
    return new MathElement(xml, other, stacks);
  }

  /** Returns atoms as one element, with the spaces that TeX puts around the names of functions. */
  static MathElement row(List<MathElement> atoms) {
    if (atoms.size() == 1) {
      return atoms.get(0);
    }
    StringBuilder xml = new StringBuilder();
    MathElement before = null;
    for (MathElement atom : atoms) {
      boolean apart =
          before != null
              && (atom.isNamed()
                  ? before.endsOperand() || before.isNamed()
                  : before.isNamed() && atom.isOrdinary());
      boolean sign = atom.role == Role.BINARY && before != null && !before.endsOperand();
      xml.append(apart ? space(THIN_SPACE).xml : "");
      xml.append(
          sign && atom.xml.startsWith("<mo>")
              ? "<mo form=\"prefix\">" + atom.xml.substring("<mo>".length())
              : atom.xml);
      before = atom.role == Role.SPACE ? before : atom;
    }
    return ordinary(element("mrow", xml.toString()));
  }

  private boolean isNamed() {
    return role == Role.FUNCTION || role == Role.LIMIT;
  }

  private boolean isOrdinary() {
    return role == Role.LETTER || role == Role.UPRIGHT || role == Role.FENCE;
  }

  private boolean endsOperand() {
    return isOrdinary() || role == Role.CLOSE;
  }

  /** Returns a row between brackets that grow with it. An empty bracket is left out. */
  static MathElement fenced(String open, MathElement inside, String close) {
    return of("mrow", bracket(open, "prefix"), inside, bracket(close, "postfix"));
  }

  static MathElement bracket(String symbol, String form) {
    return symbol.isEmpty()
        ? ordinary("")
        : text("mo stretchy=\"true\" form=\"" + form + "\"", symbol);
  }
}
