package dev.plaindoc.core.resolve.link;

import dev.plaindoc.core.syntax.Arities;
import dev.plaindoc.core.topic.Symbols;
import java.util.List;

/**
 * A reference such as {@code Result<T>.Map} or {@code Result{T}}, without its type arguments.
 *
 * @param arity how many of them its last segment has
 */
record GenericName(List<String> segments, int arity) {
  static GenericName parse(String text) {
    if (text.indexOf('<') < 0 && text.indexOf('{') < 0) {
      return new GenericName(Symbols.parse(text), 0);
    }
    StringBuilder plain = new StringBuilder();
    int arity = 0;
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean opens = (c == '<' || c == '{') && at > 0;
      if (opens && depth == 0 && Arities.inBrackets(text, at) > 0) {
        arity = Arities.inBrackets(text, at);
        depth++;
      } else if (depth > 0) {
        depth += opens ? 1 : c == '>' || c == '}' ? -1 : 0;
      } else {
        plain.append(c);
        arity = 0;
      }
    }
    return new GenericName(Symbols.parse(plain.toString()), arity);
  }
}
