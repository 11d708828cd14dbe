package dev.plaindoc.core.diff;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.topic.PackedMarkup;
import dev.plaindoc.core.topic.ScopedName;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.TopicGrouping;
import dev.plaindoc.core.topic.TopicLines;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One declaration of a version, public or not.
 *
 * @param topic it has no text
 * @param id its identity, or an empty string if its version does not give one
 * @param publicNames the preferred one first
 * @param targets the full name of each type in the prototype that is known, by its name there
 * @param repeatsOutside whether it only overrides, unchanged, a member of another library's type
 */
record ApiDeclaration(
    SourceTopic topic,
    String id,
    String path,
    List<List<String>> publicNames,
    List<Parent> parents,
    Map<String, List<String>> targets,
    boolean repeatsOutside) {
  /**
   * A parent type.
   *
   * @param symbol that of its declaration; empty if the version has none
   */
  record Parent(String written, List<String> symbol) {}

  /** Returns a topic that has only what a comparison looks at. */
  static SourceTopic shape(
      CompiledLanguage syntax,
      TopicType type,
      String title,
      List<String> symbol,
      int line,
      @Nullable Visibility visibility,
      Set<Modifier> modifiers,
      List<String> labels,
      List<String> parents,
      String code) {
    ScopedName name = new ScopedName(symbol.subList(0, symbol.size() - 1), symbol);
    int traits = Trait.DECLARED.bit();
    for (Modifier modifier : modifiers) {
      traits |= Trait.of(modifier).bit();
    }
    return new SourceTopic(
        type,
        title,
        name,
        name,
        "",
        new TopicLines(line, 0, 0),
        traits,
        visibility,
        labels,
        TopicGrouping.NONE,
        parents,
        code,
        "",
        syntax,
        PackedMarkup.EMPTY,
        PackedMarkup.EMPTY,
        List.of());
  }

  /** Returns whether a topic of a type is something that code can use. */
  static boolean isDeclaration(TopicType type) {
    return switch (type.role()) {
      case GROUP, SECTION, FILE, PROSE -> false;
      default -> true;
    };
  }

  CompatibilityRules rules() {
    return topic.syntax().compatibilityRules();
  }

  String name() {
    return Symbols.bareName(topic.symbol());
  }

  boolean is(TopicType.Role role) {
    return topic.type().role() == role;
  }

  boolean isVisible() {
    return topic.visibility().orElse(Visibility.PUBLIC).compareTo(Visibility.PROTECTED) <= 0;
  }

  boolean isConstructor() {
    return is(TopicType.Role.CALLABLE) && topic.syntax().libraryRules().isConstructor(topic);
  }

  String overloadKey() {
    return topic.syntax().libraryRules().overloadKey(topic);
  }

  List<Parameter> parameters() {
    return topic.prototype().map(Prototype::parameters).orElse(List.of());
  }

  /** Returns the constructor without parameters that a class has if it declares none. */
  ApiDeclaration implicitConstructor(ApiDeclaration like) {
    SourceTopic written = like.topic;
    SourceTopic implicit =
        shape(
            written.syntax(),
            written.type(),
            written.title(),
            written.symbol(),
            topic.line(),
            topic.access(),
            Set.of(),
            List.of(),
            List.of(),
            "");
    return new ApiDeclaration(implicit, "", path, like.publicNames, List.of(), Map.of(), false);
  }

  /**
   * Compares by identity, since two declarations may be equal in every field, as under two
   * preprocessor conditions.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
