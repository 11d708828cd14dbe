package dev.plaindoc.text.pages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** Spells URLs and languages as the notations want them. */
public final class NameSpelling {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final Pattern NO_PART_OF_A_LANGUAGE = Pattern.compile("[^\\w.+-]");

  private static final boolean[] PLAIN = new boolean[128];

  static {
    for (int c = 0; c < PLAIN.length; c++) {
      PLAIN[c] = Character.isLetterOrDigit(c) || "._-".indexOf(c) >= 0;
    }
  }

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
    byte[] bytes = text.getBytes(UTF_8);
    byte[] encoded = new byte[3 * bytes.length];
    int size = 0;
    for (byte b : bytes) {
      if (b > 0 && (PLAIN[b] || kept.indexOf(b) >= 0)) {
        encoded[size++] = b;
      } else {
        encoded[size++] = (byte) escape;
        encoded[size++] = (byte) HEX.toHighHexDigit(b);
        encoded[size++] = (byte) HEX.toLowHexDigit(b);
      }
    }
    return size == bytes.length ? text : new String(encoded, 0, size, ISO_8859_1);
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
