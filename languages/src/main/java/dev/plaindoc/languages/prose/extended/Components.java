package dev.plaindoc.languages.prose.extended;

import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.prose.Asides;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.directive.Directive;
import dev.plaindoc.languages.prose.directive.Directives;
import dev.plaindoc.languages.prose.directive.HostReader;
import dev.plaindoc.languages.prose.directive.PageState;
import java.util.List;
import java.util.Map;

/** The marks that stand for the components of MDX once {@link Mdx} has rewritten a page. */
final class Components {
  static final char START = '\u0002';
  static final char END = '\u0003';

  private Components() {}

  /** Returns the mark that opens a component, which is shown as a kind of directive. */
  static String open(String name, String kind, String title) {
    return START + name + " " + kind + " " + TextScans.oneLine(title).replace(END, ' ') + END;
  }

  static String close(String name) {
    return START + name + END;
  }

  /** Returns the string that a list of named arguments has for a name, or an empty one. */
  static String argument(String arguments, String name) {
    return TextValues.find("\\b" + name + " *+[:=] *+\"([^\"]*+)\"", arguments);
  }

  /** Carries out what stands inside a mark. */
  static void read(String mark, HostReader host, PageState page, int line) {
    BodyBuilder body = host.body();
    String[] parts = mark.split(" ", 3);
    String tag = "<" + parts[0];
    if (parts.length < 3) {
      body.close(tag);
      return;
    }
    String title = parts[2];
    switch (parts[1]) {
      case "include" ->
          Directives.read(
              Directive.of("include", title, Map.of(), new Lines(List.of(""), line)), host, page);
      case "details" -> {
        body.open(Kind.DETAILS, tag);
        Asides.summary(() -> host.inline(title), body);
      }
      case "tab" -> {
        body.open(Kind.TAB, tag);
        Asides.title(() -> host.inline(title), body);
      }
      default -> {
        if (title.isEmpty()) {
          Asides.openNote(parts[1], tag, body);
        } else {
          Asides.openBare(parts[1], tag, body);
          Asides.title(() -> host.inline(title), body);
        }
      }
    }
  }
}
