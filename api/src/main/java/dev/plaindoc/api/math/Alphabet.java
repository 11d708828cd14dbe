package dev.plaindoc.api.math;

import org.jspecify.annotations.Nullable;

/**
 * The fonts of equations. MathML Core has no attribute for them, so letters change to Unicode's.
 */
enum Alphabet {
  /** Italic letters and upright digits, as the browser draws them by itself. */
  USUAL(0, 0, 0, ""),
  ROMAN(0, 0, 0, ""),
  BOLD(0x1D400, 0x1D7CE, 0x1D6A8, ""),
  ITALIC(0x1D434, 0, 0x1D6E2, "hℎ"),
  BOLD_ITALIC(0x1D468, 0x1D7CE, 0x1D71C, ""),
  SCRIPT(0x1D49C, 0, 0, "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ"),
  FRAKTUR(0x1D504, 0, 0, "CℭHℌIℑRℜZℨ"),
  DOUBLE_STRUCK(0x1D538, 0x1D7D8, 0, "CℂHℍNℕPℙQℚRℝZℤ"),
  SANS_SERIF(0x1D5A0, 0x1D7E2, 0, ""),
  MONOSPACE(0x1D670, 0x1D7F6, 0, "");

  private static final int LATIN_LETTERS = 26;

  /** Each mathematical Greek alphabet has its letters in this order. */
  private static final String GREEK = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";

  private final int firstLetter;
  private final int firstDigit;
  private final int firstGreek;

  /**
   * The letters that Unicode encodes outside the mathematical block, each followed by that form.
   */
  private final String elsewhere;

  Alphabet(int firstLetter, int firstDigit, int firstGreek, String elsewhere) {
    this.firstLetter = firstLetter;
    this.firstDigit = firstDigit;
    this.firstGreek = firstGreek;
    this.elsewhere = elsewhere;
  }

  /** Returns the alphabet that a command gives its argument, if it is such a command. */
  static @Nullable Alphabet ofArgument(String command) {
    return switch (command) {
      case "\\mathnormal" -> USUAL;
      case "\\mathrm", "\\mathup" -> ROMAN;
      case "\\mathbf", "\\bold" -> BOLD;
      case "\\mathit" -> ITALIC;
      case "\\boldsymbol", "\\bm", "\\pmb" -> BOLD_ITALIC;
      case "\\mathcal", "\\mathscr" -> SCRIPT;
      case "\\mathfrak" -> FRAKTUR;
      case "\\mathbb", "\\Bbb" -> DOUBLE_STRUCK;
      case "\\mathsf" -> SANS_SERIF;
      case "\\mathtt" -> MONOSPACE;
      default -> null;
    };
  }

  /** Returns the alphabet that a command such as {@code \bf} gives the rest of its group. */
  static @Nullable Alphabet ofSwitch(String command) {
    return command.matches("\\\\(?:rm|bf|it|cal|sf|tt)")
        ? ofArgument("\\math" + command.substring(1))
        : null;
  }

  /** Returns the alphabet of a command whose argument is text, if it is such a command. */
  static @Nullable Alphabet ofText(String command) {
    return switch (command) {
      case "\\text", "\\textrm", "\\textnormal", "\\textup", "\\mbox", "\\hbox" -> ROMAN;
      case "\\textbf" -> BOLD;
      case "\\textit", "\\emph" -> ITALIC;
      case "\\textsf" -> SANS_SERIF;
      case "\\texttt" -> MONOSPACE;
      default -> null;
    };
  }

  String apply(String text) {
    StringBuilder changed = new StringBuilder();
    text.codePoints().forEach(code -> changed.appendCodePoint(apply(code)));
    return changed.toString();
  }

  private int apply(int code) {
    if (firstLetter > 0 && code < 128 && Character.isLetter(code)) {
      int other = elsewhere.indexOf(code);
      return other >= 0
          ? elsewhere.charAt(other + 1)
          : firstLetter + (code <= 'Z' ? code - 'A' : code - 'a' + LATIN_LETTERS);
    }
    if (firstDigit > 0 && code >= '0' && code <= '9') {
      return firstDigit + code - '0';
    }
    return firstGreek > 0 && GREEK.indexOf(code) >= 0 ? firstGreek + GREEK.indexOf(code) : code;
  }
}
