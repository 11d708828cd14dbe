package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens;
import java.util.Set;

/** Reads raw strings such as {@code R"x(text)x"}. The prefix stays a word of its own. */
final class RawStringHook implements TokenHook {
  private static final int LONGEST_DELIMITER = 16;
  private static final Set<String> PREFIXES = Set.of("R", "LR", "uR", "UR", "u8R");

  @Override
  public String triggers() {
    return "\"";
  }

  @Override
  public int scan(char[] text, int offset, Sink sink) {
    if (offset == 0 || text[offset - 1] != 'R' || !PREFIXES.contains(sink.text(sink.count() - 1))) {
      return offset;
    }
    int limit = Math.min(text.length, offset + LONGEST_DELIMITER + 2);
    for (int at = offset + 1; at < limit && text[at] > ' '; at++) {
      if (text[at] == '(') {
        String closer = ")" + sink.source().substring(offset + 1, at) + '"';
        int found = sink.source().indexOf(closer, at);
        int end = found < 0 ? text.length : found + closer.length();
        sink.add(Tokens.Kind.STRING, offset, end);
        return end;
      }
    }
    return offset;
  }
}
