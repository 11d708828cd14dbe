package dev.plaindoc.languages.ruby;

import static dev.plaindoc.languages.signature.NotatedTypes.name;

import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.languages.standard.NameLists;
import java.util.List;
import java.util.Optional;

/** The headings and standard-library links of a gem, as RDoc has them. */
final class RubyRules implements LibraryRules {
  private final NameLists names = new NameLists(RubyRules.class);

  @Override
  public boolean isConstructor(Topic member) {
    return name(member).equals("initialize");
  }

  @Override
  public String heading(Topic topic, Optional<Topic> owner) {
    if (topic.type().role() != Role.CALLABLE) {
      return topic.type().role() == Role.PROPERTY ? "Attributes" : topic.type().pluralName();
    }
    return isConstructor(topic)
        ? "Constructors"
        : topic.modifiers().contains(Modifier.STATIC) ? "Class Methods" : "Instance Methods";
  }

  /** A class and its instances may each have a method of one name. */
  @Override
  public String overloadKey(Topic member) {
    return member.modifiers().contains(Modifier.STATIC) ? "self" : "";
  }

  @Override
  public Optional<String> standardUrl(List<String> path) {
    return names.get("classes").contains(path.get(0))
        ? Optional.of("https://docs.ruby-lang.org/en/master/" + path.get(0) + ".html")
        : Optional.empty();
  }

  /** Any file that is loaded may add global names, and no import tells which. */
  @Override
  public boolean knowsAllStandardNames(List<String> path) {
    return false;
  }
}
