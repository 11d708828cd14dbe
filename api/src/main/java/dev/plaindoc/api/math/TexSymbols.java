package dev.plaindoc.api.math;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The commands and characters that stand for one symbol. The table loads with the first equation.
 */
final class TexSymbols {
  /** What a symbol does in an equation, which decides its element and the space around it. */
  enum Role {
    LETTER,
    UPRIGHT,
    FENCE,
    OPEN,
    CLOSE,
    BINARY,
    RELATION,
    PUNCTUATION,
    LARGE,
    INTEGRAL,
    FUNCTION,
    LIMIT,
    SPACE,
    // The remaining roles are drawn over or under an argument.
    ACCENT,
    WIDE,
    ARROW
  }

  record Symbol(Role role, String text) {}

  private static final Map<String, Symbol> COMMANDS = load();

  private TexSymbols() {}

  private static Map<String, Symbol> load() {
    Map<String, Symbol> commands = new HashMap<>();
    try (InputStream in = requireNonNull(TexSymbols.class.getResourceAsStream("symbols.txt"))) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        String[] words = line.split(" ", -1);
        for (int i = 1; i < words.length && !line.startsWith("#"); i++) {
          int sign = words[i].indexOf('=');
          Role role = Role.valueOf(words[0].toUpperCase(Locale.ROOT));
          String name = sign < 0 ? words[i] : words[i].substring(0, sign);
          commands.put("\\" + name, new Symbol(role, words[i].substring(sign + 1)));
        }
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return Map.copyOf(commands);
  }

  /** Returns the symbol of a token; null for a command that is none. */
  static @Nullable Symbol of(String token) {
    return switch (token) {
      case "+" -> new Symbol(Role.BINARY, token);
      case "-" -> new Symbol(Role.BINARY, "\u2212");
      case "*" -> new Symbol(Role.BINARY, "\u2217");
      case "=", "<", ">", ":" -> new Symbol(Role.RELATION, token);
      case ",", ";" -> new Symbol(Role.PUNCTUATION, token);
      case "(", "[" -> new Symbol(Role.OPEN, token);
      case ")", "]", "!", "?" -> new Symbol(Role.CLOSE, token);
      case "|", "/" -> new Symbol(Role.FENCE, token);
      case "~", "\\ " -> new Symbol(Role.SPACE, "0.25");
      default -> token.startsWith("\\") ? COMMANDS.get(token) : typed(token);
    };
  }

  private static Symbol typed(String character) {
    int code = character.codePointAt(0);
    boolean operator = Character.getType(code) == Character.MATH_SYMBOL;
    return new Symbol(
        Character.isLetter(code) ? Role.LETTER : operator ? Role.RELATION : Role.UPRIGHT,
        character);
  }
}
