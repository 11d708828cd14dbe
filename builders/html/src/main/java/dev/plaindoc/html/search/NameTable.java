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
 * The topic names of one search segment, a row for each topic and then for each of their other
 * names. Each column is one long string, which a browser parses many times faster than an array.
 */
final class NameTable {
  private final List<String> addresses = new ArrayList<>();
  private final List<String> paths = new ArrayList<>();

  /** For each page, what joins the segments of a scope when it is shown. */
  private final List<String> operators = new ArrayList<>();

  private final StringBuilder firstRows = new StringBuilder();
  private final Map<String, Integer> types = new LinkedHashMap<>();
  private final Map<List<String>, Integer> scopeNumbers = new HashMap<>();
  private final List<String> scopes = new ArrayList<>();
  private final StringBuilder names = new StringBuilder();
  private final StringBuilder anchors = new StringBuilder();

  /** For each row: type, weight, scope, and how far back the row is whose result it shares. */
  private final StringBuilder facts = new StringBuilder();

  private final List<Alias> aliases = new ArrayList<>();
  private int rows;

  private record Alias(List<String> name, ResolvedTopic topic, int row) {}

  /** Adds the topics of a page. */
  void add(Page page, List<ResolvedTopic> topics) {
    addresses.add(page.address());
    paths.add(page.path());
    operators.add(page.memberOperator());
    NumberEncoding.append(firstRows, rows);
    PublicNames publicNames = new PublicNames(page);
    Map<String, Integer> leaders = new HashMap<>();
    for (int i = 0; i < topics.size(); i++) {
      ResolvedTopic topic = topics.get(i);
      for (List<String> other : publicNames.others(topic)) {
        aliases.add(new Alias(other, topic, rows));
      }
      Integer leader = leaders.get(topic.title());
      if (leader == null || !shareResult(topics.get(leader), topic)) {
        leader = i;
        leaders.put(topic.title(), i);
      }
      String name = topic.title().replace('\n', ' ');
      appendAnchor(
          topic.anchor(), addRow(name, publicNames.scopeOf(topic), topic, i - leader), name);
    }
  }

  /** Overloads share a result, and so do the parts of one thing. */
  private static boolean shareResult(ResolvedTopic one, ResolvedTopic other) {
    return one.scope().equals(other.scope())
        && one.type().equals(other.type())
        && (one.type().role() == TopicType.Role.CALLABLE
            || (one.isDeclared() && one.id().equals(other.id())));
  }

  /** Adds a row, and returns its scope as it is written. */
  private String addRow(String name, List<String> scope, ResolvedTopic topic, int back) {
    int number =
        scopeNumbers.computeIfAbsent(
            scope,
            key -> {
              scopes.add(String.join(".", key));
              return scopes.size() - 1;
            });
    names.append(name).append('\n');
    NumberEncoding.append(facts, types.computeIfAbsent(topic.kindName(), key -> types.size()));
    NumberEncoding.append(facts, weight(topic));
    NumberEncoding.append(facts, number);
    NumberEncoding.append(facts, back);
    rows++;
    return scopes.get(number);
  }

  /**
   * Adds an anchor. Of one that starts with the topic's full name, only the rest is stored. An
   * equals sign stands for the name alone, and any other anchor follows a question mark.
   */
  private void appendAnchor(String anchor, String scope, String name) {
    int nameStart = scope.isEmpty() ? 0 : scope.length() + 1;
    if (anchor.startsWith(name, nameStart)
        && (scope.isEmpty()
            || (anchor.startsWith(scope) && anchor.charAt(scope.length()) == '.'))) {
      int rest = nameStart + name.length();
      boolean marked = anchor.startsWith("=", rest) || anchor.startsWith("?", rest);
      anchors.append(marked ? "?" + anchor : anchor.substring(rest));
    } else if (anchor.startsWith(name)) {
      anchors.append('=').append(anchor, name.length(), anchor.length());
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
    DataScript script = new DataScript(name).raw("{\"topics\":").number(rows);
    for (Alias alias : aliases) {
      List<String> scope = alias.name.subList(0, alias.name.size() - 1);
      addRow(PublicNames.last(alias.name).replace('\n', ' '), scope, alias.topic, rows - alias.row);
    }
    script.raw(",\"addresses\":").strings(addresses).raw(",\n\"paths\":").strings(paths);
    script.raw(",\n\"operators\":").strings(operators);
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
