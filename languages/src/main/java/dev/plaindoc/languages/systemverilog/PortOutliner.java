package dev.plaindoc.languages.systemverilog;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.CodeTokens;
import java.util.List;

/** Reports the parameters and ports in a head that have documentation comments of their own. */
final class PortOutliner {
  private final CodeTokens code;
  private final DeclarationParser.Sink sink;

  PortOutliner(CodeTokens code, DeclarationParser.Sink sink) {
    this.code = code;
    this.sink = sink;
  }

  /** Reads the lists in a range, where one after {@code #} holds parameters. */
  void declare(int from, int to, List<String> owner) {
    for (int list = code.find('(', from, to);
        list < to;
        list = code.find('(', code.skip(list), to)) {
      String type = code.symbol(list - 1) == '#' ? "Constant" : "Variable";
      int end = code.contentEnd(list);
      int item = list + 1;
      while (item < end) {
        int comma = code.find(',', item, end);
        if (code.hasDocumentationAbove(item)
            || pointsBack(comma - 1)
            || (comma < end && pointsBack(comma))) {
          item(type, item, comma, owner);
        }
        item = comma + 1;
      }
    }
  }

  /** Returns whether a comment such as {@code ///<} follows a position. */
  private boolean pointsBack(int at) {
    Tokens tokens = code.tokens();
    int next = code.token(at) + 1;
    return next < tokens.count()
        && tokens.isComment(next)
        && tokens.source().startsWith("<", tokens.start(next) + "///".length());
  }

  private void item(String type, int from, int to, List<String> owner) {
    int value = code.find('=', from, to);
    int name = -1;
    for (int at = from; at < value; at = code.skip(at)) {
      name = code.isWord(at) ? at : name;
    }
    if (name >= 0) {
      sink.declare(
          Declaration.builder(
                  code.is(name - 1, "type") ? "Type" : type, code.text(name), code.start(name))
              .scope(owner)
              .span(code.start(from), code.end(to - 1))
              .prototype(code.text(from, to))
              .visibility(Visibility.PUBLIC)
              .build());
    }
  }
}
