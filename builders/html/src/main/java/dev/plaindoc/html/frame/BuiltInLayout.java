package dev.plaindoc.html.frame;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The built-in template. It holds only plain variables and blocks, so it can be filled without
 * Pebble, whose start-up would be a large part of a small project's run.
 */
final class BuiltInLayout implements Layout {
  private final List<String> texts = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();

  BuiltInLayout() throws IOException {
    String template = Resources.text("templates/page.html");
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', copied)) {
      text.append(template, copied, open);
      boolean variable = template.charAt(open + 1) == '{';
      copied = template.indexOf(variable ? "}}" : "%}", open) + 2;
      if (variable) {
        texts.add(text.toString());
        text.setLength(0);
        variables.add(template.substring(open + 2, copied - 2).trim());
      }
    }
    texts.add(text.append(template, copied, template.length()).toString());
  }

  @Override
  public String fill(Map<String, String> values) {
    String[] parts = new String[texts.size() + variables.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = i % 2 == 0 ? texts.get(i / 2) : requireNonNull(values.get(variables.get(i / 2)));
    }
    // Joining sizes the result first, so the content is copied only once.
    return String.join("", parts);
  }
}
