package dev.plaindoc.grammars;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;

/**
 * The terminals of a grammar: its quoted words and symbols, and the named ones that every grammar
 * declares ({@code WORD NUMBER STRING OTHER PARENS BRACKETS BRACES}). A grammar may also declare
 * {@code END}, for the end of a statement that has no semicolon; recovery from an error stops
 * there. Immutable, so keep one in a constant.
 */
public final class TerminalTypes {
  private static final int ASCII = 128;

  /** A quoted word or symbol of the grammar. */
  record Literal(String text, int type) {}

  /** Longest first, so that {@code =>} wins over {@code =}. */
  private final Literal[][] byFirstCharacter = new Literal[ASCII][0];

  private final Map<String, Integer> types = new HashMap<>();

  /** One more than the highest type. */
  final int size;

  final int word;
  final int number;
  final int string;
  final int other;
  final int parens;
  final int brackets;
  final int braces;
  final int semicolon;

  /** The end of a statement that has no semicolon, in the grammars that declare {@code END}. */
  final int end;

  /** Reads a generated parser's vocabulary. */
  public TerminalTypes(Vocabulary vocabulary) {
    for (int type = 1; type <= vocabulary.getMaxTokenType(); type++) {
      String quoted = vocabulary.getLiteralName(type);
      if (quoted == null) {
        types.put(vocabulary.getSymbolicName(type), type);
      } else {
        add(new Literal(quoted.substring(1, quoted.length() - 1), type));
      }
    }
    size = vocabulary.getMaxTokenType() + 1;
    word = type("WORD");
    number = type("NUMBER");
    string = type("STRING");
    other = type("OTHER");
    parens = type("PARENS");
    brackets = type("BRACKETS");
    braces = type("BRACES");
    semicolon = types.getOrDefault(";", Token.EOF);
    end = types.getOrDefault("END", Token.EOF);
  }

  private void add(Literal literal) {
    if (literal.text.charAt(0) >= ASCII) {
      throw new IllegalArgumentException("the terminal '" + literal.text + "' is not ASCII");
    }
    types.put(literal.text, literal.type);
    Literal[] others = byFirstCharacter[literal.text.charAt(0)];
    Literal[] all = Arrays.copyOf(others, others.length + 1);
    int at = others.length;
    for (; at > 0 && all[at - 1].text.length() < literal.text.length(); at--) {
      all[at] = all[at - 1];
    }
    all[at] = literal;
    byFirstCharacter[literal.text.charAt(0)] = all;
  }

  /** Returns the type of a terminal, given its name or its text without quotes. */
  public int type(String terminal) {
    Integer type = types.get(terminal);
    if (type == null) {
      throw new IllegalArgumentException("the grammar has no terminal " + terminal);
    }
    return type;
  }

  Literal[] startingWith(char first) {
    return byFirstCharacter[first < ASCII ? first : 0];
  }
}
