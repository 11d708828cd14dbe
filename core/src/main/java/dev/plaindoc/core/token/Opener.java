package dev.plaindoc.core.token;

import dev.plaindoc.api.language.Lexicon;
import dev.plaindoc.api.language.Quote;
import dev.plaindoc.api.model.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A symbol that starts a comment, a string or a directive.
 *
 * @param quote the rule of a string, else null
 */
record Opener(Tokens.Kind kind, String open, String close, @Nullable Quote quote) {
  /** Returns a lexicon's openers, longest first so that {@code """} wins over {@code "}. */
  static List<Opener> of(Lexicon lexicon) {
    List<Opener> openers = new ArrayList<>();
    List<String> blocks = lexicon.blockComments();
    for (int i = 0; i < blocks.size(); i += 2) {
      insert(
          new Opener(Tokens.Kind.BLOCK_COMMENT, blocks.get(i), blocks.get(i + 1), null), openers);
    }
    for (String symbol : lexicon.lineComments()) {
      insert(new Opener(Tokens.Kind.LINE_COMMENT, symbol, "\n", null), openers);
    }
    for (Quote quote : lexicon.quotes()) {
      insert(new Opener(Tokens.Kind.STRING, quote.open(), quote.close(), quote), openers);
    }
    insert(new Opener(Tokens.Kind.DIRECTIVE, lexicon.directive(), "\n", null), openers);
    return openers;
  }

  private static void insert(Opener opener, List<Opener> openers) {
    if (opener.open.isEmpty() || opener.close.isEmpty()) {
      return;
    }
    int at = 0;
    while (at < openers.size() && openers.get(at).open.length() >= opener.open.length()) {
      at++;
    }
    openers.add(at, opener);
  }
}
