package dev.plaindoc.core.syntax;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.Language.ParameterStyle;
import dev.plaindoc.api.language.PrototypeRules;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Tokens;
import java.util.ArrayList;
import java.util.List;

/** Splits a list of parameters, and lets names share a type where the language does. */
final class ParameterSplitter implements PrototypeRules.Splitter {
  private final Tokens tokens;
  private final Language language;

  ParameterSplitter(Tokens tokens, Language language) {
    this.tokens = tokens;
    this.language = language;
  }

  @Override
  public List<Parameter> split(int from, int to) {
    if (to - from == 1 && tokens.is(from, "void")) {
      return List.of();
    }
    ParameterReader reader = new ParameterReader(tokens, language.lexicon().isCaseSensitive());
    ParameterStyle style = style(reader, from, to);
    List<Parameter> parameters = new ArrayList<>();
    boolean semicolons = false;
    int start = from;
    for (int token = from; start < to; token = BracketMatcher.after(tokens, token, to)) {
      char symbol = token < to ? tokens.symbol(token) : ',';
      if (symbol == ',' || symbol == ';') {
        if (token > start) {
          parameters.add(reader.read(style, start, token));
        }
        semicolons |= symbol == ';';
        start = token + 1;
      }
    }
    boolean caseSensitive = language.lexicon().isCaseSensitive();
    if (style == ParameterStyle.NAME_COLON_TYPE
        ? semicolons || !caseSensitive
        : style == ParameterStyle.NAME_TYPE && caseSensitive) {
      shareTypes(parameters);
    }
    return parameters;
  }

  private ParameterStyle style(ParameterReader reader, int from, int to) {
    if (language.parameterStyle() != ParameterStyle.DETECT) {
      return language.parameterStyle();
    }
    for (int token = from; token < to; token = BracketMatcher.after(tokens, token, to)) {
      if (reader.isTypeColon(token)) {
        return ParameterStyle.NAME_COLON_TYPE;
      }
      if (tokens.is(token, "As") && token > from && token + 1 < to) {
        return ParameterStyle.NAME_TYPE;
      }
    }
    return ParameterStyle.TYPE_NAME;
  }

  private void shareTypes(List<Parameter> parameters) {
    String type = null;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      Parameter parameter = parameters.get(i);
      if (parameter.type().isPresent()) {
        type = parameter.type().get();
      } else if (type != null && !tokens.source().startsWith(";", parameter.end())) {
        parameters.set(i, parameter.withType(type));
      }
    }
  }
}
