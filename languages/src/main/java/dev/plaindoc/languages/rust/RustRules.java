package dev.plaindoc.languages.rust;

import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.model.Topic;
import java.util.List;
import java.util.Optional;

/** The headings, import lines and standard-library links of a crate, as rustdoc has them. */
final class RustRules implements LibraryRules {

  @Override
  public boolean isConstructor(Topic member) {
    return false;
  }

  @Override
  public String heading(Topic topic, Optional<Topic> owner) {
    String code = topic.prototypeText();
    if (topic.title().startsWith("impl ")) {
      return "Implementations";
    }
    if (owner.isEmpty()) {
      return switch (topic.type().name()) {
        case "Interface" -> "Traits";
        case "Enumeration" -> "Enums";
        case "Type" -> "Type Aliases";
        case "Variable" -> "Statics";
        default -> topic.type().pluralName();
      };
    }
    if (topic.labels().stream().anyMatch(label -> label.startsWith("impl "))) {
      return "Trait Implementations";
    }
    return switch (topic.type().role()) {
      case VARIABLE -> "Fields";
      case CONSTANT -> code.contains("const ") ? "Associated Constants" : "Variants";
      case CONTAINER -> "Associated Types";
      default -> "Methods";
    };
  }

  /** A trait's methods can be called only where the trait can be imported. */
  @Override
  public boolean exposesMembersOfHiddenParents() {
    return false;
  }

  /** A type may have a method of one name for each trait. */
  @Override
  public String overloadKey(Topic member) {
    return member.labels().stream()
        .filter(label -> label.startsWith("impl "))
        .findFirst()
        .orElse("");
  }

  @Override
  public Optional<String> importLine(List<String> module, List<String> name, Topic topic) {
    String path =
        String.join("::", module) + (name.isEmpty() ? "" : "::" + String.join("::", name));
    boolean importable = name.size() + module.size() > 1 && !path.contains(" ");
    return importable ? Optional.of("use " + path + ";") : Optional.empty();
  }

  /**
   * Links to the standard library's search, since an item's URL depends on its kind, which its path
   * does not show.
   */
  @Override
  public Optional<String> standardUrl(List<String> path) {
    boolean prelude =
        !path.isEmpty()
            && (Prelude.has(path.get(0))
                || Prelude.isPrimitiveMethod(path)
                || (path.size() == 1 && Prelude.MACROS.contains(path.get(0))));
    if (!prelude && (path.size() < 2 || !Prelude.CRATES.contains(path.get(0)))) {
      return Optional.empty();
    }
    // The search takes brackets for a function's types, and would find no such name.
    String query =
        String.join("::", prelude ? path : path.subList(1, path.size())).replaceFirst("\\(.*", "");
    return Optional.of("https://doc.rust-lang.org/std/?go_to_first=true&search=" + query);
  }
}
