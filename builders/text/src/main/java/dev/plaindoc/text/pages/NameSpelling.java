package dev.plaindoc.text.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** Spells URLs and languages as the notations want them. */
public final class NameSpelling {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final Pattern NO_PART_OF_A_LANGUAGE = Pattern.compile("[^\\w.+-]");

  private NameSpelling() {}

  /** Returns a URL without the characters that end a link in some notation. */
  public static String url(String url) {
    return encode(url, '%', "/%:?#&=+@;!*,");
  }

  /**
   * Encodes each byte as an escape character and two hex digits, except letters, digits, {@code
   * ._-} and the characters in {@code kept}.
   */
  public static String encode(String text, char escape, String kept) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : text.getBytes(UTF_8)) {
      if (b > 0
          && (Character.isLetterOrDigit(b) || "._-".indexOf(b) >= 0 || kept.indexOf(b) >= 0)) {
        encoded.append((char) b);
      } else {
        encoded.append(escape).append(HEX.toHexDigits(b));
      }
    }
    return encoded.toString();
  }

  /** Returns the name by which highlighters know a language; empty for plain text. */
  public static String language(String language) {
    String lower = language.toLowerCase(Locale.ROOT);
    return switch (lower) {
      case "c#" -> "csharp";
      case "f#" -> "fsharp";
      case "c/c++", "c++" -> "cpp";
      case "visual basic" -> "vbnet";
      case "text file" -> "";
      default -> NO_PART_OF_A_LANGUAGE.matcher(lower.replace(' ', '-')).replaceAll("");
    };
  }
}
