package dev.plaindoc.core.comment.natural;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.core.config.Languages;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises code between an opening and a closing line, such as {@code (start code)}. */
final class Fences {
  /** The language of a block that replaces the prototype. */
  static final String PROTOTYPE = "(prototype)";

  private static final int LONGEST_LINE = 120;
  private static final Set<String> STARTS = Set.of("start", "begin");
  private static final Set<String> ENDS = Set.of("end", "finish", "done", "stop");
  private static final Set<String> CODE = Set.of("code", "example");
  private static final Set<String> TEXT = Set.of("text", "diagram", "table");

  private final Languages languages;

  Fences(Languages languages) {
    this.languages = languages;
  }

  /**
   * A block of code.
   *
   * @param end the line after its content
   * @param next the line to go on from
   */
  record Block(String language, int end, int next) {}

  Scan scan(List<String> lines) {
    return new Scan(lines);
  }

  /** The blocks of one comment, asked for from the top down. */
  final class Scan {
    private final List<String> lines;

    /**
     * The opening characters whose fences are known never to close, so that each is searched for
     * only once.
     */
    private String unclosed = "";

    private Scan(List<String> lines) {
      this.lines = lines;
    }

    /** Returns the block that a line opens, if it does. */
    @Nullable Block blockAt(int index, String text) {
      char kind = text.isEmpty() ? ' ' : text.charAt(0);
      String language = "(-=_`".indexOf(kind) < 0 ? null : opened(text, kind);
      if (language == null || unclosed.indexOf(kind) >= 0) {
        return null;
      }
      for (int end = index + 1; end < lines.size(); end++) {
        String line = lines.get(end).stripLeading();
        if (closes(line, kind)) {
          return new Block(language, end, end + 1);
        }
        // A bare "(text)" in code is more likely code than the start of another block.
        if (opened(line, kind) != null && (kind != '(' || namesLanguage(line))) {
          return new Block(language, end, end);
        }
      }
      // A bare word such as "(C)" or "--- Perl" is more likely prose than an unclosed block.
      if (kind == '(' && isSure(words(text, kind))) {
        return new Block(language, lines.size(), lines.size());
      }
      unclosed += kind == '(' && lines.size() - index < LONGEST_LINE ? "" : kind;
      return null;
    }
  }

  private boolean namesLanguage(String line) {
    List<String> words = words(line, '(');
    return words != null
        && (words.size() > 1 || (words.size() == 1 && words.get(0).length() > 1 && !isSure(words)));
  }

  private static boolean isSure(@Nullable List<String> words) {
    return words != null
        && words.stream().anyMatch(word -> CODE.contains(word) || TEXT.contains(word));
  }

  private @Nullable String opened(String text, char kind) {
    List<String> words = words(text, kind);
    if (words == null) {
      return null;
    }
    if (kind == '`') {
      return words.isEmpty() ? "code" : TEXT.contains(words.get(0)) ? "" : words.get(0);
    }
    boolean started = words.size() > 1 && STARTS.contains(words.get(0));
    return language(started ? words.subList(1, words.size()) : words);
  }

  private boolean closes(String text, char kind) {
    List<String> words = words(text, kind);
    if (words == null || words.isEmpty()) {
      return words != null && kind != '(';
    }
    return ENDS.contains(words.get(0))
        && (words.size() == 1 || language(words.subList(1, words.size())) != null);
  }

  private @Nullable String language(List<String> words) {
    if (words.isEmpty()) {
      return null;
    }
    String first = words.get(0);
    if (words.size() == 1 && (CODE.contains(first) || TEXT.contains(first))) {
      return CODE.contains(first) ? "code" : "";
    }
    if (words.size() == 1 && (first.equals("prototype") || first.equals("math"))) {
      return first.equals("math") ? first : PROTOTYPE;
    }
    int from = CODE.contains(first) ? 1 : 0;
    int to = words.size() - (from == 0 && CODE.contains(words.get(words.size() - 1)) ? 1 : 0);
    Language named = languages.named(String.join(" ", words.subList(from, to)));
    if (named != null) {
      return named.name();
    }
    return from == 1 && words.size() == 2 && first.equals("code") ? "" : null;
  }

  /** Returns the words between the parentheses or runs, in lower case; null for another line. */
  private static @Nullable List<String> words(String text, char kind) {
    int from = 0;
    int to = text.length();
    if (to > LONGEST_LINE || text.indexOf(kind) != 0) {
      return null;
    }
    if (kind == '(') {
      if (!text.endsWith(")")) {
        return null;
      }
      from++;
      to--;
    } else {
      while (from < to && text.charAt(from) == kind) {
        from++;
      }
      while (to > from && text.charAt(to - 1) == kind) {
        to--;
      }
      if (from < 3 || (kind == '`' && to < text.length() && to > from)) {
        return null;
      }
    }
    String inner = BlockReader.squeeze(text.substring(from, to)).toLowerCase(Locale.ROOT);
    return inner.isEmpty() ? List.of() : List.of(inner.split(" ", -1));
  }
}
