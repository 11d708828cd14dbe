package dev.plaindoc.languages.sink;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Preprocessing;
import dev.plaindoc.api.language.SourceModule;
import java.util.List;
import java.util.Optional;

/** Passes everything on to another sink, except declarations, which a subclass changes. */
public abstract class ForwardingSink implements DeclarationParser.Sink {
  protected final DeclarationParser.Sink sink;

  protected ForwardingSink(DeclarationParser.Sink sink) {
    this.sink = sink;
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

  @Override
  public void module(SourceModule module) {
    sink.module(module);
  }

  @Override
  public Optional<Directory> directory() {
    return sink.directory();
  }

  @Override
  public Optional<Preprocessing> preprocessing() {
    return sink.preprocessing();
  }
}
