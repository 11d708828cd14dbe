package dev.plaindoc.languages.csharp;

import dev.plaindoc.api.language.PrototypeRules;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Tokens;
import java.util.List;
import java.util.Optional;

/** Finds the parameters of an indexer, which stand in square brackets. */
final class IndexerRules implements PrototypeRules {
  @Override
  public Optional<List<Parameter>> parameters(Tokens prototype, Splitter splitter) {
    int opener = 1;
    while (opener < prototype.count()
        && !(prototype.symbol(opener) == '[' && prototype.is(opener - 1, "this"))) {
      opener++;
    }
    int depth = 0;
    for (int at = opener; at < prototype.count(); at++) {
      depth += prototype.symbol(at) == '[' ? 1 : prototype.symbol(at) == ']' ? -1 : 0;
      if (depth == 0) {
        return Optional.of(splitter.split(opener + 1, at));
      }
    }
    return Optional.empty();
  }
}
