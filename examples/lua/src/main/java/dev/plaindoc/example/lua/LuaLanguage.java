package dev.plaindoc.example.lua;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives Lua, which has basic support already, a dialect and a parser for its functions. */
public final class LuaLanguage implements LanguageModule {
  private static final Pattern FUNCTION =
      Pattern.compile("(?m)^(local )?function (?:[\\w.]+[.:])?(\\w+) *\\([^)]*\\)");

  @Override
  public String name() {
    return "Lua";
  }

  @Override
  public void define(Language.Builder lua) {
    lua.dialects(LuaDialect.NAME);
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    return Optional.of(LuaLanguage::parse);
  }

  private static void parse(String path, Tokens tokens, DeclarationParser.Sink sink) {
    List<String> module = List.of(path.replaceFirst("(?:/init)?\\.lua$", "").split("/"));
    sink.scope(module, 0, tokens.source().length());
    for (Matcher found = FUNCTION.matcher(tokens.source()); found.find(); ) {
      sink.declare(
          Declaration.builder("Function", found.group(2), found.start(2))
              .scope(module)
              .span(found.start(), found.end())
              .prototype(found.group())
              .visibility(found.group(1) == null ? Visibility.PUBLIC : Visibility.PRIVATE)
              .build());
    }
  }
}
