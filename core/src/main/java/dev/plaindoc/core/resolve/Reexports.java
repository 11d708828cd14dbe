package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Outline.Item;
import dev.plaindoc.api.model.Outline.Relation;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.types.Declared;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** Lists what a module exports from other libraries, which no topic of the project describes. */
final class Reexports {
  private Reexports() {}

  static List<Relation> of(TextResolver text, CodeModule module) {
    Set<String> names = new TreeSet<>();
    for (CodeModule.Part part : text.model.partsOf(module)) {
      names.addAll(part.report().reexports().keySet());
      part.report()
          .exports()
          .forEach(
              (name, local) -> {
                if (part.file().imported(local) != null) {
                  names.add(name);
                }
              });
    }
    Map<String, List<Item>> byLibrary = new TreeMap<>();
    for (String name : names) {
      List<String> path = Symbols.join(module.name(), List.of(name));
      Declared found =
          text.model.follow(module.system(), walk -> walk.path(module.system(), path)).isEmpty()
              ? text.types().beyondProject(module.topic(), path)
              : null;
      // A colon marks a file of the project that is not among the sources.
      if (found != null
          && found.name().size() > 1
          && !found.name().get(0).matches("(?!node:).*:.*")) {
        Synopsis synopsis =
            found.is(TopicType.Role.CONTAINER)
                ? new Synopsis(name, "")
                : Synopsis.of(
                    name,
                    found.is(TopicType.Role.CALLABLE),
                    found.prototypeText(),
                    found.signature(),
                    UnaryOperator.identity());
        byLibrary
            .computeIfAbsent(found.name().get(0), key -> new ArrayList<>())
            .add(OutlineItem.of(synopsis, Optional.empty(), found));
      }
    }
    List<Relation> relations = new ArrayList<>();
    byLibrary.forEach(
        (library, items) ->
            Relations.add(
                relations, Relation.Kind.INHERITED, "Re-exported from " + library, items));
    return relations;
  }
}
