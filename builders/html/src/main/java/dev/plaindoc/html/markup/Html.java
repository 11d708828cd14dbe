package dev.plaindoc.html.markup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A growing piece of HTML. Whatever users wrote goes in through {@link #text}. It is kept in UTF-8,
 * so that each character is escaped and encoded in one pass.
 */
public final class Html {
  private static final int LONGEST_ENTITY = 6;

  /**
   * The bytes that stand for themselves. A question mark may stand for a character past Latin-1,
   * and in an executable from GraalVM 17.0.7 the bytes after that one are wrong.
   */
  private static final boolean[] PLAIN = new boolean[256];

  static {
    for (char c = 1; c < 128; c++) {
      PLAIN[c] = "<>&\"?".indexOf(c) < 0;
    }
  }

  private byte[] bytes;
  private int size;
  private @Nullable List<Mark> marks;

  /**
   * A place that matters when a part of a page moves to another file.
   *
   * @param anchor the anchor that is defined there, or empty where a link to this page starts
   */
  public record Mark(int offset, String anchor) {}

  /** Starts with a capacity in bytes. */
  public Html(int capacity) {
    bytes = new byte[capacity];
  }

  /** Returns text in a form that is safe in an element and in a quoted attribute. */
  public static String escape(String text) {
    return of(text).toString();
  }

  /** Returns a piece that holds only text. */
  public static Html of(String text) {
    return new Html(0).text(text);
  }

  /** Adds markup as it is. It must be ASCII. */
  @SuppressWarnings("deprecation") // The one way to copy a string's bytes without encoding them.
  public Html raw(String markup) {
    int length = markup.length();
    reserve(length);
    markup.getBytes(0, length, bytes, size);
    size += length;
    return this;
  }

  /** Adds markup as it is, whatever characters it holds. */
  public Html markup(String markup) {
    byte[] encoded = markup.getBytes(UTF_8);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
    return this;
  }

  /** Adds a number. */
  public Html number(int number) {
    if (number < 0 || number > 9) {
      return raw(Integer.toString(number));
    }
    reserve(1);
    bytes[size++] = (byte) ('0' + number);
    return this;
  }

  /** Adds text, in an element or in a quoted attribute. */
  public Html text(String text) {
    // Scanning bytes is about twice as quick as asking a string for its characters.
    byte[] latin = text.getBytes(ISO_8859_1);
    int copied = 0;
    while (true) {
      int plain = copied;
      while (plain < latin.length && PLAIN[latin[plain] & 0xFF]) {
        plain++;
      }
      reserve(plain - copied);
      System.arraycopy(latin, copied, bytes, size, plain - copied);
      size += plain - copied;
      if (plain == text.length()) {
        return this;
      } else if (text.charAt(plain) >= 128) {
        return escaped(text, plain, text.length());
      }
      copied = plain + 1;
      escaped(text, plain, copied);
    }
  }

  /** Adds a part of a text. */
  public Html text(String text, int start, int end) {
    return end - start == text.length() ? text(text) : escaped(text, start, end);
  }

  private Html escaped(String text, int start, int end) {
    reserve((end - start) * LONGEST_ENTITY);
    byte[] out = bytes;
    int at = size;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c < 128 && (c > '>' || (c != '<' && c != '>' && c != '&' && c != '"' && c != 0))) {
        out[at++] = (byte) c;
      } else {
        size = at;
        i = special(text, i, end) - 1;
        at = size;
      }
    }
    size = at;
    return this;
  }

  /**
   * Adds an entity or a run of non-ASCII characters, and returns its end. The caller has reserved
   * the space.
   */
  private int special(String text, int start, int limit) {
    int end = start + 1;
    switch (text.charAt(start)) {
      case '<' -> raw("&lt;");
      case '>' -> raw("&gt;");
      case '&' -> raw("&amp;");
      case '"' -> raw("&quot;");
      case 0 -> markup("\uFFFD");
      default -> {
        while (end < limit && text.charAt(end) >= 128) {
          end++;
        }
        markup(text.substring(start, end));
      }
    }
    return end;
  }

  /** Adds a string of a script, in ASCII and without at signs. */
  void scriptString(String text) {
    char[] characters = text.toCharArray();
    reserve(characters.length + 2);
    bytes[size++] = '"';
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (c >= ' ' && c <= '~' && c != '"' && c != '\\' && c != '@') {
        bytes[size++] = (byte) c;
        continue;
      }
      int known = "\n\t\r\f\u000b\"\\".indexOf(c);
      reserve(characters.length - i + LONGEST_ENTITY);
      bytes[size++] = '\\';
      bytes[size++] = (byte) (known < 0 ? 'u' : "ntrfv\"\\".charAt(known));
      if (known < 0) {
        raw(HexFormat.of().toHexDigits(c));
      }
    }
    bytes[size++] = '"';
  }

  /** Adds a link with a label of plain text. The address must come from {@link PageLinks}. */
  public Html link(String cssClass, String href, String label) {
    raw("<a href=\"").raw(href);
    if (!cssClass.isEmpty()) {
      raw("\" class=\"").raw(cssClass);
    }
    return raw("\">").name(label).raw("</a>");
  }

  /** Adds an element that holds plain text. */
  public Html element(String tag, String cssClass, String text) {
    raw("<").raw(tag).raw(" class=\"").raw(cssClass).raw("\">");
    return text(text).raw("</").raw(tag).raw(">");
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length * 2));
    }
  }

  /** Returns the pieces one after another, in UTF-8. */
  public static byte[] join(List<Html> pieces) {
    int total = 0;
    for (Html piece : pieces) {
      total += piece.size;
    }
    byte[] joined = new byte[total];
    int at = 0;
    for (Html piece : pieces) {
      System.arraycopy(piece.bytes, 0, joined, at, piece.size);
      at += piece.size;
    }
    return joined;
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, UTF_8);
  }

  /** Adds another piece. */
  public Html add(Html piece) {
    return add(piece, 0, piece.size);
  }

  /** Adds the bytes of another piece between two offsets. */
  public Html add(Html piece, int start, int end) {
    reserve(end - start);
    System.arraycopy(piece.bytes, start, bytes, size, end - start);
    size += end - start;
    return this;
  }

  /** Returns the length in bytes. */
  public int size() {
    return size;
  }

  /** Returns all that has been added, and starts afresh. */
  public Html take() {
    Html taken = new Html(size).add(this);
    size = 0;
    return taken;
  }

  /** Removes all that has been added, and keeps the room. */
  public Html clear() {
    size = 0;
    return this;
  }

  boolean endsWith(char c) {
    return size > 0 && bytes[size - 1] == c;
  }

  /** Returns a copy of the bytes between two offsets. */
  public Html slice(int start, int end) {
    return new Html(end - start).add(this, start, end);
  }

  /** Returns a list that gets the marks of what is added from now on. */
  public List<Mark> keepMarks() {
    marks = new ArrayList<>();
    return marks;
  }

  /** Stops keeping marks. */
  public void dropMarks() {
    marks = null;
  }

  Html mark(String anchor) {
    if (marks != null) {
      marks.add(new Mark(size, anchor));
    }
    return this;
  }

  /** Adds a part of a name or a signature, which may wrap where {@link NameBreaks} allows. */
  public Html name(String text, int start, int end) {
    return end - start <= NameBreaks.LONGEST_RUN
        ? text(text, start, end)
        : name(text.substring(start, end));
  }

  /** Adds a whole name or signature in that way. */
  public Html name(String name) {
    if (name.length() <= NameBreaks.LONGEST_RUN) {
      return text(name);
    }
    NameBreaks breaks = new NameBreaks(name);
    int copied = 0;
    for (int at = breaks.next(); at >= 0; at = breaks.next()) {
      text(name, copied, at).raw("<wbr>");
      copied = at;
    }
    return copied == 0 ? text(name) : text(name, copied, name.length());
  }

  /** Writes the bytes to a stream, and forgets them. */
  public void drainTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }
}
