package dev.plaindoc.languages.kotlin;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.languages.signature.ValueTypes;

/** Spells the types that Kotlin infers for properties and for expression bodies. */
final class KotlinValues extends ValueTypes {
  /** The most digits of a number that is surely an Int. */
  private static final int INT_DIGITS = 9;

  KotlinValues(CodeTokens code) {
    super(code, "Boolean", "Int");
  }

  @Override
  protected String literal(int at, boolean exact) {
    String text = code.text(at).replace("_", "");
    if (code.kind(at) == Tokens.Kind.STRING) {
      return text.startsWith("'") ? "Char" : "String";
    }
    if (text.matches("\\d++|0[xb]\\p{XDigit}++")) {
      return text.length() <= INT_DIGITS ? "Int" : UNKNOWN;
    }
    return text.matches("[^uU]*L")
        ? "Long"
        : text.matches("[\\d.]++[fF]") ? "Float" : text.matches("[\\d.]++") ? "Double" : UNKNOWN;
  }
}
