package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.languages.sink.ForwardingSink;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Marks declarations as outside the API: all, or those directly in some namespaces. */
final class WithholdingSink extends ForwardingSink {
  private final boolean all;
  private final Set<List<String>> namespaces = new HashSet<>();
  private int end;

  WithholdingSink(DeclarationParser.Sink sink, boolean all) {
    super(sink);
    this.all = all;
  }

  /** Withholds a namespace up to an offset. A public type may still inherit its types' members. */
  void withhold(List<String> namespace, int offset) {
    namespaces.add(namespace);
    end = Math.max(end, offset);
  }

  @Override
  public void declare(Declaration found) {
    boolean withheld = all || (found.nameStart() < end && namespaces.contains(found.scope()));
    sink.declare(withheld ? found.toBuilder().excludedFromApi(true).build() : found);
  }
}
