package dev.plaindoc.core.parse;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.syntax.PrototypeFinder;
import dev.plaindoc.core.topic.TopicLines;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the name and type of the declaration under a headerless comment, in a language that has
 * no grammar.
 */
final class DeclarationGuess {
  private static final int LONGEST = 200;

  private static final Map<String, String> TYPES =
      Map.of(
          "class", "Class",
          "struct", "Class",
          "object", "Class",
          "module", "Class",
          "interface", "Interface",
          "trait", "Interface",
          "protocol", "Interface",
          "enum", "Enumeration",
          "const", "Constant",
          "type", "Type");

  private static final Set<String> FUNCTIONS =
      Set.of("function", "def", "fn", "fun", "func", "sub", "proc", "procedure");

  private static final Set<String> VARIABLES =
      Set.of("var", "val", "let", "static", "public", "protected", "private", "dim");

  private DeclarationGuess() {}

  /** Returns a topic for the line after a comment, if that looks like a declaration. */
  static @Nullable TopicDraft after(
      CommentSpan span, FileInput source, CompiledLanguages syntaxes) {
    Tokens tokens = source.tokens();
    int first = span.next();
    if (span.place() != CommentSpan.Place.ALONE || first != span.last() + 1) {
      return null;
    }
    String type = "";
    int name = -1;
    for (int token = first; token < Math.min(tokens.count(), first + LONGEST); token++) {
      char symbol = tokens.symbol(token);
      if (name >= 0 && "(=;:{".indexOf(symbol) >= 0) {
        boolean call = type.isEmpty() && name == first && !opensBody(tokens, token);
        type = symbol == '(' && !call && !TYPES.containsValue(type) ? "Function" : type;
        break;
      }
      if (name >= 0 && tokens.line(token) > tokens.line(name) && !type.isEmpty()) {
        break;
      }
      String word = tokens.text(token).toLowerCase(Locale.ROOT);
      String named = FUNCTIONS.contains(word) ? "Function" : TYPES.get(word);
      if (named != null && isName(tokens, token + 1)) {
        type = named;
        name = token + 1;
        if (!FUNCTIONS.contains(tokens.text(name)) && !TYPES.containsKey(tokens.text(name))) {
          break;
        }
      }
      type = type.isEmpty() && VARIABLES.contains(word) ? "Variable" : type;
      name = tokens.kind(token) == Tokens.Kind.WORD ? token : name;
    }
    return name < 0 || type.isEmpty() ? null : draft(syntaxes.type(type), name, span, source);
  }

  private static boolean opensBody(Tokens tokens, int open) {
    return tokens.symbol(open + 1) == ')' && tokens.symbol(open + 2) == '{';
  }

  private static boolean isName(Tokens tokens, int token) {
    return token < tokens.count()
        && (tokens.kind(token) == Tokens.Kind.WORD || tokens.kind(token) == Tokens.Kind.KEYWORD);
  }

  private static TopicDraft draft(TopicType type, int name, CommentSpan span, FileInput source) {
    Tokens tokens = source.tokens();
    String title = tokens.symbol(name - 1) == '$' ? "$" + tokens.text(name) : tokens.text(name);
    TopicDraft draft =
        new TopicDraft(type, title, List.of(title), tokens.start(span.first()), tokens.line(name));
    draft.code =
        new PrototypeFinder(tokens, source.syntax()).find(type.name(), span.next(), tokens.count());
    int last = DeclarationEnds.last(tokens, span.next());
    draft.lines = new TopicLines(tokens.line(name), tokens.line(span.next()), tokens.line(last));
    draft.end = tokens.end(last);
    return draft;
  }
}
