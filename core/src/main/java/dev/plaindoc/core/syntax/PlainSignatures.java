package dev.plaindoc.core.syntax;

import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * The rules of a language that brings none. A parameter's type is opaque, and any word but the
 * declared names and the default values is a mention.
 */
final class PlainSignatures implements TypeRules {
  private final CompiledLanguage syntax;

  PlainSignatures(CompiledLanguage syntax) {
    this.syntax = syntax;
  }

  /** Namesakes with other parameters may be overloads. */
  @Override
  public Set<Feature> features() {
    return Set.of(Feature.OVERLOADS);
  }

  @Override
  public Signature signature(TopicType type, String name, String code) {
    return read(new ParameterFinder(code, name, type, List.of(), syntax));
  }

  static Signature read(ParameterFinder prototype) {
    String text = prototype.text;
    Signature.Builder signature = Signature.builder();
    BitSet unlinked = new BitSet();
    for (Parameter parameter : prototype.find()) {
      unlinked.set(parameter.nameStart(), parameter.nameStart() + parameter.name().length());
      int value = parameter.end() - parameter.defaultValue().orElse("").length();
      unlinked.set(Math.max(0, value), parameter.end());
      String type = parameter.type().orElse("");
      int start = Math.max(parameter.start(), text.indexOf(type, parameter.start()));
      signature.parameter(
          type.isEmpty()
              ? parameter
              : parameter.withTypeExpr(TypeExpr.of(Kind.OPAQUE, "", type, start, List.of())));
    }
    Tokens tokens = prototype.syntax.tokenizePlainly(text);
    int own = prototype.nameToken(tokens);
    if (own >= 0 && text.startsWith("<", tokens.end(own))) {
      signature.arity(Arities.inBrackets(text, tokens.end(own)));
    }
    String named = " " + prototype.name + " ";
    if (prototype.isDirective() && text.startsWith(named, text.indexOf(' '))) {
      signature.value(text.substring(text.indexOf(' ') + named.length()));
    }
    for (int token = 0; token < tokens.count(); token++) {
      int start = tokens.start(token);
      if (tokens.kind(token) == Tokens.Kind.WORD && !unlinked.get(start)) {
        token = lastSegment(tokens, token);
        String name = text.substring(start, tokens.end(token));
        if (token != own && !name.equals(prototype.name)) {
          signature.type(
              Signature.Role.MENTION, TypeExpr.of(Kind.NAME, name, name, start, List.of()));
        }
      }
    }
    return signature.build();
  }

  private static int lastSegment(Tokens tokens, int first) {
    int last = first;
    while (true) {
      boolean colons = tokens.symbol(last + 1) == ':' && tokens.symbol(last + 2) == ':';
      int next = last + (colons ? 3 : 2);
      if (!(colons || tokens.symbol(last + 1) == '.')
          || next >= tokens.count()
          || tokens.kind(next) != Tokens.Kind.WORD) {
        return last;
      }
      last = next;
    }
  }
}
