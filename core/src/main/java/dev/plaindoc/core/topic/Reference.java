package dev.plaindoc.core.topic;

import dev.plaindoc.core.syntax.Arities;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The target of a link in code, such as {@code Result<T>#map(java.util.List<T> all)}. A link in the
 * Natural Docs style may be any title, and is only split into {@link Symbols}.
 *
 * @param name the segments, without type arguments
 * @param arity how many type arguments the last segment has
 * @param types those of the parameters, without type arguments; null if there are no parentheses
 * @param labels the argument labels, as in {@code (to:_:)}; else empty
 */
public record Reference(List<String> name, int arity, @Nullable List<String> types, String labels) {
  /** Reads a link. Any text is one. */
  public static Reference parse(String link) {
    if (Symbols.isOneWord(link)) {
      return new Reference(List.of(link), 0, null, "");
    }
    String written = Symbols.withoutParameters(link);
    StringBuilder plain = new StringBuilder(written.length());
    int arity = appendWithoutArguments(written.replace('#', '.'), plain);
    List<String> types = written.length() == link.length() ? null : typesIn(link, written.length());
    return new Reference(Symbols.parse(plain.toString()), arity, types, Symbols.labelsIn(link));
  }

  /** Returns a reference with the same parameters to another name. */
  public Reference named(List<String> other) {
    return new Reference(other, arity, types, labels);
  }

  /** Returns a reference to the same name with its parameters' types spelled in another way. */
  public Reference withTypes(List<String> others) {
    return new Reference(name, arity, others, labels);
  }

  /** Returns a type without its arguments, whether they are in angle brackets or braces. */
  public static String withoutArguments(String type) {
    StringBuilder plain = new StringBuilder(type.length());
    appendWithoutArguments(type, plain);
    return plain.toString();
  }

  /** Returns how many arguments there are at the end. A bracket that is not closed is text. */
  private static int appendWithoutArguments(String text, StringBuilder plain) {
    int arity = 0;
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean opens = (c == '<' || c == '{') && at > 0;
      if (depth > 0) {
        boolean arrow = "=-".indexOf(text.charAt(at - 1)) >= 0;
        depth += opens ? 1 : (c == '>' && !arrow) || c == '}' ? -1 : 0;
      } else {
        arity = opens ? Arities.inBrackets(text, at) : 0;
        depth = Math.min(arity, 1);
        if (arity == 0) {
          plain.append(c);
        }
      }
    }
    return arity;
  }

  private static List<String> typesIn(String link, int open) {
    List<String> types = new ArrayList<>();
    String inside = withoutArguments(link.substring(open));
    StringBuilder type = new StringBuilder();
    int depth = 0;
    for (int at = 1; at < inside.length(); at++) {
      char c = inside.charAt(at);
      if (at == inside.length() - 1 || (depth == 0 && c == ',')) {
        // A parameter may give its name after its type.
        int name = type.lastIndexOf(" ");
        if (!type.isEmpty()) {
          types.add(name > 0 ? type.substring(0, name) : type.toString());
        }
        type.setLength(0);
      } else if (!Character.isWhitespace(c)) {
        depth += c == '(' ? 1 : c == ')' && depth > 0 ? -1 : 0;
        type.append(c);
      } else if (!type.isEmpty() && Character.isLetter(inside.charAt(at + 1))) {
        type.append(' ');
      }
    }
    return types;
  }

  /** Returns the parameters in their parentheses, or an empty string. */
  public String parameters() {
    return types == null ? "" : "(" + String.join(",", types) + ")";
  }
}
