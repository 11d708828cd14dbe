package dev.plaindoc.languages.python;

import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import java.util.List;
import java.util.Optional;

/** The headings, import lines and standard-library links of a Python library. */
final class PythonRules implements LibraryRules {
  private final PythonStandardLibrary library = new PythonStandardLibrary();

  @Override
  public boolean isConstructor(Topic member) {
    return member.title().equals("__init__") || member.title().equals("__new__");
  }

  @Override
  public String heading(Topic topic, Optional<Topic> owner) {
    TopicType.Role role = topic.type().role();
    if (owner.isPresent() && (role == TopicType.Role.VARIABLE || role == TopicType.Role.CONSTANT)) {
      return owner.get().type().has(TopicType.Flag.ENUM) ? "Members" : "Attributes";
    }
    boolean special =
        owner.isPresent() && topic.title().startsWith("__") && role == TopicType.Role.CALLABLE;
    return special && !isConstructor(topic)
        ? "Special Methods"
        : LibraryRules.super.heading(topic, owner);
  }

  @Override
  public Optional<String> importLine(List<String> module, List<String> name, Topic topic) {
    String dotted = String.join(".", module);
    return Optional.of(
        name.isEmpty() ? "import " + dotted : "from " + dotted + " import " + name.get(0));
  }

  @Override
  public boolean namesInheritedMembers() {
    return true;
  }

  @Override
  public Optional<String> standardUrl(List<String> path) {
    return library.url(path);
  }

  @Override
  public boolean knowsAllStandardNames(List<String> path) {
    return library.isComplete(path);
  }

  @Override
  public boolean isStub(String path) {
    return path.endsWith(".pyi");
  }

  @Override
  public String catchAllMember() {
    return "__getattr__";
  }
}
