package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a file's import and export lists say: the names it renames, and the names it gives away. */
final class ModuleInterface {
  private final Set<String> listed = new HashSet<>();
  private boolean exports;

  /** Reads the lists, and reports the renamed imports. */
  ModuleInterface(CodeTokens code, DeclarationParser.Sink sink) {
    for (int at = 0; at < code.count(); at = code.skip(at)) {
      if (code.kind(at) != Tokens.Kind.KEYWORD || code.symbol(at - 1) == '.') {
        continue;
      }
      if (code.is(at, "export")) {
        exports = true;
        readExport(code, code.is(at + 1, "type") ? at + 2 : at + 1);
      } else if (code.is(at, "import")) {
        int list = code.symbol(at + 2) == ',' ? at + 3 : code.is(at + 1, "type") ? at + 2 : at + 1;
        for (int inner = list + 1;
            code.symbol(list) == '{' && inner < code.contentEnd(list);
            inner++) {
          if (code.is(inner, "as") && code.isWord(inner - 1) && code.isWord(inner + 1)) {
            sink.importAs(code.text(inner + 1), List.of(code.text(inner - 1)));
          }
        }
      }
    }
  }

  private void readExport(CodeTokens code, int at) {
    if (code.symbol(at) == '{') {
      listed.addAll(code.words(at + 1, code.contentEnd(at)));
    } else if ((code.is(at, "default") || code.symbol(at) == '=') && code.isWord(at + 1)) {
      listed.add(code.text(at + 1));
    }
  }

  /** Returns whether a name that lacks the {@code export} keyword stays inside the file. */
  boolean hides(String name) {
    return exports && !listed.contains(name);
  }
}
