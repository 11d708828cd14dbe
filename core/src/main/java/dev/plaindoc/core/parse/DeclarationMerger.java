package dev.plaindoc.core.parse;

import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes one topic of a declaration and its definition or further parts in the same file. */
final class DeclarationMerger {
  private DeclarationMerger() {}

  static void join(List<TopicDraft> topics, CompiledLanguage syntax) {
    if (topics.stream().noneMatch(topic -> topic.is(Trait.SECONDARY))) {
      return;
    }
    Map<List<String>, List<TopicDraft>> bySymbol = new HashMap<>();
    for (TopicDraft topic : topics) {
      if (topic.is(Trait.DECLARED) && !topic.dropped) {
        bySymbol.computeIfAbsent(topic.name.symbol(), symbol -> new ArrayList<>()).add(topic);
      }
    }
    for (List<TopicDraft> namesakes : bySymbol.values()) {
      if (namesakes.size() > 1 && namesakes.stream().allMatch(topic -> topic.is(Role.CONTAINER))) {
        joinParts(namesakes);
      } else if (namesakes.size() > 1) {
        joinNamesakes(namesakes, syntax);
      }
    }
  }

  /** A type may have any number of further parts, and each may give it more parents. */
  private static void joinParts(List<TopicDraft> parts) {
    TopicDraft whole =
        parts.stream().filter(part -> !part.is(Trait.SECONDARY)).findFirst().orElse(parts.get(0));
    Set<String> parents = new LinkedHashSet<>(whole.parents);
    for (TopicDraft part : parts) {
      if (part.is(Trait.SECONDARY) && !part.equals(whole)) {
        parents.addAll(part.parents);
        join(whole, part);
        whole = whole.dropped ? part : whole;
      }
    }
    whole.parents = List.copyOf(parents);
  }

  private static void joinNamesakes(List<TopicDraft> namesakes, CompiledLanguage syntax) {
    boolean overloaded = namesakes.size() > 2;
    Map<String, TopicDraft> primaries = new HashMap<>();
    for (TopicDraft topic : namesakes) {
      if (!topic.is(Trait.SECONDARY)) {
        primaries.putIfAbsent(overloaded ? parameterTypes(topic, syntax) : "", topic);
      }
    }
    for (TopicDraft topic : namesakes) {
      if (topic.is(Trait.SECONDARY)) {
        TopicDraft primary = primaries.remove(overloaded ? parameterTypes(topic, syntax) : "");
        if (primary != null) {
          join(primary, topic);
        }
      }
    }
  }

  private static void join(TopicDraft primary, TopicDraft repeat) {
    if (!repeat.is(Trait.HEADED)) {
      primary.append(repeat.comment, repeat.origins);
      primary.traits |=
          repeat.traits
              & (Trait.DOCUMENTED.bit() | Trait.DEPRECATED.bit() | Trait.LINKS_NAMES.bit());
      primary.grouping = primary.grouping.in(repeat.grouping.groups());
      repeat.dropped = true;
    } else if (!primary.is(Trait.HEADED)) {
      repeat.visibility = primary.visibility;
      repeat.absorb(primary);
      repeat.traits &= primary.traits | ~(Trait.SECONDARY.bit() | Trait.EXTENSION.bit());
    }
  }

  private static String parameterTypes(TopicDraft topic, CompiledLanguage syntax) {
    StringBuilder types = new StringBuilder();
    for (Parameter parameter : topic.parameters(syntax)) {
      types.append(parameter.type().orElse(parameter.name()).replace(" ", "")).append(',');
    }
    return types.toString();
  }
}
