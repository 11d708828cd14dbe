package dev.plaindoc.html;

import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicSource;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Maps topics to Sphinx roles. Sphinx has domains for few languages, so Python's roles, which need
 * no set-up, are used for the others.
 */
final class SphinxRoles {
  private static final String TERM = "std:term";
  private static final Pattern UNION = Pattern.compile("(?:typedef )?union\\b");

  private SphinxRoles() {}

  /** Returns the roles to list a topic under. A header may be read as C and as C++. */
  static List<String> of(ResolvedTopic topic) {
    String language =
        topic.source().map(TopicSource::language).orElseGet(() -> topic.page().language());
    return switch (language) {
      case "C/C++" -> inHeader(topic);
      case "JavaScript", "TypeScript" -> List.of(inDomain("js:", topic));
      default -> List.of(inDomain("py:", topic));
    };
  }

  /** Returns the names to list a topic by: the public ones, and that of its declaration. */
  static List<List<String>> names(ResolvedTopic topic) {
    List<List<String>> names = new ArrayList<>(topic.publicNames());
    if (!names.contains(topic.symbol())) {
      names.add(topic.symbol());
    }
    return names;
  }

  private static String inDomain(String domain, ResolvedTopic topic) {
    if (isModule(topic)) {
      return domain + "module";
    }
    boolean member = topic.owner().filter(owner -> !isModule(owner)).isPresent();
    return switch (topic.type().role()) {
      case CALLABLE -> domain + (member ? "method" : "function");
      case VARIABLE, CONSTANT, PROPERTY -> domain + (member ? "attribute" : "data");
      case CONTAINER -> domain + "class";
      default -> TERM;
    };
  }

  private static boolean isModule(ResolvedTopic topic) {
    return switch (topic.type().name()) {
      case "Module", "Package", "Namespace" -> true;
      default ->
          topic.type().role() == Role.FILE
              && (topic.isDeclared() || !topic.publicNames().isEmpty());
    };
  }

  private static List<String> inHeader(ResolvedTopic topic) {
    String code = topic.prototype().map(Prototype::text).orElse("");
    if (topic.type().name().equals("Macro") || code.startsWith("#")) {
      return List.of("c:macro");
    }
    ResolvedTopic owner = topic.owner().filter(holder -> !isModule(holder)).orElse(null);
    // The value of a plain enum stands outside its scope, but has no type before its name.
    boolean inEnum =
        (owner != null && owner.type().has(TopicType.Flag.ENUM))
            || (topic.type().role() == Role.CONSTANT && startsWithName(code, topic.title()));
    String kind =
        switch (topic.type().role()) {
          case CALLABLE -> "function";
          case VARIABLE, CONSTANT, PROPERTY -> inEnum ? "enumerator" : "member";
          case CONTAINER -> kindOfType(topic, code);
          default -> "";
        };
    if (kind.isEmpty()) {
      return List.of(TERM);
    }
    ResolvedTopic outermost = owner != null && !kind.equals("function") ? owner : topic;
    boolean plainC =
        outermost.symbol().size() == 1
            && !isModule(topic)
            && !code.startsWith("template")
            && !code.startsWith("class ");
    return plainC
        ? List.of("c:" + (kind.equals("class") ? "struct" : kind), "cpp:" + kind)
        : List.of("cpp:" + kind);
  }

  private static String kindOfType(ResolvedTopic topic, String code) {
    if (topic.type().has(TopicType.Flag.ENUM)) {
      return "enum";
    }
    return UNION.matcher(code).lookingAt()
        ? "union"
        : topic.type().has(TopicType.Flag.CLASS_HIERARCHY) ? "class" : "type";
  }

  private static boolean startsWithName(String code, String name) {
    return code.equals(name) || code.startsWith(name + " ") || code.startsWith(name + "=");
  }
}
