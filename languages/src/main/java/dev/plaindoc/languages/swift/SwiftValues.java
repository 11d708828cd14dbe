package dev.plaindoc.languages.swift;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.languages.signature.ValueTypes;

/** Spells the types that Swift infers for constants and variables. */
final class SwiftValues extends ValueTypes {
  SwiftValues(CodeTokens code) {
    super(code, "Bool", "Int");
  }

  @Override
  protected String literal(int at, boolean exact) {
    String text = code.text(at);
    if (code.kind(at) == Tokens.Kind.STRING) {
      return text.endsWith("\"") ? "String" : UNKNOWN;
    }
    return text.matches("[\\d_]++|0[xob][\\p{XDigit}_]++") ? "Int" : "Double";
  }
}
