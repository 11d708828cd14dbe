package dev.plaindoc.languages.java;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.SymbolProvider;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
import dev.plaindoc.languages.standard.JvmSymbols;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Java's types, and the members that its compiler adds. */
final class JavaTypes extends NotatedTypes {
  JavaTypes(Function<String, Tokens> tokenizer) {
    super(
        new Notation(Notation.Order.TYPE_FIRST)
            .primitives("boolean byte char double float int long short void")
            .passing("final")
            .modifiers(
                "abstract default final native non private protected public sealed static"
                    + " strictfp synchronized transient volatile"),
        tokenizer,
        Feature.OVERLOADS,
        Feature.ERASURE);
  }

  @Override
  public List<String> implicitParents(Topic type) {
    if (type.type().has(TopicType.Flag.ENUM)) {
      return List.of("java.lang.Enum");
    }
    return type.prototypeText().contains("@interface ")
        ? List.of("java.lang.annotation.Annotation")
        : isRecord(type) ? List.of("java.lang.Record") : List.of();
  }

  private boolean isRecord(Topic type) {
    return type.prototypeText().contains("record ")
        && signature(type).qualifiers().contains("record");
  }

  @Override
  public List<Declaration> implicitMembers(
      Topic type, List<Topic> members, Supplier<Map<Topic, List<Topic>>> ancestors) {
    String name = name(type);
    if (type.type().has(TopicType.Flag.ENUM)) {
      return List.of(
          method("values", "public static " + name + "[] values()"),
          method("valueOf", "public static " + name + " valueOf(String name)"));
    }
    if (isRecord(type)) {
      String components =
          signature(type).parameters().stream()
              .map(each -> type.prototypeText().substring(each.start(), each.end()))
              .collect(Collectors.joining(", "));
      boolean compact =
          members.stream().anyMatch(member -> member.prototypeText().endsWith(" " + name));
      List<Declaration> added = new ArrayList<>();
      if (!compact) {
        added.add(method(name, "public " + name + "(" + components + ")"));
      }
      added.add(method("equals", "public final boolean equals(Object other)"));
      added.add(method("hashCode", "public final int hashCode()"));
      added.add(method("toString", "public final String toString()"));
      return added;
    }
    boolean constructed =
        type.type().has(TopicType.Flag.INTERFACE)
            || members.stream().anyMatch(member -> name(member).equals(name));
    return constructed ? List.of() : List.of(method(name, "public " + name + "()"));
  }

  /** The static methods of an interface are called on it alone. */
  @Override
  public boolean isInherited(Topic member, Topic owner) {
    return !owner.type().has(TopicType.Flag.INTERFACE)
        || member.type().role() != TopicType.Role.CALLABLE
        || !member.modifiers().contains(Modifier.STATIC);
  }

  @Override
  public Optional<SymbolProvider> symbols(List<Path> libraries) {
    return Optional.of(new JvmSymbols(libraries));
  }
}
