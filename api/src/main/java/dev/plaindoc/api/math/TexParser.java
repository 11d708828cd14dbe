package dev.plaindoc.api.math;

import dev.plaindoc.api.math.TexSymbols.Role;
import dev.plaindoc.api.math.TexSymbols.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parses one equation: its groups, scripts and symbols. The input cannot inject elements or
 * attributes.
 */
public final class TexParser {
  private static final int LONGEST = 10_000;
  private static final int DEEPEST = 100;
  private static final Set<String> ENDS_OF_GROUP =
      Set.of("", "}", "&", "\\\\", "\\cr", "\\end", "\\right", "\\middle");

  private final TexScanner tex;
  private Alphabet alphabet = Alphabet.USUAL;
  private int depth;

  private TexParser(String tex, int depth) {
    this.tex = new TexScanner(tex);
    this.depth = depth;
  }

  /**
   * Returns a {@code math} element.
   *
   * @param block whether it is a display equation
   */
  public static String toMathMl(String tex, boolean block) throws TexException {
    if (tex.length() > LONGEST) {
      throw new TexException("it is longer than " + LONGEST + " characters");
    }
    return MathElement.of(block ? "math display=\"block\"" : "math", new TexParser(tex, 0).whole())
        .xml();
  }

  private MathElement whole() throws TexException {
    MathElement equation = new Environments(this, tex).lines();
    if (!tex.peek().isEmpty()) {
      throw new TexException(tex.peek() + " closes nothing");
    }
    return equation;
  }

  /** Reads an equation that stands within a text. */
  MathElement nested(String inner) throws TexException {
    return new TexParser(inner, depth).whole();
  }

  /** Reads up to the end of a group or a cell, or up to another token. */
  List<MathElement> atoms(String end) throws TexException {
    descend();
    Alphabet outer = alphabet;
    List<MathElement> atoms = new ArrayList<>();
    while (!ENDS_OF_GROUP.contains(tex.peek()) && !tex.peek().equals(end)) {
      Alphabet switched = Alphabet.ofSwitch(tex.peek());
      String style = style();
      if (switched != null) {
        tex.next();
        alphabet = switched;
      } else if (!style.isEmpty()) {
        atoms.add(MathElement.of("mstyle " + style, MathElement.row(atoms(end))));
      } else if (Set.of("\\over", "\\atop", "\\choose").contains(tex.peek())) {
        MathElement fraction =
            TexCommands.fraction(tex.next(), MathElement.row(atoms), MathElement.row(atoms(end)));
        atoms = new ArrayList<>(List.of(fraction));
      } else {
        MathElement atom = scripted();
        if (!atom.xml().isEmpty()) {
          atoms.add(atom);
        }
      }
    }
    alphabet = outer;
    depth--;
    return atoms;
  }

  private void descend() throws TexException {
    if (++depth > DEEPEST) {
      throw new TexException("it is nested too deeply");
    }
  }

  /** Takes a command that styles the rest of its group, and returns the attributes for that. */
  private String style() throws TexException {
    if (tex.take("\\color")) {
      return TexCommands.color(tex.rawArgument());
    }
    int level =
        List.of("\\displaystyle", "\\textstyle", "\\scriptstyle", "\\scriptscriptstyle")
            .indexOf(tex.peek());
    if (level < 0) {
      return "";
    }
    tex.next();
    return "displaystyle=\"" + (level == 0) + "\" scriptlevel=\"" + Math.max(0, level - 1) + "\"";
  }

  private MathElement scripted() throws TexException {
    MathElement base = Set.of("^", "_", "'").contains(tex.peek()) ? MathElement.EMPTY : atom(true);
    boolean stacks = base.stacks();
    if (tex.take("\\limits")) {
      stacks = true;
      base =
          new MathElement(
              base.xml()
                  .replaceFirst("^<mo( movablelimits=\"true\")?", "<mo movablelimits=\"false\""),
              base.role(),
              true);
    }
    stacks &= !tex.take("\\nolimits");
    MathElement below = null;
    List<MathElement> above = new ArrayList<>();
    while (true) {
      if (tex.take("'")) {
        above.add(MathElement.text("mo lspace=\"0\" rspace=\"0\"", "\u2032"));
      } else if (tex.take("^")) {
        above.add(argument());
      } else if (below == null && tex.take("_")) {
        below = argument();
      } else {
        return withScripts(base, stacks, below, above.isEmpty() ? null : MathElement.row(above));
      }
    }
  }

  private static MathElement withScripts(
      MathElement bare, boolean stacks, @Nullable MathElement below, @Nullable MathElement above) {
    MathElement base = bare.xml().isEmpty() ? MathElement.EMPTY : bare;
    if (below == null) {
      return above == null
          ? bare
          : MathElement.of(stacks ? "mover" : "msup", base, above).as(base.role());
    }
    return (above == null
            ? MathElement.of(stacks ? "munder" : "msub", base, below)
            : MathElement.of(stacks ? "munderover" : "msubsup", base, below, above))
        .as(base.role());
  }

  /** Reads a group or a single token, so that {@code \frac12} has two. */
  MathElement argument() throws TexException {
    if (ENDS_OF_GROUP.contains(tex.peek())) {
      throw new TexException("an argument is missing");
    }
    descend();
    MathElement argument = atom(false);
    depth--;
    return argument.xml().isEmpty() ? MathElement.EMPTY : argument;
  }

  /** Reads an argument in square brackets, if one comes next. */
  @Nullable MathElement option() throws TexException {
    if (!tex.take("[")) {
      return null;
    }
    MathElement option = MathElement.row(atoms("]"));
    tex.expect("]");
    return option;
  }

  private MathElement atom(boolean wholeNumber) throws TexException {
    String token = tex.next();
    if (token.equals("{")) {
      MathElement group = MathElement.row(atoms(""));
      tex.expect("}");
      return MathElement.ordinary(group.xml());
    }
    if (Character.isDigit(token.charAt(0))) {
      return MathElement.text(
          "mn", alphabet.apply(token + (wholeNumber ? tex.restOfNumber() : "")));
    }
    Alphabet inner = Alphabet.ofArgument(token);
    if (inner != null) {
      Alphabet outer = alphabet;
      alphabet = inner;
      MathElement argument = argument();
      alphabet = outer;
      return argument;
    }
    Symbol symbol = TexSymbols.of(token);
    TexCommands commands = new TexCommands(this, tex);
    return symbol == null
        ? commands.read(token)
        : symbol.role().compareTo(Role.ACCENT) >= 0
            ? commands.decorated(symbol)
            : MathElement.of(symbol, alphabet);
  }
}
