package dev.plaindoc.html.math;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.html.math.Symbols.Role;
import dev.plaindoc.html.math.Symbols.Symbol;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The commands that take arguments. */
final class Commands {
  private static final Pattern BIG = Pattern.compile("\\\\([bB]igg?)([lrm]?)");
  private static final Pattern LENGTH =
      Pattern.compile("\\*? *\\{? *-?[\\d.]+ *(?:em|ex|mu|pt|px|mm|cm|in)(?: *})?");

  private final TexParser parser;
  private final TexScanner tex;

  Commands(TexParser parser, TexScanner tex) {
    this.parser = parser;
    this.tex = tex;
  }

  /** Reads the arguments of a command. One that shows nothing gives an atom with no element. */
  Atom read(String command) throws TexException {
    return switch (command.substring(1)) {
      case "frac", "dfrac", "tfrac", "cfrac", "binom", "dbinom", "tbinom" ->
          fraction(command, parser.argument(), parser.argument());
      case "sqrt" -> root();
      case "left" -> fenced();
      case "begin" -> new Environments(parser, tex).read(tex.rawArgument());
      case "substack" -> new Environments(parser, tex).stack();
      case "operatorname" -> operator();
      case "mathop" -> new Atom(parser.argument().xml(), Role.FUNCTION, true);
      case "mathbin" -> spaced(parser.argument(), "0.2222", Role.BINARY);
      case "mathrel" -> spaced(parser.argument(), "0.2778", Role.RELATION);
      case "mathord",
          "mathopen",
          "mathclose",
          "mathinner",
          "mathpunct",
          "smash",
          "ensuremath",
          "mathclap" ->
          Atom.ordinary(parser.argument().xml());
      case "overset", "stackrel" -> stacked("mover");
      case "underset" -> stacked("munder");
      case "overbrace" -> brace("mover", "\u23DE");
      case "underbrace" -> brace("munder", "\u23DF");
      case "boxed", "overline", "underline", "cancel" ->
          Atom.of("mrow class=\"" + command.substring(1) + "\"", parser.argument());
      case "phantom" -> Atom.of("mphantom", parser.argument());
      case "vphantom" -> Atom.of("mpadded width=\"0\"", Atom.of("mphantom", parser.argument()));
      case "hphantom" ->
          Atom.of("mpadded height=\"0\" depth=\"0\"", Atom.of("mphantom", parser.argument()));
      case "textcolor" -> Atom.of("mstyle " + color(tex.rawArgument()), parser.argument());
      case "not" -> negated();
      case "bmod", "mod" -> spaced(Atom.text("mi", "mod"), "0.2778", Role.BINARY);
      case "pmod" -> aside("(mod\u00A0", parser.argument());
      case "tag" -> {
        tex.take("*");
        yield aside("(", text(tex.rawArgument(), Alphabet.ROMAN));
      }
      case "hspace", "kern", "mkern", "hskip", "mskip" -> space(command);
      case "label" -> {
        tex.rawArgument();
        yield Atom.ordinary("");
      }
      case "nonumber", "notag", "hline", "strut", "mathstrut", "allowbreak", "limits", "nolimits" ->
          Atom.ordinary("");
      case "newcommand", "renewcommand", "def", "newenvironment", "DeclareMathOperator" ->
          throw new TexException("it defines a command");
      default -> other(command);
    };
  }

  private Atom other(String command) throws TexException {
    Alphabet alphabet = Alphabet.ofText(command);
    if (alphabet != null) {
      return text(tex.rawArgument(), alphabet);
    }
    Matcher big = BIG.matcher(command);
    if (!big.matches()) {
      throw new TexException("the command " + command + " is unknown");
    }
    String size =
        List.of("1.2em", "1.8em", "2.4em", "3em")
            .get(List.of("big", "Big", "bigg", "Bigg").indexOf(big.group(1)));
    String tag =
        "mo stretchy=\"true\" symmetric=\"true\" lspace=\"0\" rspace=\"0\" minsize=\""
            + size
            + "\" maxsize=\""
            + size
            + "\"";
    return Atom.text(tag, delimiter()).as(big.group(2).equals("l") ? Role.OPEN : Role.CLOSE);
  }

  /** Reads what an accent stands on, or what stands on an arrow. */
  Atom decorated(Symbol symbol) throws TexException {
    Atom mark = Atom.text("mo stretchy=\"" + (symbol.role() != Role.ACCENT) + "\"", symbol.text());
    if (symbol.role() != Role.ARROW) {
      boolean small = symbol.text().equals("\u2192") && symbol.role() == Role.ACCENT;
      return Atom.of(
          "mover accent=\"true\"",
          parser.argument(),
          small ? Atom.of("mstyle mathsize=\"70%\"", mark) : mark);
    }
    Atom below = requireNonNullElse(parser.option(), Atom.EMPTY);
    return Atom.of("munderover", mark, below, spaced(parser.argument(), "0.4", Role.LETTER))
        .as(Role.RELATION);
  }

  static Atom fraction(String command, Atom above, Atom below) {
    boolean binomial = command.endsWith("binom") || command.equals("\\choose");
    Atom bare =
        Atom.of(
            binomial || command.equals("\\atop") ? "mfrac linethickness=\"0\"" : "mfrac",
            above,
            below);
    Atom whole = binomial ? Atom.fenced("(", bare, ")") : bare;
    boolean sized = command.matches("\\\\[dtc](?:frac|binom)");
    return sized
        ? Atom.of(
            "mstyle scriptlevel=\"0\" displaystyle=\"" + !command.startsWith("\\t") + "\"", whole)
        : whole;
  }

  static String color(String name) throws TexException {
    if (!name.matches("[a-zA-Z]+|#\\p{XDigit}{3,8}")) {
      throw new TexException(name + " is no colour");
    }
    return "mathcolor=\"" + name + "\"";
  }

  private Atom root() throws TexException {
    Atom index = parser.option();
    return index == null
        ? Atom.of("msqrt", parser.argument())
        : Atom.of("mroot", parser.argument(), index);
  }

  private Atom fenced() throws TexException {
    List<Atom> parts = new ArrayList<>(List.of(Atom.bracket(delimiter(), "prefix")));
    parts.add(Atom.row(parser.atoms("")));
    while (tex.take("\\middle")) {
      parts.add(Atom.bracket(delimiter(), "infix"));
      parts.add(Atom.row(parser.atoms("")));
    }
    tex.expect("\\right");
    parts.add(Atom.bracket(delimiter(), "postfix"));
    return Atom.of("mrow", parts.toArray(Atom[]::new)).as(Role.CLOSE);
  }

  private String delimiter() throws TexException {
    String token = tex.next();
    Symbol symbol = token.isEmpty() ? null : Symbols.of(token);
    if (symbol == null) {
      throw new TexException("a bracket is missing");
    }
    return switch (token) {
      case "." -> "";
      case "<" -> "\u27E8";
      case ">" -> "\u27E9";
      default -> symbol.text();
    };
  }

  private Atom operator() throws TexException {
    Role role = tex.take("*") ? Role.LIMIT : Role.FUNCTION;
    String name =
        tex.rawArgument().replaceAll("\\\\[,;: ]", "\u2009").replaceAll("\\\\[a-z]+|[{} \\\\]", "");
    return Atom.of(new Symbol(role, name), Alphabet.USUAL);
  }

  private static Atom spaced(Atom atom, String ems, Role role) {
    return Atom.of("mrow", Atom.space(ems), atom, Atom.space(ems)).as(role);
  }

  private static Atom aside(String opening, Atom content) {
    return Atom.of(
        "mrow", Atom.space("0.6"), Atom.text("mtext", opening), content, Atom.text("mtext", ")"));
  }

  private Atom stacked(String tag) throws TexException {
    Atom script = parser.argument();
    Atom base = parser.argument();
    return Atom.of(tag, base, script)
        .as(base.xml().startsWith("<mo") ? Role.RELATION : Role.LETTER);
  }

  private Atom brace(String tag, String symbol) throws TexException {
    Atom braced = Atom.of(tag, parser.argument(), Atom.text("mo stretchy=\"true\"", symbol));
    return new Atom(braced.xml(), Role.LETTER, true);
  }

  private Atom negated() throws TexException {
    String token = tex.next();
    Symbol symbol = token.isEmpty() ? null : Symbols.of(token);
    if (symbol == null) {
      throw new TexException("\\not stands before no symbol");
    }
    return Atom.text("mo", Normalizer.normalize(symbol.text() + "\u0338", Normalizer.Form.NFC))
        .as(Role.RELATION);
  }

  private Atom space(String command) throws TexException {
    String length = tex.match(LENGTH).replaceAll("[*{} ]", "");
    if (length.isEmpty()) {
      throw new TexException(command + " has no length");
    }
    String width = length.endsWith("mu") ? Atom.THIN_SPACE + "em" : length;
    return Atom.of("mspace width=\"" + (length.startsWith("-") ? "0" : width) + "\"")
        .as(Role.SPACE);
  }

  /** Dollar signs in a text enclose an equation. */
  private Atom text(String raw, Alphabet alphabet) throws TexException {
    List<Atom> parts = new ArrayList<>();
    String[] pieces = raw.split("(?<!\\\\)\\$", -1);
    for (int i = 0; i < pieces.length; i++) {
      String words =
          pieces[i]
              .replaceAll("(?<!\\\\)[{}]", "")
              .replaceAll("\\\\[,;: ]|[\\s~]+", "\u00A0")
              .replaceAll("\\\\(\\p{Punct})", "$1");
      parts.add(i % 2 == 0 ? Atom.text("mtext", alphabet.apply(words)) : parser.nested(pieces[i]));
    }
    return Atom.ordinary(Atom.row(parts).xml());
  }
}
