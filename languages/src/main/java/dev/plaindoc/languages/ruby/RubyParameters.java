package dev.plaindoc.languages.ruby;

import dev.plaindoc.api.language.PrototypeRules;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Splits Ruby's parameters, which have no types, and whose colon starts a default value. */
final class RubyParameters implements PrototypeRules {
  @Override
  public Optional<List<Parameter>> parameters(Tokens prototype, Splitter splitter) {
    int from = 1;
    while (from < prototype.count()
        && prototype.symbol(from) != '('
        && (from == 1 || prototype.end(from - 1) == prototype.start(from))) {
      from++;
    }
    List<Parameter> parameters = new ArrayList<>();
    from += prototype.symbol(from) == '(' ? 1 : 0;
    int depth = 0;
    for (int at = from; at <= prototype.count() && depth >= 0 && prototype.is(0, "def"); at++) {
      char symbol = at < prototype.count() ? prototype.symbol(at) : ')';
      depth += "([{".indexOf(symbol) >= 0 ? 1 : ")]}".indexOf(symbol) >= 0 ? -1 : 0;
      if (depth < 0 || (depth == 0 && symbol == ',')) {
        if (at > from) {
          parameters.add(parameter(prototype, from, at));
        }
        from = at + 1;
      }
    }
    return Optional.of(parameters);
  }

  private static Parameter parameter(Tokens tokens, int from, int to) {
    int name = from;
    while (name < to - 1 && (tokens.symbol(name) == '*' || tokens.symbol(name) == '&')) {
      name++;
    }
    boolean word = tokens.symbol(name) == 0;
    Parameter parameter =
        Parameter.of(
            word ? tokens.text(name) : tokens.code(from, to),
            tokens.start(from),
            tokens.start(word ? name : from),
            tokens.end(to - 1));
    return word && name + 2 < to
        ? parameter.withDefaultValue(tokens.code(name + 2, to))
        : parameter;
  }
}
