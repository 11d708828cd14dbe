package dev.plaindoc.languages.swift;

import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.languages.standard.NameLists;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The headings, import lines and standard-library links of a Swift package, as DocC has them. */
final class SwiftRules implements LibraryRules {
  private final NameLists names = new NameLists(SwiftRules.class);

  @Override
  public boolean isConstructor(Topic member) {
    return member.title().startsWith("init(");
  }

  @Override
  public String heading(Topic topic, Optional<Topic> owner) {
    String kind = topic.modifiers().contains(Modifier.STATIC) ? "Type " : "Instance ";
    return switch (topic.type().name()) {
      case "Class" -> topic.prototypeText().startsWith("extension ") ? "Extensions" : "Classes";
      case "Interface" -> "Protocols";
      case "Struct" -> "Structures";
      case "Type" ->
          topic.prototypeText().contains("associatedtype ") ? "Associated Types" : "Type Aliases";
      case "Constant" -> owner.isPresent() ? "Enumeration Cases" : "Variables";
      case "Property" -> kind + "Properties";
      case "Function" ->
          isConstructor(topic)
              ? "Initializers"
              : topic.title().startsWith("subscript(")
                  ? "Subscripts"
                  : owner.isPresent() ? kind + "Methods" : "Functions";
      default -> topic.type().pluralName();
    };
  }

  /** Returns the argument labels, and the condition under which an extension holds. */
  @Override
  public String overloadKey(Topic member) {
    int labels = member.title().indexOf('(');
    String shared = member.modifiers().contains(Modifier.STATIC) ? "static" : "";
    return shared
        + (labels < 0 ? "" : member.title().substring(labels))
        + String.join("", member.labels());
  }

  @Override
  public Optional<String> importLine(List<String> module, List<String> name, Topic topic) {
    return name.size() > 1 ? Optional.empty() : Optional.of("import " + module.get(0));
  }

  @Override
  public Optional<String> standardUrl(List<String> path) {
    return names.get("types").contains(path.get(0))
        ? Optional.of(
            "https://developer.apple.com/documentation/swift/"
                + path.get(0).toLowerCase(Locale.ROOT))
        : Optional.empty();
  }

  @Override
  public boolean overloadsShareComments() {
    return false;
  }
}
