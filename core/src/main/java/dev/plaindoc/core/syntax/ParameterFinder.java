package dev.plaindoc.core.syntax;

import dev.plaindoc.api.language.PrototypeRules;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TopicType;
import java.util.List;
import java.util.Optional;

/** Finds the parameters in a prototype of a language that has no type rules. */
final class ParameterFinder {
  final String text;
  final String name;
  final CompiledLanguage syntax;
  private final TopicType type;
  private final List<String> parents;

  ParameterFinder(
      String text, String name, TopicType type, List<String> parents, CompiledLanguage syntax) {
    this.text = text;
    this.name = name;
    this.type = type;
    this.parents = parents;
    this.syntax = syntax;
  }

  List<Parameter> find() {
    PrototypeRules rules = syntax.rules();
    if (rules == null && text.indexOf('(') < 0 && text.indexOf('[') < 0) {
      return List.of();
    }
    Tokens tokens = syntax.tokenizePlainly(withoutSign());
    ParameterSplitter splitter = new ParameterSplitter(tokens, syntax.language());
    if (rules != null) {
      Optional<List<Parameter>> refined = rules.parameters(tokens, splitter);
      if (refined.isPresent()) {
        return refined.get();
      }
    }
    int open = opening(tokens, nameToken(tokens));
    return open < 0 ? List.of() : splitter.split(open + 1, BracketMatcher.closing(tokens, open));
  }

  /**
   * Returns the text with its directive or line-comment symbol blanked, which would otherwise turn
   * the parameters into one token. Offsets stay the same.
   */
  private String withoutSign() {
    for (String comment : syntax.language().lexicon().lineComments()) {
      String before = text.substring(0, Math.max(0, text.indexOf('('))).stripTrailing();
      if (before.endsWith(comment)) {
        int at = before.length() - comment.length();
        return text.substring(0, at)
            + " ".repeat(comment.length())
            + text.substring(before.length());
      }
    }
    String sign = syntax.language().lexicon().directive();
    return !sign.isEmpty() && text.startsWith(sign)
        ? " ".repeat(sign.length()) + text.substring(sign.length())
        : text;
  }

  /**
   * Returns the token of the name outside brackets, preferring an occurrence before a parameter
   * list.
   */
  int nameToken(Tokens tokens) {
    String word = name.startsWith("operator") && !isWord(name) ? "operator" : name;
    int found = -1;
    for (int token = 0; token < tokens.count(); token++) {
      char symbol = tokens.symbol(token);
      boolean pointer = symbol == '(' && "*^&".indexOf(tokens.symbol(token + 1)) >= 0;
      if (BracketMatcher.opens(symbol) && !pointer) {
        token = BracketMatcher.closing(tokens, token);
      } else if (tokens.end(token) - tokens.start(token) == word.length()
          && text.regionMatches(true, tokens.start(token), word, 0, word.length())
          && tokens.symbol(token - 1) != '@') {
        if (tokens.symbol(token + 1) == '(') {
          return token;
        }
        found = found < 0 || !tokens.is(found, word) ? token : found;
      }
    }
    return found;
  }

  private static boolean isWord(String text) {
    return text.chars().allMatch(Character::isJavaIdentifierPart);
  }

  /** Returns the bracket that opens the parameters, or -1. */
  private int opening(Tokens tokens, int nameToken) {
    int next = nameToken + 1;
    if (tokens.is(nameToken, "operator")) {
      next += tokens.symbol(next) == '(' && tokens.symbol(next + 2) == '(' ? 2 : 0;
    } else if (tokens.symbol(next) == '<') {
      next = Math.max(next, BracketMatcher.closingAngle(tokens, next, tokens.count()) + 1);
    } else if (tokens.symbol(next) == ')') {
      next++;
    }
    if (tokens.symbol(next) == '(') {
      boolean apart = next > 0 && tokens.start(next) > tokens.end(next - 1);
      return listsParents(tokens, next) || (apart && isMacro()) ? -1 : next;
    }
    boolean callable =
        switch (type.role()) {
          case VARIABLE, CONSTANT, PROPERTY -> false;
          default -> type.scope() == TopicType.Scope.NORMAL && !isMacro();
        };
    return callable ? laterOpening(tokens, next) : -1;
  }

  /** In a directive, parameters must follow the name directly; a later bracket is in the value. */
  private boolean isMacro() {
    return type.role() == TopicType.Role.OTHER && isDirective();
  }

  boolean isDirective() {
    String sign = syntax.language().lexicon().directive();
    return text.startsWith("`") || (!sign.isEmpty() && text.startsWith(sign));
  }

  private boolean listsParents(Tokens tokens, int open) {
    return !parents.isEmpty()
        && open + 1 < tokens.count()
        && text.startsWith(parents.get(0), tokens.start(open + 1));
  }

  private static int laterOpening(Tokens tokens, int from) {
    for (int token = from; token < tokens.count(); token++) {
      char symbol = tokens.symbol(token);
      if (symbol == '(' && tokens.symbol(token - 2) != '@') {
        return token;
      }
      if (BracketMatcher.opens(symbol)) {
        token = BracketMatcher.closing(tokens, token);
      }
    }
    return -1;
  }
}
