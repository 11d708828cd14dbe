package dev.plaindoc.core.resolve.surface;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import dev.plaindoc.api.importer.ToolConfig;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.resolve.define.Definitions;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.modules.Members;
import dev.plaindoc.core.resolve.modules.Modules;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which declarations are shown. Pages of files show all that parsing has kept. A library's
 * reference shows what is public, and of a thing that is declared twice only what has a comment.
 * Immutable.
 */
public final class Selection {
  private final boolean all;
  private final BitSet shown = new BitSet();

  /** For a declaration that is left out as a repeat, the one that is shown. */
  private final Map<TopicShape, TopicShape> originals = new HashMap<>();

  /** For a declaration, the documented definitions that other files give it. */
  private final ListMultimap<TopicShape, TopicShape> definitionsOf = ArrayListMultimap.create();

  /** For a declaration, the labels of its definitions, such as their platforms. */
  private final SetMultimap<TopicShape, String> furtherLabels = LinkedHashMultimap.create();

  /**
   * The symbols of the documented enums seen so far. Their values may be in the enclosing scope, as
   * in C.
   */
  private final Set<String> describedEnums = new HashSet<>();

  /** Chooses by a project's settings. */
  public Selection(
      Project project,
      Definitions definitions,
      Modules modules,
      Members members,
      Surface surface,
      @Nullable ToolConfig tool) {
    all = !project.isApiOnly();
    if (all) {
      return;
    }

    new HeaderPairs(definitions, surface)
        .forEach(
            (definition, declaration) -> {
              originals.put(definition, declaration);
              furtherLabels.putAll(declaration, definition.labels());
              if (definition.is(Trait.DOCUMENTED)) {
                definitionsOf.put(declaration, definition);
              }
            });
    for (TopicShape topic : definitions.all()) {
      // An extension that cannot have members only adds its comment.
      if (topic.is(Trait.EXTENSION)
          && !topic.holdsMembers()
          && !members.firstPart(topic).equals(topic)) {
        originals.put(topic, members.firstPart(topic));
        definitionsOf.put(members.firstPart(topic), topic);
      }
    }
    new StubPairs(modules)
        .forEach(
            surface,
            (code, stub) -> {
              // A type beside its stub is one with it already.
              boolean beside = Objects.equals(modules.of(code), modules.of(stub));
              if (code.is(Trait.DOCUMENTED) && (!beside || !code.holdsMembers())) {
                definitionsOf.put(stub, code);
              }
              if (beside && !code.holdsMembers()) {
                originals.put(code, stub);
              }
            });
    // The key is what the declarations of one thing have in common.
    ListMultimap<List<@Nullable Object>, TopicShape> namesakes =
        MultimapBuilder.linkedHashKeys().arrayListValues(1).build();
    for (TopicShape topic : definitions.all()) {
      if (topic.type().has(TopicType.Flag.ENUM) && isDescribed(topic)) {
        describedEnums.add(String.join(".", topic.symbol()));
      }
      if (!topic.file().isCode()) {
        shown.set(topic.number());
      } else if (modules.describedBy(topic) == null
          && !originals.containsKey(topic)
          && isWanted(topic, project, surface)
          && (tool == null || tool.showsUndocumented() || isInDescribed(topic, members))) {
        show(topic, surface);
        TopicShape holder = members.holder(topic);
        namesakes.put(
            Arrays.asList(
                holder == null ? null : members.firstPart(holder),
                modules.of(topic),
                topic.nameNumber(),
                topic.type().role(),
                topic.arities(),
                // Each specialization of a template is a type of its own.
                topic.title().endsWith(">") ? topic.title() : "",
                topic.file().syntax().libraryRules().overloadKey(topic.withoutText())),
            topic);
      }
    }
    for (CodeModule module : modules.all()) {
      if (surface.isPublic(module.topic()) && hasContent(module, surface)) {
        show(module.topic(), surface);
      }
      for (TopicShape description : module.descriptions()) {
        originals.put(description, module.topic());
      }
    }
    Multimaps.asMap(namesakes).values().forEach(this::dropRepeats);
  }

  private boolean isWanted(TopicShape topic, Project project, Surface surface) {
    for (PublicName name = Iterables.getFirst(surface.of(topic), null);
        name != null;
        name = name.outer()) {
      if (name.topic().access() == Visibility.PROTECTED
          && project.visibility() == Visibility.PUBLIC) {
        return false;
      }
    }
    return surface.isPublic(topic) && (isDescribed(topic) || !project.isDocumentedOnly());
  }

  /** Returns whether a topic has a comment, or is in a group or in a type that has one. */
  private boolean isInDescribed(TopicShape topic, Members members) {
    TopicShape holder = members.holder(topic);
    boolean ofType =
        holder != null
            && (holder.type().has(TopicType.Flag.VARIABLE_TYPE)
                || holder.type().has(TopicType.Flag.ENUM));
    return isDescribed(topic)
        || !topic.grouping().groups().isEmpty()
        || (ofType && isDescribed(requireNonNull(holder)))
        || describedEnums.contains(topic.grouping().related());
  }

  /** Marks a topic as shown, with its enclosing types and modules even if they have no comment. */
  private void show(TopicShape topic, Surface surface) {
    for (PublicName name = surface.of(topic).get(0); name != null; name = name.outer()) {
      shown.set(name.topic().number());
    }
  }

  private boolean hasContent(CodeModule module, Surface surface) {
    return module.topic().is(Trait.DOCUMENTED)
        || surface.exportsOf(module).values().stream().anyMatch(this::isShown);
  }

  private void dropRepeats(List<TopicShape> namesakes) {
    if (namesakes.size() == 1) {
      return;
    }
    List<TopicShape> bestFirst = new ArrayList<>(namesakes);
    bestFirst.sort(
        Comparator.<TopicShape, Boolean>comparing(topic -> !isDescribed(topic))
            .thenComparing(topic -> topic.is(Trait.SECONDARY))
            .thenComparing(topic -> !hasDefaults(topic)));
    Map<List<String>, TopicShape> byParameters = new HashMap<>();
    Map<Integer, TopicShape> byCount = new HashMap<>();
    for (TopicShape topic : bestFirst) {
      List<String> parameters = topic.is(Role.CALLABLE) ? parameterTypes(topic) : List.of();
      TopicShape original = byParameters.putIfAbsent(parameters, topic);
      TopicShape sameCount = byCount.putIfAbsent(parameters.size(), topic);
      // A stub or a definition may spell the types in another way than the declaration does.
      if (original == null
          && sameCount != null
          && namesakes.size() == 2
          && sameCount.is(Trait.SECONDARY) != topic.is(Trait.SECONDARY)) {
        original = sameCount;
      }
      if (original != null && !isDescribed(topic)) {
        shown.clear(topic.number());
        originals.put(topic, original);
      }
    }
  }

  private static boolean hasDefaults(TopicShape topic) {
    return topic.prototype().map(Prototype::parameters).orElse(List.of()).stream()
        .anyMatch(parameter -> parameter.defaultValue().isPresent());
  }

  static List<String> parameterTypes(TopicShape callable) {
    return callable.prototype().map(Prototype::parameters).orElse(List.of()).stream()
        .map(parameter -> parameter.type().orElse(""))
        .toList();
  }

  /** Returns whether a declaration or a module is shown. */
  public boolean isShown(TopicShape topic) {
    return all
        ? !topic.isAdded()
        : topic.number() != TopicShape.UNNUMBERED && shown.get(topic.number());
  }

  /** Returns the declaration that is shown in place of a repeat; for any other, itself. */
  public TopicShape original(TopicShape topic) {
    return originals.getOrDefault(topic, topic);
  }

  private boolean isDescribed(TopicShape topic) {
    return topic.is(Trait.DOCUMENTED) || definitionsOf.containsKey(topic);
  }

  /** Returns the definitions in other files whose comments belong to a declaration. */
  public List<TopicShape> definitionsOf(TopicShape declaration) {
    return definitionsOf.containsKey(declaration) ? definitionsOf.get(declaration) : List.of();
  }

  /** Returns the labels of a topic, and then those of the definitions that it is shown for. */
  public List<String> labelsOf(TopicShape topic) {
    return furtherLabels.containsKey(topic)
        ? Stream.concat(topic.labels().stream(), furtherLabels.get(topic).stream())
            .distinct()
            .toList()
        : topic.labels();
  }
}
