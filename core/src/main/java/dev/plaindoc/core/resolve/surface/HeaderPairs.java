package dev.plaindoc.core.resolve.surface;

import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.resolve.define.Definitions;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Pairs each definition with its public declaration in another file, such as a C header. A comment
 * that names its subject and stands apart from it counts as a definition.
 */
final class HeaderPairs {
  /** The most topics of one name that are compared, which keeps the time linear. */
  private static final int MOST_NAMESAKES = 200;

  private final Definitions definitions;
  private final Surface surface;

  HeaderPairs(Definitions definitions, Surface surface) {
    this.definitions = definitions;
    this.surface = surface;
  }

  /** Calls an action with each definition and its declaration. */
  void forEach(BiConsumer<TopicShape, TopicShape> action) {
    for (TopicShape topic : definitions.all()) {
      boolean repeats =
          topic.is(Trait.SECONDARY)
              && topic.file().syntax().libraryRules().hasHeaderFiles()
              && (topic.access() == null || topic.access() == Visibility.PUBLIC);
      TopicShape declaration = repeats ? declarationOf(topic) : null;
      if (declaration != null) {
        action.accept(topic, declaration);
      }
    }
  }

  private @Nullable TopicShape declarationOf(TopicShape definition) {
    List<TopicShape> namesakes = definitions.at(definition.nameNumber());
    List<TopicShape> candidates =
        namesakes.subList(0, Math.min(MOST_NAMESAKES, namesakes.size())).stream()
            .filter(
                other ->
                    !other.file().equals(definition.file())
                        && !other.is(Trait.SECONDARY)
                        && other.is(Role.CALLABLE) == definition.is(Role.CALLABLE)
                        && other.isDeclaration()
                        && surface.isPublic(other))
            .toList();
    if (!definition.is(Role.CALLABLE) || definition.code().isEmpty()) {
      return candidates.isEmpty() ? null : candidates.get(0);
    }
    List<String> types = Selection.parameterTypes(definition);
    List<TopicShape> sameCount =
        candidates.stream()
            .filter(other -> Selection.parameterTypes(other).size() == types.size())
            .toList();
    return sameCount.size() == 1
        ? sameCount.get(0)
        : sameCount.stream()
            .filter(
                other -> other.parameterTypes().types().equals(definition.parameterTypes().types()))
            .findFirst()
            .orElse(null);
  }
}
