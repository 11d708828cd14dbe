package dev.plaindoc.core.resolve;

import dev.plaindoc.core.topic.Symbols;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parsed target of a link.
 *
 * @param name the segments of the name, without type arguments
 * @param types the parameter types; null if the link has no parentheses
 */
record Reference(List<String> name, @Nullable List<String> types) {
  private static final Pattern INNER_SPACE = Pattern.compile("\\s+(?=[\\[.])");
  private static final Pattern NAME = Pattern.compile("\\s+\\w+");

  static Reference parse(String link) {
    String name = Symbols.withoutParameters(link);
    List<String> segments = Symbols.parse(withoutTypeArguments(name).replace('#', '.'));
    if (name.length() == link.length()) {
      return new Reference(segments, null);
    }
    String inside = withoutTypeArguments(link.substring(name.length() + 1, link.length() - 1));
    return new Reference(
        segments,
        Stream.of(inside.split(",", -1))
            .map(
                type ->
                    NAME.matcher(INNER_SPACE.matcher(type.strip()).replaceAll("")).replaceFirst(""))
            .filter(type -> !type.isEmpty())
            .toList());
  }

  private static String withoutTypeArguments(String text) {
    StringBuilder plain = new StringBuilder();
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      depth += c == '<' || c == '{' ? 1 : 0;
      if (depth == 0) {
        plain.append(c);
      }
      depth -= depth > 0 && (c == '>' || c == '}') ? 1 : 0;
    }
    return plain.isEmpty() ? text : plain.toString();
  }

  /** Returns the parameters in their parentheses, or an empty string. */
  String parameters() {
    return types == null ? "" : "(" + String.join(",", types) + ")";
  }
}
