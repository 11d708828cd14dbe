package dev.plaindoc.core.parse;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.TopicType.Scope;
import dev.plaindoc.core.parse.DeclarationTree.Region;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.topic.ScopedName;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Assigns full names to the topics that comments start. The code decides the scope where it has
 * one; a class that exists only in a comment contains the topics after it.
 */
final class Scoping {
  private final CompiledLanguage language;
  private final Regions packages;
  private final Regions types;

  /** The last header that started a scope, until one ends it. */
  private @Nullable TopicDraft stated;

  Scoping(CompiledLanguage language, DeclarationTree outline) {
    this.language = language;
    this.packages = new Regions(outline.packages());
    this.types = Regions.ofTypes(outline.drafts());
  }

  /** Names topics, which are in source order. */
  void name(List<TopicDraft> topics) {
    for (TopicDraft topic : topics) {
      if (stated != null && topic.offset >= stated.end) {
        stated = null;
      }
      if (!topic.dropped) {
        name(topic);
        topic.entries.forEach(entry -> nameEntry(entry, topic));
      }
    }
  }

  private void name(TopicDraft topic) {
    boolean normal = topic.type.scope() == Scope.NORMAL;
    List<String> writtenScope = normal && stated != null ? stated.written.symbol() : List.of();
    topic.written = ScopedName.in(writtenScope, topic.segments);
    if (normal) {
      topic.name = memberName(topic);
      boolean inStated = stated != null && stated.name.symbol().equals(topic.name.scope());
      if (language.isParsedByNaturalDocs() && !inStated) {
        topic.written = ScopedName.in(topic.name.scope(), List.of(Symbols.last(topic.segments)));
      }
    } else if (topic.startsScope()) {
      topic.name = declaredName(topic, packages.symbolAt(topic.offset));
      stated = topic;
    } else {
      topic.name = topic.declaration == null ? topic.written : declaredName(topic, List.of());
      stated = topic.type.scope() == Scope.ALWAYS_GLOBAL ? stated : null;
      // A global topic still links from the scope that it stands in.
      topic.written =
          stated == null ? topic.written : new ScopedName(stated.written.symbol(), topic.segments);
    }
  }

  private ScopedName memberName(TopicDraft topic) {
    Region type = types.at(topic.offset);
    List<String> inCode = type != null ? type.symbol() : packages.symbolAt(topic.offset);
    if (stated == null) {
      return declaredName(topic, inCode);
    }
    Declaration behind = stated.declaration;
    boolean codeStatesIt = behind != null && stated.is(Trait.CONTAINER);
    boolean inLaterType =
        type != null
            && type.start() > stated.codeOffset
            && !Symbols.last(type.symbol()).equals(stated.bareName());
    boolean misnamed =
        behind == null
            && topic.declaration != null
            && !inCode.isEmpty()
            && language.isParsedByNaturalDocs();
    if (inLaterType || misnamed || (codeStatesIt && (topic.declaration != null || type != null))) {
      return declaredName(topic, inCode);
    }
    ScopedName declared = declaredName(topic, stated.name.symbol());
    return topic.segments.size() > 1 && topic.declaration != null
        ? declared
        : ScopedName.in(stated.name.symbol(), topic.segments);
  }

  /** Returns the declaration's name where the title agrees with it; else the title in a scope. */
  private static ScopedName declaredName(TopicDraft topic, List<String> scope) {
    Declaration found = topic.declaration;
    if (found == null) {
      boolean whole = !scope.isEmpty() && Symbols.startsWith(topic.segments, scope);
      return whole && topic.segments.size() > scope.size()
          ? new ScopedName(scope, topic.segments)
          : ScopedName.in(scope, topic.segments);
    }
    ScopedName declared = ScopedName.in(found.scope(), List.of(found.name()));
    int last = topic.segments.size() - 1;
    return last == 0 || Symbols.endsWith(found.scope(), topic.segments.subList(0, last))
        ? declared
        : ScopedName.in(scope, topic.segments);
  }

  private void nameEntry(TopicDraft entry, TopicDraft list) {
    entry.written = ScopedName.in(entryScope(list, list.written), entry.segments);
    entry.name =
        entry.declaration != null && (stated == null || stated.is(Trait.CONTAINER))
            ? declaredName(entry, List.of())
            : ScopedName.in(entryScope(list, list.name), entry.segments);
  }

  private List<String> entryScope(TopicDraft list, ScopedName name) {
    if (list.list) {
      return name.scope();
    }
    return switch (language.language().enumValues()) {
      case GLOBAL -> List.of();
      case UNDER_TYPE -> name.symbol();
      case UNDER_PARENT -> name.scope();
    };
  }
}
