package dev.plaindoc.html.search;

import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.DataScript;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The ancestors of each type, by which a search for {@code Heir.member} finds an inherited one. A
 * type is also the ancestor of each of its other names.
 */
final class AncestorTable {
  private AncestorTable() {}

  /** The file has the scopes of some types, and for each a string of its ancestors' numbers. */
  static void write(BuildContext context, String name, List<Page> pages) throws IOException {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    for (Page page : pages) {
      for (ResolvedTopic type : page.topics()) {
        if (type.type().role() != TopicType.Role.CONTAINER) {
          continue;
        }
        StringBuilder line = new StringBuilder();
        for (Entity ancestor : type.parents().isEmpty() ? List.<Entity>of() : type.ancestors()) {
          ancestor
              .topic()
              .ifPresent(
                  shown ->
                      NumberEncoding.append(
                          line, number(PublicNames.preferred(shown), numbers, lines)));
        }
        List<String> own = PublicNames.preferred(type);
        if (!line.isEmpty()) {
          add(number(own, numbers, lines), line, lines);
        }
        for (List<String> other : type.publicNames()) {
          if (!other.equals(own)) {
            NumberEncoding.append(line, number(own, numbers, lines));
            add(number(other, numbers, lines), line, lines);
          }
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

  /** Generic namesakes share a scope. */
  private static void add(int scope, CharSequence ancestors, List<String> lines) {
    lines.set(scope, lines.get(scope) + ancestors);
  }
}
