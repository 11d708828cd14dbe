package dev.plaindoc.languages.php;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** PHP's types and traits, and the members that an enum has implicitly. */
final class PhpTypes extends NotatedTypes {
  PhpTypes(Function<String, Tokens> tokenizer) {
    super(
        new Notation(Notation.Order.TYPE_FIRST)
            .primitives(
                "array bool callable float int iterable mixed never null object string void")
            .modifiers(
                "abstract case const final function private protected public readonly static var")
            .selfWords("self static")
            .passing("final private protected public readonly")
            .signs("?", "&"),
        tokenizer,
        Feature.MIXINS);
  }

  @Override
  public boolean isInScope(Topic member, Topic owner) {
    return false;
  }

  @Override
  public boolean isMixin(Topic type) {
    return signature(type).qualifiers().contains("trait");
  }

  @Override
  public List<Declaration> implicitMembers(
      Topic type, List<Topic> members, Supplier<Map<Topic, List<Topic>>> ancestors) {
    if (!type.type().has(TopicType.Flag.ENUM)) {
      return List.of();
    }
    Declaration cases = method("cases", "public static function cases(): array");
    return type.prototypeText().contains(":")
        ? List.of(
            cases,
            method("from", "public static function from(int|string $value): static"),
            method("tryFrom", "public static function tryFrom(int|string $value): ?static"))
        : List.of(cases);
  }
}
