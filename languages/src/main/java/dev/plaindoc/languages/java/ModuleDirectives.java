package dev.plaindoc.languages.java;

import dev.plaindoc.grammars.CodeTokens;
import java.util.Map;
import java.util.TreeMap;

/** Describes what a {@code module-info.java} requires, uses and provides. */
final class ModuleDirectives {
  private ModuleDirectives() {}

  /** Returns a list for each kind of directive but exports, which the page shows anyway. */
  static String describe(CodeTokens code, int braces) {
    Map<String, StringBuilder> sections = new TreeMap<>();
    int end = code.contentEnd(braces);
    for (int at = braces + 1; at < end; at = code.find(';', at, end) + 1) {
      int last = code.find(';', at, end);
      String keyword = code.text(at);
      if (keyword.matches("requires|uses|provides|opens") && at + 1 < last) {
        // Show only the service: the class that provides it is no part of the API.
        String text = code.text(at + 1, last).replaceFirst(" with .*", "");
        sections
            .computeIfAbsent(keyword, key -> new StringBuilder())
            .append("- ")
            .append(text)
            .append('\n');
      }
    }
    StringBuilder text = new StringBuilder();
    sections.forEach(
        (keyword, items) ->
            text.append(Character.toUpperCase(keyword.charAt(0)))
                .append(keyword, 1, keyword.length())
                .append(":\n")
                .append(items)
                .append('\n'));
    return text.toString();
  }
}
