package dev.plaindoc.languages.csharp;

import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import java.util.List;
import java.util.Optional;

/** The headings, import lines and standard-library links of a C# library. */
final class CSharpRules implements LibraryRules {
  private final DotNetLibrary library = new DotNetLibrary();

  @Override
  public String heading(Topic topic, Optional<Topic> owner) {
    TopicType.Role role = topic.type().role();
    if (owner.isPresent() && (role == TopicType.Role.VARIABLE || role == TopicType.Role.CONSTANT)) {
      return owner.get().type().has(TopicType.Flag.ENUM) ? "Values" : "Fields";
    }
    if (topic.title().startsWith("operator")) {
      return "Operators";
    }
    return topic.type().has(TopicType.Flag.VARIABLE_TYPE)
        ? topic.type().pluralName()
        : LibraryRules.super.heading(topic, owner);
  }

  @Override
  public String modulesHeading() {
    return "Namespaces";
  }

  @Override
  public Optional<String> importLine(List<String> module, List<String> name, Topic topic) {
    return Optional.of("using " + String.join(".", module) + ";");
  }

  @Override
  public Optional<String> standardUrl(List<String> path) {
    return library.url(path);
  }

  @Override
  public Optional<String> standardTypeUrl(List<String> path, int typeParameters) {
    return library.typeUrl(path, typeParameters);
  }

  @Override
  public boolean knowsAllStandardNames(List<String> path) {
    return library.isComplete(path);
  }

  @Override
  public boolean overloadsShareComments() {
    return false;
  }
}
