package dev.plaindoc.html.frame;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.Resources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The built-in template. It holds only plain variables and blocks, so it can be filled without
 * Pebble, whose start-up would be a large part of a small project's run.
 */
final class BuiltInLayout implements Layout {
  private final List<Html> texts = new ArrayList<>();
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
        texts.add(new Html(0).markup(text.toString()));
        text.setLength(0);
        variables.add(template.substring(open + 2, copied - 2).trim());
      }
    }
    texts.add(new Html(0).markup(text + template.substring(copied)));
  }

  @Override
  public byte[] fill(Map<String, Html> values) {
    List<Html> pieces = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      pieces.add(texts.get(i));
      pieces.add(requireNonNull(values.get(variables.get(i))));
    }
    pieces.add(texts.get(variables.size()));
    return Html.join(pieces);
  }
}
