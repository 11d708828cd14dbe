package dev.plaindoc.languages.cpp.preprocessor;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Goes through the tokens of one file, and decides which ranges to drop or to replace. */
final class FilePreprocessor {
  private static final Set<String> ATTRIBUTES =
      Set.of(
          ("__attribute__ __attribute __declspec alignas _Alignas _Pragma __pragma noexcept"
                  + " throw decltype typeof __typeof__ asm __asm __asm__ explicit static_assert"
                  + " _Static_assert")
              .split(" "));
  private static final Set<String> BEFORE_BODY = Set.of(")", "const", "noexcept", "override", "=");
  private static final Set<String> STRUCTURE =
      Set.of(";", "{", "}", "namespace", "public", "protected", "private");

  private final Tokens tokens;
  private final MacroTable definitions;
  private final @Nullable Includes includes;
  private final DeclarationParser.Sink sink;
  private final Expansion expansion;

  /**
   * How deep the current token is in a function's body or an initialiser, and in other brackets.
   */
  private int inBody;

  private int inBrackets;
  private boolean inValue;
  private int previous = -1;
  private boolean refused;

  /** How many tokens were searched for the ends of calls; a limit keeps the time linear. */
  private int searched;

  FilePreprocessor(
      Tokens tokens,
      MacroTable definitions,
      @Nullable Includes includes,
      DeclarationParser.Sink sink) {
    this.tokens = tokens;
    this.definitions = definitions;
    this.includes = includes;
    this.sink = sink;
    this.expansion = new Expansion(tokens.source());
  }

  Expansion run() {
    for (int token = 0; token < tokens.count(); ) {
      Tokens.Kind kind = tokens.kind(token);
      if (kind == Tokens.Kind.DIRECTIVE) {
        token = directive(token);
      } else if (kind == Tokens.Kind.WORD && inBody == 0 && !definitions.isEmpty()) {
        previous = word(token);
        token = previous + 1;
      } else {
        follow(token++);
      }
    }
    return expansion;
  }

  private void follow(int token) {
    switch (tokens.symbol(token)) {
      case '{' ->
          inBody +=
              inBody > 0 || (previous >= 0 && BEFORE_BODY.contains(tokens.text(previous))) ? 1 : 0;
      case '}' -> inBody = Math.max(0, inBody - 1);
      case '(', '[' -> inBrackets++;
      case ')', ']' -> inBrackets = Math.max(0, inBrackets - 1);
      default -> {}
    }
    char symbol = tokens.symbol(token);
    inBrackets = symbol == ';' ? 0 : inBrackets;
    inValue = symbol == '=' ? inBrackets == 0 : inValue && ";,{}".indexOf(symbol) < 0;
    previous = tokens.isComment(token) ? previous : token;
  }

  /** Acts on a directive, drops its branch if inactive, and returns where to go on. */
  private int directive(int first) {
    int token = first;
    int droppedFrom = -1;
    while (token < tokens.count()) {
      Directive directive = Directive.at(tokens.source(), tokens.start(token));
      int after = token + 1;
      while (after < tokens.count() && tokens.start(after) < directive.end()) {
        after++;
      }
      if (directive.keyword().equals("include") && includes != null) {
        int offset = tokens.start(token);
        includes.read(directive).forEach(warning -> sink.warn(offset, warning));
      } else {
        definitions.apply(
            directive, directive.keyword().startsWith("if") ? directiveAt(after) : null, 0);
      }
      if (!definitions.isDropped()) {
        drop(droppedFrom, tokens.start(token));
        return after;
      }
      droppedFrom = droppedFrom < 0 ? directive.end() : droppedFrom;
      token = after;
      while (token < tokens.count() && tokens.kind(token) != Tokens.Kind.DIRECTIVE) {
        token++;
      }
    }
    drop(droppedFrom, tokens.source().length());
    return token;
  }

  private void drop(int from, int to) {
    if (from >= 0 && from < to) {
      expansion.replace(from, to - 1, List.of());
    }
  }

  private @Nullable Directive directiveAt(int from) {
    int token = from;
    while (token < tokens.count() && tokens.isComment(token)) {
      token++;
    }
    return token < tokens.count() && tokens.kind(token) == Tokens.Kind.DIRECTIVE
        ? Directive.at(tokens.source(), tokens.start(token))
        : null;
  }

  /** Expands a call if that is wanted, and returns the last token that has been dealt with. */
  private int word(int token) {
    Macro macro = definitions.inCode(tokens.text(token));
    boolean given = macro != null && macro.source == Macro.Source.SETTINGS;
    if (macro == null || (!given && (inBrackets > 0 || inValue))) {
      return token;
    }
    int last = callEnd(token);
    if (last == token && macro.takesArguments()) {
      return token;
    }
    try {
      List<PreprocessingToken> pieces = definitions.expander.expand(pieces(token, last));
      if (!given && !hidesDeclarations(token, last, pieces)) {
        return token;
      }
      expansion.replace(tokens.start(token), tokens.end(last), pieces);
      return last;
    } catch (Expander.TooLarge tooLarge) {
      if (!refused) {
        sink.warn(
            tokens.start(token),
            "the macro "
                + tokens.text(token)
                + " is read as written: its expansion is too deep or too large");
      }
      refused = true;
      return token;
    }
  }

  /** Returns the parenthesis that closes the arguments of a name, or the name if it has none. */
  private int callEnd(int name) {
    Macro macro = requireNonNull(definitions.macro(tokens.text(name)));
    boolean alias =
        !macro.takesArguments()
            && macro.body().size() == 1
            && definitions.macro(macro.body().get(0).text()) != null;
    int nesting = 0;
    for (int token = name + 1;
        (alias || macro.takesArguments())
            && tokens.symbol(name + 1) == '('
            && token < tokens.count()
            && tokens.kind(token) != Tokens.Kind.DIRECTIVE
            && searched++ < Expander.MOST_PER_FILE;
        token++) {
      nesting += tokens.symbol(token) == '(' ? 1 : tokens.symbol(token) == ')' ? -1 : 0;
      if (nesting == 0) {
        return token;
      }
    }
    return name;
  }

  private List<PreprocessingToken> pieces(int first, int last) {
    List<PreprocessingToken> pieces = new ArrayList<>();
    for (int token = first; token <= last; token++) {
      pieces.add(
          new PreprocessingToken(
              tokens.text(token),
              token == 0 || tokens.start(token) > tokens.end(token - 1),
              tokens.start(token)));
    }
    return pieces;
  }

  /**
   * Returns whether a macro call must be expanded: if it produces declarations or their names, or
   * could be mistaken for a name. One that only decorates a declaration or names its type is kept,
   * since readers know it by that name.
   */
  private boolean hidesDeclarations(int name, int last, List<PreprocessingToken> pieces) {
    int nesting = 0;
    int words = 0;
    for (int at = 0; at < pieces.size(); at++) {
      PreprocessingToken piece = pieces.get(at);
      boolean attribute = at > 0 && ATTRIBUTES.contains(pieces.get(at - 1).text());
      boolean parameters = piece.is("(") && at > 0 && !attribute;
      boolean listed =
          piece.is(",")
              && (tokens.symbol(previous) == '{'
                  || tokens.symbol(previous) == ','
                  || at == pieces.size() - 1);
      if (nesting == 0
          && (STRUCTURE.contains(piece.text()) || listed || (parameters && last > name))) {
        return true;
      }
      words += nesting == 0 && piece.isName() && !ATTRIBUTES.contains(piece.text()) ? 1 : 0;
      nesting += piece.is("[") ? 1 : piece.is("]") ? -1 : piece.nesting();
    }
    boolean givesName = last > name && words > 0 && "(;,=".indexOf(tokens.symbol(last + 1)) >= 0;
    boolean looksLikeName =
        tokens.text(name).chars().anyMatch(Character::isLowerCase)
            && !tokens.text(name).startsWith("_");
    boolean decoration =
        words == 0
            && (pieces.isEmpty()
                || ATTRIBUTES.contains(pieces.get(0).text())
                || pieces.get(0).is("["));
    // As in "int HOOK(sample)(int depth)", where the macro makes a pointer of the name.
    boolean givesPointer =
        last > name
            && tokens.symbol(last + 1) == '('
            && pieces.stream().anyMatch(piece -> piece.is("*"));
    return givesName
        || givesPointer
        || (decoration && looksLikeName && last == name && tokens.symbol(last + 1) != '(');
  }
}
