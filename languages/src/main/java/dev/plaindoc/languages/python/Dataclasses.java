package dev.plaindoc.languages.python;

import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Topic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Works out the constructor that {@code @dataclass} gives a class. */
final class Dataclasses {
  /** The common parents that have no fields. */
  private static final Set<String> PLAIN_PARENTS = Set.of("ABC", "Generic", "Protocol", "object");

  private record Field(String code, boolean keywordOnly) {}

  private Dataclasses() {}

  static boolean isOne(Topic type) {
    return type.prototype()
        .map(Prototype::signature)
        .filter(signature -> signature.qualifiers().contains("dataclass"))
        .isPresent();
  }

  /** The fields of ancestors come first. An ellipsis stands for those of an unknown one. */
  static String constructor(Topic type, List<Topic> members, Map<Topic, List<Topic>> ancestors) {
    List<Topic> line = new ArrayList<>(ancestors.keySet());
    Collections.reverse(line);
    line.add(type);
    Set<String> known = new HashSet<>(PLAIN_PARENTS);
    line.forEach(each -> known.add(each.title()));
    boolean complete =
        line.stream()
            .flatMap(each -> each.parents().stream())
            .allMatch(parent -> known.contains(parent.substring(parent.lastIndexOf('.') + 1)));
    Map<String, Field> fields = new LinkedHashMap<>();
    for (Topic each : line) {
      if (isOne(each)) {
        addFields(each, ancestors.getOrDefault(each, members), fields);
      }
    }
    StringJoiner parameters = new StringJoiner(", ", "def __init__(", ")");
    parameters.add(complete ? "self" : "self, ...");
    fields.values().stream()
        .filter(field -> !field.keywordOnly)
        .forEach(field -> parameters.add(field.code));
    List<Field> last = fields.values().stream().filter(Field::keywordOnly).toList();
    if (!last.isEmpty()) {
      parameters.add("*");
      last.forEach(field -> parameters.add(field.code));
    }
    return parameters.toString();
  }

  /** A field that is declared again keeps its place. */
  private static void addFields(Topic type, List<Topic> members, Map<String, Field> fields) {
    boolean keywordOnly = type.prototypeText().contains("kw_only=True");
    for (Topic member : members) {
      String code = member.prototypeText();
      if (code.startsWith(member.title() + ":")) {
        keywordOnly |= code.endsWith("KW_ONLY");
        if (code.matches(".*(?:ClassVar|KW_ONLY|init=False).*")) {
          fields.remove(member.title());
        } else {
          fields.put(member.title(), new Field(code, keywordOnly || code.contains("kw_only=True")));
        }
      }
    }
  }
}
