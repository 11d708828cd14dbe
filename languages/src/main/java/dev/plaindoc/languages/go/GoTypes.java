package dev.plaindoc.languages.go;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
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
}
