package dev.plaindoc.languages.go;

import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import java.util.List;
import java.util.Optional;

/** The headings, import lines and standard-library links of a Go library. */
final class GoRules implements LibraryRules {
  private final GoStandardLibrary library = new GoStandardLibrary();

  @Override
  public boolean isConstructor(Topic member) {
    return false;
  }

  @Override
  public String heading(Topic topic, Optional<Topic> owner) {
    TopicType.Role role = topic.type().role();
    if (role == TopicType.Role.CONTAINER) {
      return "Types";
    }
    if (owner.isPresent() && topic.scope().size() == 1) {
      return role == TopicType.Role.CALLABLE ? "Constructors" : topic.type().pluralName();
    }
    return owner.isPresent() && role != TopicType.Role.CALLABLE
        ? "Fields"
        : LibraryRules.super.heading(topic, owner);
  }

  @Override
  public String modulesHeading() {
    return "Packages";
  }

  @Override
  public Optional<String> importLine(List<String> module, List<String> name, Topic topic) {
    return Optional.of("import \"" + module.get(0) + "\"");
  }

  @Override
  public Optional<String> standardUrl(List<String> path) {
    return library.url(path);
  }
}
