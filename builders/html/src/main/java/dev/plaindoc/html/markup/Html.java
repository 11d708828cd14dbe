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
  private static final int LONGEST_RUN = 20;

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
  public Html raw(String markup) {
    return raw(markup, 0, markup.length());
  }

  @SuppressWarnings("deprecation") // The one way to copy a string's bytes without encoding them.
  private Html raw(String markup, int start, int end) {
    reserve(end - start);
    markup.getBytes(start, end, bytes, size);
    size += end - start;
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
    return raw(Integer.toString(number));
  }

  /** Adds text, in an element or in a quoted attribute. */
  public Html text(String text) {
    // Scanning bytes is about twice as quick as asking a string for its characters.
    byte[] latin = text.getBytes(ISO_8859_1);
    int plain = 0;
    while (plain < latin.length && PLAIN[latin[plain] & 0xFF]) {
      plain++;
    }
    reserve(plain);
    System.arraycopy(latin, 0, bytes, size, plain);
    size += plain;
    return plain == text.length() ? this : text(text, plain, text.length());
  }

  /** Adds a part of a text. */
  public Html text(String text, int start, int end) {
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
    raw("\"");
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '@') {
        raw(text, copied, i);
        copied = i + 1;
        int known = "\n\t\r\f\u000b\"\\".indexOf(c);
        raw(known >= 0 ? "\\" + "ntrfv\"\\".charAt(known) : "\\u" + HexFormat.of().toHexDigits(c));
      }
    }
    raw(text, copied, text.length()).raw("\"");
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

  Html mark(String anchor) {
    if (marks != null) {
      marks.add(new Mark(size, anchor));
    }
    return this;
  }

  /**
   * Adds a part of a name or a signature. Where it runs on without a space for more than a phone's
   * line, it may break between its words.
   */
  public Html name(String text, int start, int end) {
    return end - start <= LONGEST_RUN ? text(text, start, end) : name(text.substring(start, end));
  }

  /** Adds a whole name or signature in that way. */
  public Html name(String name) {
    int copied = 0;
    for (int start = 0; start + LONGEST_RUN < name.length(); ) {
      int space = name.indexOf(' ', start);
      int end = space < 0 ? name.length() : space;
      for (int at = start + 2; end - start > LONGEST_RUN && at < end; at++) {
        char before = name.charAt(at - 1);
        char c = name.charAt(at);
        if ("._:/\\(<[".indexOf(before) >= 0
            ? Character.isLetterOrDigit(c)
            : Character.isLowerCase(before) && Character.isUpperCase(c) && isLongWord(name, at)) {
          text(name, copied, at).raw("<wbr>");
          copied = at;
        }
      }
      start = end + 1;
    }
    return copied == 0 ? text(name) : text(name, copied, name.length());
  }

  private static boolean isLongWord(String name, int at) {
    int start = at;
    int end = at;
    while (start > 0
        && end - start <= LONGEST_RUN
        && Character.isLetterOrDigit(name.charAt(start - 1))) {
      start--;
    }
    while (end < name.length()
        && end - start <= LONGEST_RUN
        && Character.isLetterOrDigit(name.charAt(end))) {
      end++;
    }
    return end - start > LONGEST_RUN;
  }

  /** Writes the bytes to a stream, and forgets them. */
  public void drainTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }
}
