package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Outline.Item;
import dev.plaindoc.api.model.Outline.Relation;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.types.Declared;
import dev.plaindoc.core.resolve.types.OutsideExports;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Lists what a module exports from other libraries, which no topic of the project describes. */
final class Reexports {
  private Reexports() {}

  static List<Relation> of(TextResolver text, CodeModule module) {
    Map<String, List<Item>> byLibrary = new TreeMap<>();
    new OutsideExports(text.types(), module.topic())
        .of(module)
        .forEach(
            (name, found) -> {
              // A colon marks a file of the project that is not among the sources.
              if (!found.name().get(0).matches("(?!node:).*:.*")) {
                byLibrary
                    .computeIfAbsent(found.name().get(0), key -> new ArrayList<>())
                    .add(item(name, found));
              }
            });
    List<Relation> relations = new ArrayList<>();
    byLibrary.forEach(
        (library, items) ->
            Relations.add(
                relations, Relation.Kind.INHERITED, "Re-exported from " + library, items));
    return relations;
  }

  private static Item item(String name, Declared found) {
    Synopsis synopsis =
        name.endsWith(".*")
            ? new Synopsis("All of " + Symbols.last(found.name()), "")
            : found.is(TopicType.Role.CONTAINER)
                ? new Synopsis(name, "")
                : Synopsis.of(
                    name,
                    found.is(TopicType.Role.CALLABLE),
                    found.prototypeText(),
                    found.signature(),
                    UnaryOperator.identity());
    return OutlineItem.of(synopsis, Optional.empty(), found);
  }
}
