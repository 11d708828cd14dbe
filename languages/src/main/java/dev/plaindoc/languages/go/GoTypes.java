package dev.plaindoc.languages.go;

import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Go's types. What a type embeds, the parser has reported as its parents. */
final class GoTypes extends NotatedTypes {
  GoTypes(Function<String, Tokens> tokenizer) {
    super(
        new Notation(Notation.Order.AFTER_NAME)
            .primitives(
                "bool byte complex64 complex128 float32 float64 int int8 int16 int32 int64 rune"
                    + " string uint uint8 uint16 uint32 uint64 uintptr")
            .wrappers("chan")
            .functionWords("func")
            .signs("*~", "")
            .arguments('['),
        tokenizer);
  }

  @Override
  public boolean isInScope(Topic member, Topic owner) {
    return false;
  }

  /** A method hides a promoted one. It can only fulfil that of an embedded interface. */
  @Override
  public boolean overrides(Topic member, Topic inherited) {
    return !inherited.prototypeText().startsWith("func ");
  }

  /** As in go doc: the type of a value, or the only result of the package's own types. */
  @Override
  public String relatedType(Topic topic) {
    Signature signature = signature(topic);
    TypeExpr result = signature.result().orElse(null);
    if (result == null || topic.type().role() == TopicType.Role.CONTAINER) {
      return "";
    }
    boolean function = topic.type().role() == TopicType.Role.CALLABLE;
    List<String> own = new ArrayList<>();
    for (TypeExpr each : result.kind() == Kind.TUPLE ? result.parts() : List.of(result)) {
      TypeExpr base = each;
      while (base.kind() == Kind.WRAPPER
          && (base.name().equals("*")
              || base.name().equals("()")
              || (function && base.name().startsWith("[")))) {
        base = base.parts().get(0);
      }
      if (base.kind() == Kind.NAME && Character.isUpperCase(base.name().codePointAt(0))) {
        own.add(base.name());
      }
    }
    signature
        .types(Signature.Role.TYPE_PARAMETER)
        .forEach(variable -> own.removeIf(variable.name()::equals));
    return own.size() == 1 ? own.get(0) : "";
  }
}
