package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import java.util.List;

/**
 * Marks every declaration as outside the API. It is used for source files, since the API is what
 * the headers declare.
 */
record WithholdingSink(DeclarationParser.Sink sink) implements DeclarationParser.Sink {
  @Override
  public void declare(Declaration declaration) {
    sink.declare(declaration.toBuilder().excludedFromApi(true).build());
  }

  @Override
  public void scope(List<String> symbol, int start, int end) {
    sink.scope(symbol, start, end);
  }

  @Override
  public void importAll(List<String> symbol) {
    sink.importAll(symbol);
  }

  @Override
  public void importAs(String name, List<String> symbol) {
    sink.importAs(name, symbol);
  }

  @Override
  public void warn(int offset, String message) {
    sink.warn(offset, message);
  }
}
