package dev.plaindoc.languages.sql;

import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.PrototypeRules;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * SQL, with the routines of Oracle and of Microsoft. Microsoft's parameters need no parentheses, so
 * a comma or AS among them does not end a prototype.
 */
public final class SqlLanguage implements LanguageModule, PrototypeRules {
  @Override
  public String name() {
    return "SQL";
  }

  @Override
  public Optional<PrototypeRules> prototypeRules() {
    return Optional.of(this);
  }

  @Override
  public int end(String topicType, Tokens tokens, int first, int ender) {
    int name = nameEnd(tokens, first, ender);
    boolean passes;
    if (is(tokens, ender, "as")) {
      int before = previous(tokens, first, ender);
      passes =
          is(tokens, before, "execute")
              || is(tokens, before, "exec")
              || (name >= 0 && before >= name && isVariable(tokens, before));
    } else if (is(tokens, ender, "is")) {
      passes = ender + 1 < tokens.count() && is(tokens, ender + 1, "record");
    } else if (is(tokens, ender, "return")) {
      // In Oracle it states the type; after Microsoft's RETURNS it starts the body.
      passes = find(tokens, first, ender, "returns") == ender;
    } else {
      passes =
          tokens.symbol(ender) == ','
              && name >= 0
              && (isVariable(tokens, next(tokens, name))
                  || find(tokens, name, ender, "with") < ender);
    }
    return passes ? -1 : ender;
  }

  @Override
  public Optional<List<Parameter>> parameters(Tokens prototype, Splitter splitter) {
    int count = prototype.count();
    int start = nameEnd(prototype, 0, count);
    for (String composite : start < 0 ? List.of("record", "object", "as") : List.<String>of()) {
      int after = find(prototype, 0, count, composite) + 1;
      start =
          start < 0 && prototype.symbol(after) == '(' && find(prototype, 0, after, "type") < after
              ? after
              : start;
    }
    if (start >= 0 && prototype.symbol(start) == '(') {
      return Optional.of(split(splitter, start + 1, closing(prototype, start)));
    }
    if (start < 0 || !isVariable(prototype, start)) {
      return Optional.of(List.of());
    }
    int end = count;
    for (String word : List.of("returns", "with", "for")) {
      end = find(prototype, start, end, word);
    }
    return Optional.of(split(splitter, start, end));
  }

  /** Microsoft's direction words come after the default value, and are no part of it. */
  private static List<Parameter> split(Splitter splitter, int from, int to) {
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter parameter : splitter.split(from, to)) {
      String value = parameter.defaultValue().orElse("");
      String bare = value.replaceFirst("(?i)( (OUT|OUTPUT|READONLY)){1,2}$", "");
      parameters.add(bare.equals(value) ? parameter : parameter.withDefaultValue(bare));
    }
    return parameters;
  }

  /** Returns the token after the dotted name of a routine or cursor, or -1 if there is none. */
  private static int nameEnd(Tokens tokens, int first, int limit) {
    int keyword = limit;
    for (String word : List.of("function", "procedure", "proc", "cursor")) {
      keyword = find(tokens, first, keyword, word);
    }
    if (keyword == limit) {
      return -1;
    }
    int at = keyword;
    do {
      at = next(tokens, at + 1);
      at = (tokens.symbol(at) == '[' ? closing(tokens, at) : at) + 1;
    } while (at < limit && tokens.symbol(at) == '.');
    return Math.min(at, limit);
  }

  /** Returns the first token outside brackets that is a word, or the limit. */
  private static int find(Tokens tokens, int from, int limit, String word) {
    int at = from;
    while (at < limit && !is(tokens, at, word)) {
      at = (tokens.symbol(at) == '(' ? closing(tokens, at) : at) + 1;
    }
    return Math.min(at, limit);
  }

  private static int closing(Tokens tokens, int open) {
    int depth = 0;
    int at = open;
    for (; at < tokens.count(); at++) {
      char symbol = tokens.symbol(at);
      depth += symbol == '(' || symbol == '[' ? 1 : symbol == ')' || symbol == ']' ? -1 : 0;
      if (depth == 0) {
        break;
      }
    }
    return at;
  }

  private static int next(Tokens tokens, int from) {
    int at = from;
    while (at < tokens.count() && tokens.isComment(at)) {
      at++;
    }
    return at;
  }

  private static int previous(Tokens tokens, int first, int token) {
    int at = token - 1;
    while (at > first && tokens.isComment(at)) {
      at--;
    }
    return at;
  }

  private static boolean isVariable(Tokens tokens, int token) {
    return token < tokens.count() && tokens.source().charAt(tokens.start(token)) == '@';
  }

  private static boolean is(Tokens tokens, int token, String word) {
    return tokens.end(token) - tokens.start(token) == word.length()
        && tokens.source().regionMatches(true, tokens.start(token), word, 0, word.length());
  }
}
