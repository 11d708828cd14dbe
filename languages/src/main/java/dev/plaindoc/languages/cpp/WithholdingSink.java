package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.languages.sink.ForwardingSink;

/**
 * Marks every declaration as outside the API. It is used for source files, since the API is what
 * the headers declare.
 */
final class WithholdingSink extends ForwardingSink {
  WithholdingSink(DeclarationParser.Sink sink) {
    super(sink);
  }

  @Override
  public void declare(Declaration declaration) {
    sink.declare(declaration.toBuilder().excludedFromApi(true).build());
  }
}
