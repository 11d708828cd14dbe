package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.languages.sink.ForwardingSink;

/** Marks the declarations before an offset as outside the API. */
final class WithholdingSink extends ForwardingSink {
  private int end;

  WithholdingSink(DeclarationParser.Sink sink) {
    super(sink);
  }

  /** Withholds what is reported from now on, as far as it stands before an offset. */
  void withholdUpTo(int offset) {
    end = Math.max(end, offset);
  }

  @Override
  public void declare(Declaration declaration) {
    sink.declare(
        declaration.nameStart() < end
            ? declaration.toBuilder().excludedFromApi(true).build()
            : declaration);
  }
}
