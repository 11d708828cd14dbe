package dev.plaindoc.core.resolve.types;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.FileConnections;
import dev.plaindoc.core.topic.Import;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Parses the code of another library for its declarations. Comments and errors are passed over. */
final class StubParser implements DeclarationParser.Sink {
  private final CompiledLanguage syntax;
  private final CompiledLanguages syntaxes;
  private final List<SourceTopic> topics = new ArrayList<>();
  private final List<Import> imports = new ArrayList<>();
  private final List<SourceModule> modules = new ArrayList<>();

  private StubParser(CompiledLanguage syntax, CompiledLanguages syntaxes) {
    this.syntax = syntax;
    this.syntaxes = syntaxes;
  }

  static SourceFile parse(String path, String text, CompiledLanguages syntaxes) {
    CompiledLanguage syntax = syntaxes.named(path.substring(path.lastIndexOf('.') + 1));
    StubParser found = new StubParser(syntax, syntaxes);
    DeclarationParser parser = syntax.parser();
    try {
      if (parser != null) {
        parser.parse(path, syntax.tokenize(text.replace("\r\n", "\n")), found);
      }
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | StackOverflowError failure) {
      // A library that cannot be read stays unknown, and fails no build.
      found.topics.clear();
    }
    return SourceFile.of(
        -1, path, syntax, path, found.topics, new FileConnections(found.imports, found.modules));
  }

  @Override
  public void declare(Declaration declaration) {
    topics.add(SourceTopic.of(declaration, syntaxes.type(declaration.type()), syntax));
  }

  @Override
  public void scope(List<String> symbol, int start, int end) {}

  @Override
  public void importAll(List<String> symbol) {}

  @Override
  public void importAs(String name, List<String> symbol) {
    imports.add(new Import(name, List.copyOf(symbol)));
  }

  @Override
  public void warn(int offset, String message) {}

  @Override
  public void module(SourceModule module) {
    modules.add(module);
  }
}
