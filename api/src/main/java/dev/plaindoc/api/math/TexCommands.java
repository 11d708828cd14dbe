package dev.plaindoc.api.math;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.math.TexSymbols.Role;
import dev.plaindoc.api.math.TexSymbols.Symbol;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The commands that take arguments. */
final class TexCommands {
  private static final Pattern BIG = Pattern.compile("\\\\([bB]igg?)([lrm]?)");
  private static final Pattern LENGTH =
      Pattern.compile("\\*? *\\{? *-?[\\d.]+ *(?:em|ex|mu|pt|px|mm|cm|in)(?: *})?");

  private final TexParser parser;
  private final TexScanner tex;

  TexCommands(TexParser parser, TexScanner tex) {
    this.parser = parser;
    this.tex = tex;
  }

  /** Reads the arguments of a command. One that shows nothing gives an atom with no element. */
  MathElement read(String command) throws TexException {
    return switch (command.substring(1)) {
      case "frac", "dfrac", "tfrac", "cfrac", "binom", "dbinom", "tbinom" ->
          fraction(command, parser.argument(), parser.argument());
      case "sqrt" -> root();
      case "left" -> fenced();
      case "begin" -> new Environments(parser, tex).read(tex.rawArgument());
      case "substack" -> new Environments(parser, tex).stack();
      case "operatorname" -> operator();
      case "mathop" -> new MathElement(parser.argument().xml(), Role.FUNCTION, true);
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
          MathElement.ordinary(parser.argument().xml());
      case "overset", "stackrel" -> stacked("mover");
      case "underset" -> stacked("munder");
      case "overbrace" -> brace("mover", "\u23DE");
      case "underbrace" -> brace("munder", "\u23DF");
      case "boxed", "overline", "underline", "cancel" ->
          MathElement.of("mrow class=\"" + command.substring(1) + "\"", parser.argument());
      case "phantom" -> MathElement.of("mphantom", parser.argument());
      case "vphantom" ->
          MathElement.of("mpadded width=\"0\"", MathElement.of("mphantom", parser.argument()));
      case "hphantom" ->
          MathElement.of(
              "mpadded height=\"0\" depth=\"0\"", MathElement.of("mphantom", parser.argument()));
      case "textcolor" -> MathElement.of("mstyle " + color(tex.rawArgument()), parser.argument());
      case "not" -> negated();
      case "bmod", "mod" -> spaced(MathElement.text("mi", "mod"), "0.2778", Role.BINARY);
      case "pmod" -> aside("(mod\u00A0", parser.argument());
      case "tag" -> {
        tex.take("*");
        yield aside("(", text(tex.rawArgument(), Alphabet.ROMAN));
      }
      case "hspace", "kern", "mkern", "hskip", "mskip" -> space(command);
      case "label" -> {
        tex.rawArgument();
        yield MathElement.ordinary("");
      }
      case "nonumber", "notag", "hline", "strut", "mathstrut", "allowbreak", "limits", "nolimits" ->
          MathElement.ordinary("");
      case "newcommand", "renewcommand", "def", "newenvironment", "DeclareMathOperator" ->
          throw new TexException("it defines a command");
      default -> other(command);
    };
  }

  private MathElement other(String command) throws TexException {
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
    return MathElement.text(tag, delimiter()).as(big.group(2).equals("l") ? Role.OPEN : Role.CLOSE);
  }

  /** Reads what an accent stands on, or what stands on an arrow. */
  MathElement decorated(Symbol symbol) throws TexException {
    MathElement mark =
        MathElement.text("mo stretchy=\"" + (symbol.role() != Role.ACCENT) + "\"", symbol.text());
    if (symbol.role() != Role.ARROW) {
      boolean small = symbol.text().equals("\u2192") && symbol.role() == Role.ACCENT;
      return MathElement.of(
          "mover accent=\"true\"",
          parser.argument(),
          small ? MathElement.of("mstyle mathsize=\"70%\"", mark) : mark);
    }
    MathElement below = requireNonNullElse(parser.option(), MathElement.EMPTY);
    return MathElement.of("munderover", mark, below, spaced(parser.argument(), "0.4", Role.LETTER))
        .as(Role.RELATION);
  }

  static MathElement fraction(String command, MathElement above, MathElement below) {
    boolean binomial = command.endsWith("binom") || command.equals("\\choose");
    MathElement bare =
        MathElement.of(
            binomial || command.equals("\\atop") ? "mfrac linethickness=\"0\"" : "mfrac",
            above,
            below);
    MathElement whole = binomial ? MathElement.fenced("(", bare, ")") : bare;
    boolean sized = command.matches("\\\\[dtc](?:frac|binom)");
    return sized
        ? MathElement.of(
            "mstyle scriptlevel=\"0\" displaystyle=\"" + !command.startsWith("\\t") + "\"", whole)
        : whole;
  }

  static String color(String name) throws TexException {
    if (!name.matches("[a-zA-Z]+|#\\p{XDigit}{3,8}")) {
      throw new TexException(name + " is no colour");
    }
    return "mathcolor=\"" + name + "\"";
  }

  private MathElement root() throws TexException {
    MathElement index = parser.option();
    return index == null
        ? MathElement.of("msqrt", parser.argument())
        : MathElement.of("mroot", parser.argument(), index);
  }

  private MathElement fenced() throws TexException {
    List<MathElement> parts = new ArrayList<>(List.of(MathElement.bracket(delimiter(), "prefix")));
    parts.add(MathElement.row(parser.atoms("")));
    while (tex.take("\\middle")) {
      parts.add(MathElement.bracket(delimiter(), "infix"));
      parts.add(MathElement.row(parser.atoms("")));
    }
    tex.expect("\\right");
    parts.add(MathElement.bracket(delimiter(), "postfix"));
    return MathElement.of("mrow", parts.toArray(MathElement[]::new)).as(Role.CLOSE);
  }

  private String delimiter() throws TexException {
    String token = tex.next();
    Symbol symbol = token.isEmpty() ? null : TexSymbols.of(token);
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

  private MathElement operator() throws TexException {
    Role role = tex.take("*") ? Role.LIMIT : Role.FUNCTION;
    String name =
        tex.rawArgument().replaceAll("\\\\[,;: ]", "\u2009").replaceAll("\\\\[a-z]+|[{} \\\\]", "");
    return MathElement.of(new Symbol(role, name), Alphabet.USUAL);
  }

  private static MathElement spaced(MathElement atom, String ems, Role role) {
    return MathElement.of("mrow", MathElement.space(ems), atom, MathElement.space(ems)).as(role);
  }

  private static MathElement aside(String opening, MathElement content) {
    return MathElement.of(
        "mrow",
        MathElement.space("0.6"),
        MathElement.text("mtext", opening),
        content,
        MathElement.text("mtext", ")"));
  }

  private MathElement stacked(String tag) throws TexException {
    MathElement script = parser.argument();
    MathElement base = parser.argument();
    return MathElement.of(tag, base, script)
        .as(base.xml().startsWith("<mo") ? Role.RELATION : Role.LETTER);
  }

  private MathElement brace(String tag, String symbol) throws TexException {
    MathElement braced =
        MathElement.of(tag, parser.argument(), MathElement.text("mo stretchy=\"true\"", symbol));
    return new MathElement(braced.xml(), Role.LETTER, true);
  }

  private MathElement negated() throws TexException {
    String token = tex.next();
    Symbol symbol = token.isEmpty() ? null : TexSymbols.of(token);
    if (symbol == null) {
      throw new TexException("\\not stands before no symbol");
    }
    return MathElement.text(
            "mo", Normalizer.normalize(symbol.text() + "\u0338", Normalizer.Form.NFC))
        .as(Role.RELATION);
  }

  private MathElement space(String command) throws TexException {
    String length = tex.match(LENGTH).replaceAll("[*{} ]", "");
    if (length.isEmpty()) {
      throw new TexException(command + " has no length");
    }
    String width = length.endsWith("mu") ? MathElement.THIN_SPACE + "em" : length;
    return MathElement.of("mspace width=\"" + (length.startsWith("-") ? "0" : width) + "\"")
        .as(Role.SPACE);
  }

  /** Dollar signs in a text enclose an equation. */
  private MathElement text(String raw, Alphabet alphabet) throws TexException {
    List<MathElement> parts = new ArrayList<>();
    String[] pieces = raw.split("(?<!\\\\)\\$", -1);
    for (int i = 0; i < pieces.length; i++) {
      String words =
          pieces[i]
              .replaceAll("(?<!\\\\)[{}]", "")
              .replaceAll("\\\\[,;: ]|[\\s~]+", "\u00A0")
              .replaceAll("\\\\(\\p{Punct})", "$1");
      parts.add(
          i % 2 == 0 ? MathElement.text("mtext", alphabet.apply(words)) : parser.nested(pieces[i]));
    }
    return MathElement.ordinary(MathElement.row(parts).xml());
  }
}
