package dev.plaindoc.languages.kotlin;

import static dev.plaindoc.languages.signature.NotatedTypes.name;

import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.languages.standard.Jdk;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The headings, import lines and standard-library links of a Kotlin library, as Dokka has them. */
final class KotlinRules implements LibraryRules {
  private final Jdk jdk = new Jdk();

  @Override
  public boolean isConstructor(Topic member) {
    return member.type().role() == Role.CALLABLE && member.title().equals("constructor");
  }

  @Override
  public String heading(Topic topic, Optional<Topic> owner) {
    Role role = topic.type().role();
    if (role == Role.CONTAINER) {
      return owner.isPresent() ? "Nested Types" : "Types";
    }
    if (role == Role.CONSTANT) {
      return topic.prototypeText().contains("const ") ? "Constants" : "Entries";
    }
    String kind = isConstructor(topic) ? "Constructors" : topic.type().pluralName();
    return topic.modifiers().contains(Modifier.STATIC)
        ? "Companion " + kind
        : overloadKey(topic).isEmpty() ? kind : "Extensions of " + overloadKey(topic);
  }

  @Override
  public String modulesHeading() {
    return "Packages";
  }

  @Override
  public String overloadKey(Topic member) {
    return KotlinTypes.receiverOf(member);
  }

  @Override
  public Optional<String> importLine(List<String> module, List<String> name, Topic topic) {
    return name.isEmpty() || module.isEmpty()
        ? Optional.empty()
        : Optional.of("import " + String.join(".", module) + "." + String.join(".", name));
  }

  @Override
  public Optional<String> standardUrl(List<String> path) {
    // Dokka spells each capital as a dash and the small letter.
    return DefaultImports.packageOf(path.get(0))
        .map(
            name ->
                "https://kotlinlang.org/api/core/kotlin-stdlib/"
                    + name
                    + "/"
                    + path.get(0).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT)
                    + "/")
        .or(() -> jdk.url(path))
        .or(() -> jdk.url(Stream.concat(Stream.of("java", "lang"), path.stream()).toList()));
  }

  /** Only the commonest of the names that need no import are listed, and no function. */
  @Override
  public boolean knowsAllStandardNames(List<String> path) {
    return path.size() > 1 && jdk.covers(path);
  }

  /** An {@code actual} is joined with its {@code expect}, as a definition is with its header. */
  @Override
  public boolean hasHeaderFiles() {
    return true;
  }

  @Override
  public boolean overloadsShareComments() {
    return false;
  }
}
