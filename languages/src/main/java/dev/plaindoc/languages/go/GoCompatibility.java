package dev.plaindoc.languages.go;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import java.util.List;
import java.util.Optional;

/** What breaks code that imports a Go package. */
final class GoCompatibility implements CompatibilityRules {

  @Override
  public Optional<ModifierEffect> modifierEffect(String word) {
    return Optional.empty();
  }

  /** An interface with an unexported method cannot be implemented elsewhere. */
  @Override
  public boolean breaksWhenAdded(Topic member, Topic type, List<Topic> members) {
    return type.type().has(TopicType.Flag.INTERFACE)
        && members.stream()
            .allMatch(old -> old.visibility().orElse(Visibility.PUBLIC) == Visibility.PUBLIC);
  }

  @Override
  public boolean hasUniqueTypeNames() {
    return true;
  }
}
