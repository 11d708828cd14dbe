package dev.plaindoc.languages.perl;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens;
import java.util.Set;

/** Reads Perl's context-dependent tokens: quotes, patterns, here-documents, formats and POD. */
final class PerlHook implements TokenHook {
  private static final Set<String> BEFORE_PATTERN =
      Set.of(
          "and", "or", "not", "xor", "if", "elsif", "unless", "while", "until", "when", "split",
          "grep", "map", "return", "join", "push", "unshift", "print");

  private final HereDocuments hereDocuments = new HereDocuments();
  private final Pod pod = new Pod();
  private final Quotes quotes = new Quotes();

  @Override
  public String triggers() {
    return "\n=\"'`/<$*qmsty_f";
  }

  @Override
  public int scan(char[] text, int offset, Sink sink) {
    boolean startsLine = offset == 0 || text[offset - 1] == '\n';
    return switch (text[offset]) {
      case '\n' -> hereDocuments.readBodies(offset, sink);
      case '=' ->
          startsLine && Pod.startsAt(sink.source(), offset) ? pod.read(offset, sink) : offset;
      case '"', '`' -> string(offset, quotes.end(text, offset, 1), sink);
      case '\'' ->
          isOldSeparator(text, offset, sink)
              ? offset
              : string(offset, quotes.end(text, offset, 1), sink);
      case '/' ->
          expectsValue(text, offset, sink)
              ? string(offset, quotes.patternEnd(text, offset, 1), sink)
              : offset;
      case '<' -> string(offset, hereDocuments.readMarker(text, offset, sink), sink);
      case '$', '*' -> punctuationVariable(text, offset, sink);
      case '_' -> startsLine ? data(offset, sink) : offset;
      case 'f' -> startsLine ? format(offset, sink) : offset;
      case 'q', 'm', 's', 't', 'y' -> string(offset, quoteLikeEnd(text, offset, sink), sink);
      default -> offset;
    };
  }

  private static int string(int start, int end, Sink sink) {
    if (end <= start) {
      return start;
    }
    sink.add(Tokens.Kind.STRING, start, end);
    return end;
  }

  /** Returns whether an apostrophe is the old package separator, as in {@code $main'name}. */
  private static boolean isOldSeparator(char[] text, int offset, Tokens tokens) {
    int last = tokens.count() - 1;
    return last >= 0
        && tokens.end(last) == offset
        && tokens.kind(last) == Tokens.Kind.WORD
        && (tokens.is(last - 1, "sub") || "$@%&".indexOf(tokens.symbol(last - 1)) >= 0)
        && offset + 1 < text.length
        && Character.isLetter(text[offset + 1]);
  }

  /** Makes one word of a variable such as {@code $#}, whose name would open or close something. */
  private static int punctuationVariable(char[] text, int offset, Sink sink) {
    char name = offset + 1 < text.length ? text[offset + 1] : ' ';
    boolean variable;
    if (text[offset] == '*') {
      char after = offset + 2 < text.length ? text[offset + 2] : ' ';
      variable =
          "\"'`".indexOf(name) >= 0
              && (after == ' ' || after == ';')
              && expectsValue(text, offset, sink);
    } else {
      variable = "#\"'`/([];<".indexOf(name) >= 0 || (name == ')' && !isInPrototype(sink));
    }
    if (!variable) {
      return offset;
    }
    sink.add(Tokens.Kind.WORD, offset, offset + 2);
    return offset + 2;
  }

  /**
   * Distinguishes the end of {@code sub max($$)} or {@code ($self, $)} from the variable {@code
   * $)}.
   */
  private static boolean isInPrototype(Tokens tokens) {
    int at = tokens.count() - 1;
    int floor = at - 200;
    while (at > 0 && at > floor && tokens.symbol(at) != '(' && tokens.symbol(at) != '{') {
      at--;
    }
    return tokens.symbol(at) == '('
        && (tokens.symbol(tokens.count() - 1) == '$'
            || tokens.is(at - 1, "sub")
            || tokens.is(at - 2, "sub")
            || tokens.is(at - 2, "method")
            || tokens.is(at - 1, "prototype")
            || tokens.symbol(at - 2) == ':');
  }

  private static boolean expectsValue(char[] text, int offset, Tokens tokens) {
    int last = tokens.count() - 1;
    while (last >= 0 && tokens.isComment(last)) {
      last--;
    }
    if (last < 0) {
      return true;
    }
    char symbol = tokens.symbol(last);
    char next = offset + 1 < text.length ? text[offset + 1] : ' ';
    boolean hugsNext = text[offset - 1] <= ' ' && next > ' ' && next != '=' && next != '/';
    return switch (tokens.kind(last)) {
      case SYMBOL ->
          switch (symbol) {
            case ')', ']', '/', '$', '@' -> false;
            case '}' -> hugsNext && tokens.source().lastIndexOf('\n', offset) >= tokens.end(last);
            case '+', '-' -> tokens.symbol(last - 1) != symbol;
            default -> tokens.symbol(last - 1) != '$';
          };
      case WORD, KEYWORD ->
          !followsSigil(tokens, last)
              && text[tokens.start(last)] != '$'
              && (BEFORE_PATTERN.contains(tokens.text(last)) || hugsNext);
      default -> false;
    };
  }

  /** Returns whether the word at a token, which may be the next to come, is only a name. */
  private static boolean followsSigil(Tokens tokens, int word) {
    char before = tokens.symbol(word - 1);
    char further = tokens.symbol(word - 2);
    return before == '$'
        || before == '@'
        || tokens.is(word - 1, "$#")
        || ((before == '%' || before == '*' || before == '&') && further != before)
        || (before == '>' && further == '-')
        || (before == ':' && further == ':');
  }

  private int quoteLikeEnd(char[] text, int offset, Tokens tokens) {
    char first = text[offset];
    char second = offset + 1 < text.length ? text[offset + 1] : ' ';
    boolean pair = first == 't' ? second == 'r' : first == 'q' && "qwrx".indexOf(second) >= 0;
    int after = offset + (pair ? 2 : 1);
    if ((first == 't' && !pair) || after >= text.length || Quotes.isInWord(text[after])) {
      return -1;
    }
    int next = tokens.count();
    boolean adjacent = next > 0 && tokens.end(next - 1) == offset;
    if ((followsSigil(tokens, next) && (adjacent || tokens.symbol(next - 1) == '>'))
        || tokens.is(next - 1, "sub")
        || tokens.is(next - 1, "method")
        || (first == 's' && adjacent && tokens.symbol(next - 1) == '-')) {
      return -1;
    }
    int open = Quotes.delimiterAfter(text, after);
    if (open + 1 >= text.length
        || Quotes.isInWord(text[open])
        || text[open] == ')'
        || text[open] == '}'
        || (text[open] == '=' && text[open + 1] == '>')
        || (text[open] == ':' && text[open + 1] == ':' && first != 'q')) {
      return -1;
    }
    boolean takesFlags = first != 'q' || second == 'r';
    int parts = first == 'q' || first == 'm' ? 1 : 2;
    return takesFlags ? quotes.patternEnd(text, open, parts) : quotes.end(text, open, parts);
  }

  /** After the end of the program only POD counts. */
  private int data(int offset, Sink sink) {
    String source = sink.source();
    if (!source.startsWith("__END__", offset) && !source.startsWith("__DATA__", offset)) {
      return offset;
    }
    int at = offset;
    while (at < source.length()) {
      int command = Pod.next(source, at);
      sink.add(Tokens.Kind.TEXT, at, command);
      at = command < source.length() ? pod.read(command, sink) : command;
    }
    return at;
  }

  private static int format(int offset, Sink sink) {
    String source = sink.source();
    int lineEnd = source.startsWith("format ", offset) ? source.indexOf('\n', offset) : -1;
    if (lineEnd < 0 || !source.substring(offset, lineEnd).strip().endsWith("=")) {
      return offset;
    }
    int closer = source.indexOf("\n.\n", lineEnd);
    int end = closer < 0 ? source.length() : closer + 2;
    sink.add(Tokens.Kind.TEXT, offset, end);
    return end;
  }
}
