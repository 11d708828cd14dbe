package dev.plaindoc.core.token;

import dev.plaindoc.api.language.Lexicon;
import dev.plaindoc.api.language.Quote;
import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens;
import org.jspecify.annotations.Nullable;

/** Cuts texts of one language into tokens, in one pass. Immutable and thread-safe. */
public final class Tokenizer {
  private static final int ASCII = 128;

  private static final byte SPACE = 0;
  private static final byte LETTER = 1;
  private static final byte DIGIT = 2;
  private static final byte SYMBOL = 3;

  /** Marks a character at which an opener or the hook must be tried first. */
  private static final byte SPECIAL = 4;

  private final byte[] classes = new byte[ASCII];
  private final boolean[] inWord = new boolean[ASCII];
  private final Opener[] openers;
  private final char[] firstCharacters;
  private final KeywordTable keywords;
  private final boolean nested;
  private final boolean ignoreCase;

  /** Compiles a lexicon. */
  public Tokenizer(Lexicon lexicon) {
    for (char c = '!'; c < ASCII - 1; c++) {
      boolean letter =
          Character.isLetter(c) || c == '_' || lexicon.wordCharacters().indexOf(c) >= 0;
      classes[c] = letter ? LETTER : Character.isDigit(c) ? DIGIT : SYMBOL;
      inWord[c] = classes[c] != SYMBOL;
    }
    ignoreCase = !lexicon.isCaseSensitive();
    nested = lexicon.hasNestedComments();
    keywords = new KeywordTable(lexicon.keywords(), lexicon.isCaseSensitive());
    openers = Opener.of(lexicon).toArray(new Opener[0]);
    firstCharacters = new char[openers.length];
    for (int i = 0; i < openers.length; i++) {
      char first = openers[i].open().charAt(0);
      firstCharacters[i] = ignoreCase ? Character.toLowerCase(first) : first;
      markSpecial(classes, firstCharacters[i]);
      markSpecial(classes, ignoreCase ? Character.toUpperCase(first) : first);
    }
  }

  private static void markSpecial(byte[] classes, char c) {
    if (c < ASCII) {
      classes[c] = (byte) (classes[c] | SPECIAL);
    }
  }

  /** Returns the tokens of a text whose lines end in line feeds. */
  public Tokens tokenize(String source, @Nullable TokenHook hook) {
    return new Pass(source, hook).run();
  }

  /** The state of one text. */
  private final class Pass {
    private final String source;
    private final char[] text;
    private final TokenArray tokens;
    private final QuoteScanner quotes;
    private final @Nullable TokenHook hook;
    private final String triggers;

    Pass(String source, @Nullable TokenHook hook) {
      this.source = source;
      this.text = source.toCharArray();
      this.tokens = new TokenArray(source, text, keywords);
      this.quotes = new QuoteScanner(source, text, openers.length);
      this.hook = hook;
      this.triggers = hook == null ? "" : hook.triggers();
    }

    Tokens run() {
      byte[] table = triggers.isEmpty() ? classes : classes.clone();
      for (int i = 0; i < triggers.length(); i++) {
        markSpecial(table, triggers.charAt(i));
      }
      char[] text = this.text;
      int at = 0;
      if (hook != null && text.length > 0 && triggers.indexOf(text[0]) < 0) {
        at = Math.max(0, hook.scan(text, 0, tokens));
      }
      while (at < text.length) {
        char c = text[at];
        int type = c < ASCII ? table[c] : SPECIAL;
        if (type == SPACE) {
          // Indentation comes in runs, which need no look at the table.
          do {
            at++;
          } while (at < text.length && text[at] == ' ');
        } else if (type == LETTER) {
          at = word(at);
        } else if (type == SYMBOL) {
          tokens.appendSymbol(c, at++);
        } else if (type == DIGIT) {
          at = number(at);
        } else {
          at = special(c, at);
        }
      }
      return tokens;
    }

    private int word(int start) {
      char[] text = this.text;
      boolean[] inWord = Tokenizer.this.inWord;
      int at = start + 1;
      char c = 0;
      // A loop without a call keeps its variables in registers.
      while (at < text.length && (c = text[at]) < ASCII && inWord[c]) {
        at++;
      }
      int end = c < ASCII ? at : wideWordEnd(at);
      tokens.appendWord(start, end);
      return end;
    }

    private int wideWordEnd(int from) {
      int at = from;
      while (at < text.length && isInWord(text[at])) {
        at++;
      }
      return at;
    }

    /** Takes letters too, for prefixes and suffixes, and a dot or tick only before a digit. */
    private int number(int start) {
      int at = start + 1;
      for (; at < text.length; at++) {
        char c = text[at];
        boolean joins =
            c == '.' || c == '\'' || ((c == '-' || c == '+') && (text[at - 1] | 0x20) == 'e');
        if (joins ? at + 1 == text.length || !Character.isDigit(text[at + 1]) : !isInWord(c)) {
          break;
        }
      }
      tokens.append(TokenArray.NUMBER, start, at);
      return at;
    }

    private int special(char c, int at) {
      if (hook != null && triggers.indexOf(c) >= 0) {
        int next = hook.scan(text, at, tokens);
        if (next > at) {
          return next;
        }
      }
      char first = ignoreCase ? Character.toLowerCase(c) : c;
      for (int i = 0; i < openers.length; i++) {
        int end = firstCharacters[i] == first ? delimited(i, at) : -1;
        if (end > at) {
          tokens.append(openers[i].kind().ordinal(), at, end);
          return end;
        }
      }
      int type = c < ASCII ? classes[c] & ~SPECIAL : wideClass(c);
      if (type == SYMBOL) {
        tokens.appendSymbol(c, at);
      }
      return type == LETTER ? word(at) : type == DIGIT ? number(at) : at + 1;
    }

    /** Returns the end of the token that an opener starts here, or -1. */
    private int delimited(int index, int at) {
      Opener opener = openers[index];
      String open = opener.open();
      if (!source.regionMatches(ignoreCase, at, open, 0, open.length())) {
        return -1;
      }
      int content = at + open.length();
      Quote quote = opener.quote();
      if (quote != null) {
        return quotes.end(quote, index, at);
      }
      if (Character.isLetter(text[content - 1])
          && content < text.length
          && isInWord(text[content])) {
        return -1;
      }
      if (opener.kind() == Tokens.Kind.LINE_COMMENT) {
        int end = source.indexOf('\n', content);
        return end < 0 ? text.length : end;
      }
      return opener.kind() == Tokens.Kind.BLOCK_COMMENT
          ? blockEnd(opener, content)
          : directiveEnd(at);
    }

    private int blockEnd(Opener opener, int content) {
      String close = opener.close();
      if (!nested || close.equals(opener.open())) {
        int end = source.indexOf(close, content);
        return end < 0 ? text.length : end + close.length();
      }
      char opening = opener.open().charAt(0);
      char closing = close.charAt(0);
      int depth = 1;
      int at = content;
      while (depth > 0 && at < text.length) {
        if (text[at] == closing && source.startsWith(close, at)) {
          depth--;
          at += close.length();
        } else if (text[at] == opening && source.startsWith(opener.open(), at)) {
          depth++;
          at += opener.open().length();
        } else {
          at++;
        }
      }
      return at;
    }

    private int directiveEnd(int start) {
      int count = tokens.count();
      for (int before = start - 1; before >= 0 && text[before] != '\n'; before--) {
        if (count > 0 && before < tokens.end(count - 1)) {
          return -1;
        }
      }
      int at = plainEnd(start + 1);
      boolean quoted = false;
      while (at < text.length && (text[at] != '\n' || text[at - 1] == '\\')) {
        quoted ^= text[at] == '"';
        int comment = quoted ? -1 : commentEnd(at);
        if (comment > at && !continuesLine(comment)) {
          break;
        }
        at = plainEnd(Math.max(comment, at + 1));
      }
      while (text[at - 1] <= ' ') {
        at--;
      }
      return at;
    }

    /** Returns the next offset at which a line ends, or a string or a comment may start. */
    private int plainEnd(int from) {
      char[] text = this.text;
      byte[] classes = Tokenizer.this.classes;
      int at = from;
      for (char c;
          at < text.length
              && (c = text[at]) < ASCII
              && classes[c] < SPECIAL
              && c != '\n'
              && c != '"'; ) {
        at++;
      }
      return at;
    }

    private int commentEnd(int at) {
      for (int i = 0; i < openers.length; i++) {
        Tokens.Kind kind = openers[i].kind();
        if (firstCharacters[i] == text[at]
            && kind != Tokens.Kind.STRING
            && kind != Tokens.Kind.DIRECTIVE) {
          int end = delimited(i, at);
          if (end > at) {
            return end;
          }
        }
      }
      return -1;
    }

    /** Whether more of the directive follows a comment in it. */
    private boolean continuesLine(int commentEnd) {
      int at = commentEnd;
      while (at < text.length && (text[at] == ' ' || text[at] == '\t')) {
        at++;
      }
      return text[commentEnd - 1] == '\\' || (at < text.length && text[at] != '\n');
    }
  }

  private boolean isInWord(char c) {
    return c < ASCII ? inWord[c] : isWideLetter(c);
  }

  private static boolean isWideLetter(char c) {
    return c != '\uFEFF' && (Character.isUnicodeIdentifierPart(c) || Character.isSurrogate(c));
  }

  private static int wideClass(char c) {
    return isWideLetter(c) ? LETTER : Character.isSpaceChar(c) || c == '\uFEFF' ? SPACE : SYMBOL;
  }
}
