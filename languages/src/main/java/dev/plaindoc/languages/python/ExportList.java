package dev.plaindoc.languages.python;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;

/**
 * What a file puts in {@code __all__}, by assignment, {@code +=}, {@code extend} or {@code append}.
 */
final class ExportList {
  private final CodeTokens code;
  private final Set<String> names = new LinkedHashSet<>();
  private final List<List<String>> borrowed = new ArrayList<>();
  private boolean stated;
  private boolean computed;

  ExportList(CodeTokens code, PythonScanner scanner) {
    this.code = code;
    for (int at = code.tokens().source().contains("__all__") ? 0 : code.count();
        at < code.count();
        at = code.skip(at)) {
      if (code.startsLine(at) && code.is(at, "__all__")) {
        int end = scanner.lineEnd(at + 1, code.count(), ';');
        boolean call = code.symbol(at + 1) == '.';
        read(call ? at + 3 : code.find('=', at, end) + 1, end, call && code.is(at + 2, "remove"));
      }
    }
  }

  private void read(int from, int to, boolean removes) {
    stated |= from < to;
    for (int at = from; at < to; at++) {
      if (code.kind(at) == Tokens.Kind.STRING) {
        // One string may hold many names, which split() takes apart.
        StringTokenizer words =
            new StringTokenizer(code.text(at).replaceFirst("^\\w+", ""), "\"' \t\n,\\");
        while (words.hasMoreTokens()) {
          if (removes) {
            names.remove(words.nextToken());
          } else {
            names.add(words.nextToken());
          }
        }
      } else if (code.is(at, "__all__") && code.symbol(at - 1) == '.') {
        int start = at - 2;
        while (code.symbol(start - 1) == '.') {
          start -= 2;
        }
        borrowed.add(code.words(start, at - 1));
      } else {
        computed |= code.is(at, "for") || code.is(at, "dir") || code.is(at, "globals");
      }
    }
  }

  /** Returns whether the file has a list that can be read without running it. */
  boolean isComplete() {
    return stated && !computed;
  }

  Set<String> names() {
    return names;
  }

  /** Returns the local names of the modules whose own lists are added. */
  List<List<String>> borrowed() {
    return borrowed;
  }
}
