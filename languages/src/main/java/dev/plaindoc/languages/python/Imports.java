package dev.plaindoc.languages.python;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.languages.python.PythonParser.ImportLineContext;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Reports what the import statements of one file make known. */
final class Imports {
  private final CodeTokens code;
  private final DeclarationParser.Sink sink;

  /** The package that relative imports start from. */
  private final List<String> home;

  Imports(CodeTokens code, DeclarationParser.Sink sink, List<String> home) {
    this.code = code;
    this.sink = sink;
    this.home = home;
  }

  void read(ImportLineContext line) {
    List<String> module = line.module == null ? List.of() : module(line.module);
    int from = line.names.getStartIndex();
    int to = line.names.getStopIndex() + 1;
    if (code.symbol(from) == '*') {
      sink.importAll(module);
      return;
    }
    if (code.symbol(from) == '(') {
      to = code.contentEnd(from++);
    }
    while (from < to) {
      int comma = code.find(',', from, to);
      List<String> words = code.words(from, comma);
      int count = words.size();
      boolean renamed = count > 2 && words.get(count - 2).equals("as");
      if (count > 0 && (renamed || line.module != null)) {
        List<String> symbol = new ArrayList<>(module);
        symbol.addAll(words.subList(0, renamed ? count - 2 : count));
        sink.importAs(words.get(count - 1), symbol);
      }
      from = comma + 1;
    }
  }

  private List<String> module(Token name) {
    int dots = 0;
    while (code.symbol(name.getStartIndex() + dots) == '.') {
      dots++;
    }
    List<String> symbol =
        new ArrayList<>(home.subList(0, dots == 0 ? 0 : Math.max(0, home.size() - dots + 1)));
    symbol.addAll(code.words(name.getStartIndex(), name.getStopIndex() + 1));
    return symbol;
  }
}
