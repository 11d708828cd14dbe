package dev.plaindoc.languages.signature;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a prototype, with their brackets paired, angle brackets included. Ranges exclude
 * their end, and a position out of range is no word and no symbol.
 */
final class PrototypeCode {
  final String text;
  final int count;
  private final Tokens tokens;
  private final char[] characters;
  private final SharedStrings strings;
  private final @Nullable String[] words;

  /** For each opening bracket, the position after the one that closes it; else zero. */
  private final int[] ends;

  /** Takes a text, and tokens that have its offsets. */
  PrototypeCode(String text, Tokens tokens, SharedStrings strings) {
    this.strings = strings;
    characters = text.toCharArray();
    words = new String[tokens.count()];
    this.text = text;
    this.tokens = tokens;
    count = tokens.count();
    ends = new int[count];
    int[] open = new int[count];
    int depth = 0;
    for (int at = 0; at < count; at++) {
      char symbol = tokens.symbol(at);
      if (symbol == '(' || symbol == '[' || symbol == '{') {
        open[depth++] = at;
      } else if (symbol == '<' && symbol(at + 1) != '-' && !is(at - 1, "operator")) {
        open[depth++] = at;
      } else if (symbol == '>' && depth > 0 && symbol(open[depth - 1]) == '<' && !isArrow(at - 1)) {
        ends[open[--depth]] = at + 1;
      } else if (symbol == ')' || symbol == ']' || symbol == '}') {
        // An angle that is still open was a comparison.
        while (depth > 0 && symbol(open[depth - 1]) == '<') {
          depth--;
        }
        if (depth > 0) {
          ends[open[--depth]] = at + 1;
        }
      }
    }
  }

  char symbol(int at) {
    return tokens.symbol(at);
  }

  boolean is(int at, String word) {
    return tokens.is(at, word);
  }

  boolean is(int at, Tokens.Kind kind) {
    return at >= 0 && at < count && tokens.kind(at) == kind;
  }

  boolean isWord(int at) {
    return is(at, Tokens.Kind.WORD) || is(at, Tokens.Kind.KEYWORD);
  }

  boolean isAny(int at, Set<String> words) {
    return !words.isEmpty() && isWord(at) && words.contains(word(at));
  }

  boolean isArrow(int at) {
    return (symbol(at) == '-' || symbol(at) == '=') && symbol(at + 1) == '>' && touches(at + 1);
  }

  boolean isEllipsis(int at) {
    return symbol(at) == '.' && symbol(at + 1) == '.' && symbol(at + 2) == '.';
  }

  /** Returns whether a position has a colon that is not half of a double one. */
  boolean isColon(int at) {
    return symbol(at) == ':'
        && !(symbol(at + 1) == ':' && touches(at + 1))
        && !(symbol(at - 1) == ':' && touches(at));
  }

  /** Returns whether a position has an equals sign that is no part of an operator. */
  boolean isAssignment(int at) {
    return symbol(at) == '=' && !isArrow(at) && symbol(at + 1) != '=' && symbol(at - 1) != '=';
  }

  /** Returns whether no space stands before a position. */
  boolean touches(int at) {
    return at > 0 && at < count && tokens.end(at - 1) == tokens.start(at);
  }

  /** Returns whether a bracket opens at a position, and is closed. */
  boolean opens(int at, char bracket) {
    return symbol(at) == bracket && ends[at] > 0;
  }

  /** Returns the next position, after the closing bracket if one opens here. */
  int skip(int at) {
    return at >= 0 && at < count && ends[at] > 0 ? ends[at] : at + 1;
  }

  /** Returns the first position outside brackets that passes a test, or the end of the range. */
  int find(int from, int to, IntPredicate test) {
    int at = from;
    while (at < to && !test.test(at)) {
      at = skip(at);
    }
    return Math.min(at, to);
  }

  /** Returns where the last token or pair of brackets in a range starts. */
  int last(int from, int to) {
    return find(from, to, at -> skip(at) >= to);
  }

  /** Returns the ranges between the separators that stand outside brackets, without empty ones. */
  List<int[]> split(int from, int to, String separators) {
    List<int[]> ranges = new ArrayList<>(4);
    for (int start = from; start < to; ) {
      int end = start;
      while (end < to && separators.indexOf(symbol(end)) < 0) {
        end = skip(end);
      }
      if (end > start) {
        ranges.add(new int[] {start, Math.min(end, to)});
      }
      start = end + 1;
    }
    return ranges;
  }

  /** Returns the position after the separator of a qualified name, or -1 if none is here. */
  int afterSeparator(int at) {
    char symbol = symbol(at);
    int next = symbol == ':' && symbol(at + 1) == ':' ? at + 2 : at + 1;
    return (symbol == '.' || symbol == '\\' || next > at + 1) && isWord(next) ? next : -1;
  }

  /** Returns the end of a qualified name. */
  int nameEnd(int word) {
    int end = word + 1;
    while (touches(end) && afterSeparator(end) > 0) {
      end = afterSeparator(end) + 1;
    }
    return end;
  }

  /** Returns the end of an annotation with an at sign or a hash sign, or else its position. */
  int annotationEnd(int at) {
    if (symbol(at) == '#' && opens(at + 1, '[')) {
      return skip(at + 1);
    }
    if (is(at, Tokens.Kind.STRING) && text.startsWith("#[", start(at))) {
      return at + 1;
    }
    if (symbol(at) != '@' || !isWord(at + 1) || is(at + 1, "interface")) {
      return at;
    }
    int end = nameEnd(isColon(at + 2) && touches(at + 3) && isWord(at + 3) ? at + 3 : at + 1);
    return opens(end, '(') && touches(end) ? skip(end) : end;
  }

  int start(int at) {
    return at < count ? tokens.start(at) : text.length();
  }

  int end(int at) {
    return at < 0 ? 0 : at < count ? tokens.end(at) : text.length();
  }

  String word(int at) {
    if (at < 0 || at >= count) {
      return text.substring(start(at), end(at));
    }
    String word = words[at];
    if (word == null) {
      word = strings.of(text, characters, tokens.start(at), tokens.end(at));
      words[at] = word;
    }
    return word;
  }

  String text(int from, int to) {
    return from >= to
        ? ""
        : from + 1 == to ? word(from) : strings.of(text, characters, start(from), end(to - 1));
  }

  TypeExpr node(Kind kind, String name, int from, int to, List<TypeExpr> parts) {
    return TypeExpr.of(kind, name, text(from, to), start(from), parts);
  }

  /** Returns the text between two positions, with what the notation has blanked there. */
  String between(int before, int after) {
    return text.substring(end(before), start(after)).strip();
  }

  /** Returns where the text before a position ends, with what the notation has blanked there. */
  int endBefore(int after) {
    int end = start(after);
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return end;
  }

  /** Returns where the text after a position starts, with what the notation has blanked there. */
  int startAfter(int before) {
    int start = end(before);
    while (start < start(before + 1) && text.charAt(start) == ' ') {
      start++;
    }
    return start;
  }
}
