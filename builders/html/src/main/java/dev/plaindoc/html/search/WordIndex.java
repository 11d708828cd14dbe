package dev.plaindoc.html.search;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.DataScript;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The inverted index of one search segment: which topics use which words. Every word of every
 * comment passes through here, so words are looked up as characters, and a string is made only for
 * a new one.
 */
final class WordIndex {
  static final List<String> STOP_WORDS =
      List.of(
          "an", "and", "are", "as", "at", "be", "by", "for", "if", "in", "is", "it", "of", "on",
          "or", "that", "the", "this", "to", "will", "with");

  private static final int LONGEST_WORD = 40;

  /** The words at the start of a comment say what it is about, and count for more. */
  private static final int LEADING_WORDS = 16;

  /**
   * The first code point of the scripts that put no spaces between words. From here on, each
   * character is indexed as a word.
   */
  private static final char FIRST_IDEOGRAPH = 0x2E80;

  private final List<Word> words = new ArrayList<>();
  private final StringBuilder plain = new StringBuilder();
  private final char[] letters = new char[LONGEST_WORD];

  // Random, so that no text can be crafted to collide. The output does not depend on it.
  private final int multiplier = ThreadLocalRandom.current().nextInt() | 1;
  private @Nullable Word[] table = new Word[1 << 13];
  private int row;
  private int position;
  private boolean hasEntries;

  private static final class Word {
    final char[] letters;
    final int hash;
    final StringBuilder rows = new StringBuilder();
    int lastRow = -1;

    Word(char[] letters, int hash) {
      this.letters = letters;
      this.hash = hash;
    }
  }

  WordIndex() {
    for (String stopWord : STOP_WORDS) {
      scan(stopWord);
    }
    for (Word word : words) {
      word.lastRow = Integer.MAX_VALUE;
    }
  }

  /**
   * Adds the words of a comment, and returns its plain text. Inherited text is found where it was
   * written. Rows must ascend.
   */
  String add(int row, ResolvedTopic topic) {
    this.row = row;
    position = 0;
    hasEntries = !topic.entries().isEmpty();
    List<Markup> body = topic.isDocumented() ? topic.writtenBody() : List.of();
    plain.setLength(0);
    walk(hasSnippet(body) ? topic.body() : body);
    String text = plain.toString();
    scan(text);
    return text;
  }

  private static boolean hasSnippet(List<Markup> blocks) {
    for (int i = 0; i < blocks.size(); i++) {
      Markup block = blocks.get(i);
      if (block.kind() == Markup.Kind.SNIPPET
          || (block.kind() != Markup.Kind.PARAGRAPH && hasSnippet(block.children()))) {
        return true;
      }
    }
    return false;
  }

  private void walk(List<Markup> nodes) {
    for (int i = 0, count = nodes.size(); i < count; i++) {
      Markup node = nodes.get(i);
      Markup.Kind kind = node.kind();
      boolean parts =
          !kind.isInline() || kind == Markup.Kind.LINE_BREAK || kind == Markup.Kind.MATH;
      if (parts && !plain.isEmpty() && plain.charAt(plain.length() - 1) != ' ') {
        plain.append(' ');
      }
      if (kind == Markup.Kind.TEXT || kind == Markup.Kind.CODE_BLOCK || kind == Markup.Kind.IMAGE) {
        plain.append(node.text());
      } else if (kind != Markup.Kind.DEFINITION || !hasEntries || node.target().isEmpty()) {
        // A definition that is an entry has a row of its own.
        walk(node.children());
      }
    }
  }

  private void scan(String text) {
    int length = 0;
    int hash = 0;
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (c < 'a' || c > 'z') {
        c = c == ' ' ? 0 : fold(c);
        if (c == 0 || c >= FIRST_IDEOGRAPH) {
          if (length > 1) {
            count(length, hash);
          }
          length = 0;
          hash = 0;
          if (c != 0) {
            letters[0] = c;
            count(1, c * multiplier);
          }
          continue;
        }
      }
      if (length < LONGEST_WORD) {
        letters[length++] = c;
        hash = (hash + c) * multiplier;
      }
    }
    if (length > 1) {
      count(length, hash);
    }
  }

  /** Returns a letter or digit in lower case, and NUL for any other character. */
  private static char fold(char c) {
    if (c < 128) {
      return c >= 'A' && c <= 'Z' ? (char) (c + 32) : c >= '0' && c <= '9' ? c : 0;
    }
    return Character.isLetterOrDigit(c) ? Character.toLowerCase(c) : 0;
  }

  private void count(int length, int hash) {
    int mask = table.length - 1;
    int slot = (hash ^ (hash >>> 16)) & mask;
    Word word = table[slot];
    while (word != null && !(word.hash == hash && matches(word.letters, length))) {
      slot = (slot + 1) & mask;
      word = table[slot];
    }
    if (word == null) {
      word = new Word(Arrays.copyOf(letters, length), hash);
      table[slot] = word;
      words.add(word);
      if (words.size() * 2 > table.length) {
        grow();
      }
    }
    if (word.lastRow < row) {
      NumberEncoding.append(
          word.rows, (row - word.lastRow - 1) * 2 + (position < LEADING_WORDS ? 1 : 0));
      word.lastRow = row;
    }
    position++;
  }

  private boolean matches(char[] known, int length) {
    if (known.length != length) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (known[i] != letters[i]) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    table = new Word[table.length * 4];
    int mask = table.length - 1;
    for (Word word : words) {
      int slot = (word.hash ^ (word.hash >>> 16)) & mask;
      while (table[slot] != null) {
        slot = (slot + 1) & mask;
      }
      table[slot] = word;
    }
  }

  /**
   * Writes the index as one string. Each word comes after a space, and is followed by {@code !} and
   * the gaps between its row numbers. A gap is doubled, plus one if the word is near the start of
   * the comment.
   */
  void write(BuildContext context, String name) throws IOException {
    StringBuilder all = new StringBuilder(words.size() * 24);
    for (Word word : words.subList(STOP_WORDS.size(), words.size())) {
      all.append(' ').append(word.letters).append('!').append(word.rows);
    }
    new DataScript(name).string(all.append(' ').toString()).write(context);
  }
}
