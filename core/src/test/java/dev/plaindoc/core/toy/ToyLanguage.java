package dev.plaindoc.core.toy;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.model.Tokens;
import java.util.List;
import java.util.Optional;

/**
 * A language in which {@code type Name : Parent;} opens a type, and each {@code fn name(Type a);}
 * after it is a member.
 */
public final class ToyLanguage implements LanguageModule {
  @Override
  public String name() {
    return "Toy";
  }

  @Override
  public void define(Language.Builder toy) {
    toy.extensions("toy").lexicon(lexicon -> lexicon.blockComments("/*", "*/"));
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    return Optional.of((path, tokens, sink) -> parse(tokens, sink));
  }

  private static void parse(Tokens tokens, DeclarationParser.Sink sink) {
    List<String> scope = List.of();
    for (int first = 0; first < tokens.count(); first++) {
      boolean type = tokens.is(first, "type");
      if (!type && !tokens.is(first, "fn")) {
        continue;
      }
      int last = first;
      while (!tokens.is(last, ";")) {
        last++;
      }
      String name = tokens.text(first + 1);
      sink.declare(
          Declaration.builder(type ? "Class" : "Function", name, tokens.start(first + 1))
              .scope(type ? List.of() : scope)
              .span(tokens.start(first), type ? tokens.source().length() : tokens.end(last))
              .parents(tokens.is(first + 2, ":") ? List.of(tokens.text(first + 3)) : List.of())
              .prototype(tokens.code(first, last))
              .build());
      scope = type ? List.of(name) : scope;
    }
  }
}
