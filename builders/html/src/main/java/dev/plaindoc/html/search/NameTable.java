package dev.plaindoc.html.search;

import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.DataScript;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The topic names of one search segment, a row for each topic. Each column is one long string,
 * which a browser parses many times faster than an array.
 */
final class NameTable {
  private final List<String> addresses = new ArrayList<>();
  private final List<String> paths = new ArrayList<>();
  private final StringBuilder firstRows = new StringBuilder();
  private final Map<String, Integer> types = new LinkedHashMap<>();
  private final Map<List<String>, Integer> scopeNumbers = new HashMap<>();
  private final List<String> scopes = new ArrayList<>();
  private final StringBuilder names = new StringBuilder();
  private final StringBuilder anchors = new StringBuilder();

  /** Type, weight and scope of each row, as {@link NumberEncoding}. */
  private final StringBuilder facts = new StringBuilder();

  private int rows;

  void startPage(Page page) {
    addresses.add(page.address());
    paths.add(page.path());
    NumberEncoding.append(firstRows, rows);
  }

  /** Adds a topic of the current page. */
  void add(ResolvedTopic topic) {
    String name = topic.title().replace('\n', ' ');
    int scope =
        scopeNumbers.computeIfAbsent(
            topic.scope(),
            key -> {
              scopes.add(String.join(".", key));
              return scopes.size() - 1;
            });
    names.append(name).append('\n');
    appendAnchor(topic.anchor(), scopes.get(scope), name);
    NumberEncoding.append(facts, types.computeIfAbsent(topic.kindName(), key -> types.size()));
    NumberEncoding.append(facts, weight(topic));
    NumberEncoding.append(facts, scope);
    rows++;
  }

  /**
   * Adds an anchor. Most start with the topic's full name, and only the rest is stored; any other
   * is stored whole, after a question mark.
   */
  private void appendAnchor(String anchor, String scope, String name) {
    int nameStart = scope.isEmpty() ? 0 : scope.length() + 1;
    if (anchor.startsWith(name, nameStart)
        && (scope.isEmpty()
            || (anchor.startsWith(scope) && anchor.charAt(scope.length()) == '.'))) {
      anchors.append(anchor, nameStart + name.length(), anchor.length());
    } else {
      anchors.append('?').append(anchor);
    }
    anchors.append('\n');
  }

  /** Returns how likely a topic is to be the one that a reader wants, from 0 to 15. */
  private static int weight(ResolvedTopic topic) {
    int weight =
        switch (topic.visibility().orElse(Visibility.PUBLIC)) {
          case PUBLIC -> 6;
          case PROTECTED -> 4;
          default -> 0;
        };
    weight += topic.type().scope() == TopicType.Scope.START ? 4 : 0;
    weight += topic.isDocumented() ? 3 : 0;
    return weight + (topic.modifiers().contains(Modifier.DEPRECATED) ? 0 : 2);
  }

  void write(BuildContext context, String name) throws IOException {
    DataScript script = new DataScript(name);
    script.raw("{\"addresses\":").strings(addresses).raw(",\n\"paths\":").strings(paths);
    script.raw(",\n\"firstRows\":").string(firstRows.toString());
    script.raw(",\n\"types\":").strings(types.keySet()).raw(",\n\"scopes\":").strings(scopes);
    script
        .raw(",\n\"names\":")
        .string(names.toString())
        .raw(",\n\"anchors\":")
        .string(anchors.toString());
    script.raw(",\n\"facts\":").string(facts.toString()).raw("}").write(context);
  }
}
