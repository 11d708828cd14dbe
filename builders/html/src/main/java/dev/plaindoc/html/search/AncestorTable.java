package dev.plaindoc.html.search;

import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.DataScript;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The ancestors of each type, by which a search for {@code Heir.member} finds an inherited one. */
final class AncestorTable {
  private AncestorTable() {}

  /** The file has the scopes of some types, and for each a string of its ancestors' numbers. */
  static void write(BuildContext context, String name, List<Page> pages) throws IOException {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    for (Page page : pages) {
      for (ResolvedTopic type : page.topics()) {
        StringBuilder line = new StringBuilder();
        for (Entity ancestor : type.parents().isEmpty() ? List.<Entity>of() : type.ancestors()) {
          // The members of a hidden ancestor are on the pages of its heirs.
          if (ancestor.topic().isPresent() || !ancestor.isPublic()) {
            List<String> scope = ancestor.topic().map(Topic::symbol).orElseGet(ancestor::name);
            NumberEncoding.append(line, number(scope, numbers, lines));
          }
        }
        if (!line.isEmpty()) {
          lines.set(number(type.symbol(), numbers, lines), line.toString());
        }
      }
    }
    DataScript script = new DataScript(name).raw("{\"scopes\":").strings(numbers.keySet());
    script.raw(",\n\"ancestors\":").strings(lines).raw("}").write(context);
  }

  private static int number(List<String> scope, Map<String, Integer> numbers, List<String> lines) {
    return numbers.computeIfAbsent(
        String.join(".", scope),
        key -> {
          lines.add("");
          return lines.size() - 1;
        });
  }
}
