package dev.plaindoc.core.encoding;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file into text whose lines end in line feeds. */
public final class Decoder {
  private static final char REPLACEMENT = '\uFFFD';
  private static final int SAMPLE = 8192;

  /**
   * A run of this many non-ASCII characters suggests a non-Latin script, since Western words rarely
   * have so many accents in a row.
   */
  private static final int FOREIGN_RUN = 4;

  private Decoder() {}

  /**
   * A file's text.
   *
   * @param binary whether the file is no text at all, which leaves the text empty
   * @param problem why some characters may be wrong
   * @param problemLine the line of the first such character, or 0
   */
  public record Decoded(
      String text, Charset charset, boolean binary, @Nullable String problem, int problemLine) {}

  /**
   * Decodes a file. A byte-order mark wins over the configured character set. With neither, the
   * file is UTF-8, UTF-16 or UTF-32 if it can be, and else Windows-1252.
   */
  public static Decoded decode(byte[] bytes, @Nullable Charset configured) {
    Charset marked = markedCharset(bytes);
    if (marked != null) {
      return as(bytes, marked);
    }
    if (configured == null && isCleanAscii(bytes)) {
      return new Decoded(new String(bytes, StandardCharsets.ISO_8859_1), UTF_8, false, null, 0);
    }
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\0') >= 0) {
      if (configured != null
          && "\n".getBytes(configured.canEncode() ? configured : UTF_8).length > 1) {
        return as(bytes, configured);
      }
      Charset wide = wideCharset(bytes);
      if (wide != null) {
        return as(bytes, wide);
      }
      if (isBinary(text)) {
        return new Decoded("", UTF_8, true, null, 0);
      }
    }
    if (configured != null) {
      return as(bytes, configured);
    }
    if (text.indexOf(REPLACEMENT) < 0) {
      return new Decoded(clean(text), UTF_8, false, null, 0);
    }
    return isMostlyUtf8(text) || malformedLine(bytes, UTF_8) == 0
        ? as(bytes, UTF_8)
        : western(bytes);
  }

  /** Looks for NUL, CR and non-ASCII bytes eight at a time, in place of three passes. */
  private static boolean isCleanAscii(byte[] bytes) {
    long ones = 0x0101010101010101L;
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    long suspects = 0;
    int at = 0;
    for (; at + Long.BYTES <= bytes.length; at += Long.BYTES) {
      long word = words.getLong(at);
      suspects |= word | (word - ones) | ((word ^ (ones * '\r')) - ones);
    }
    for (; at < bytes.length; at++) {
      suspects |= bytes[at] <= 0 || bytes[at] == '\r' ? 0x80 : 0;
    }
    return (suspects & (ones * 0x80)) == 0;
  }

  private static @Nullable Charset markedCharset(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return startsWith(bytes, 0xFF, 0xFE, 0, 0) ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    return startsWith(bytes, 0xFE, 0xFF) ? UTF_16BE : null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** Source text is rich in ASCII, whose zero bytes show the width and the byte order. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[4];
    for (int i = 0; i < length; i++) {
      zeros[i & 3] += bytes[i] == 0 ? 1 : 0;
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    Charset guess;
    if (length % 4 == 0 && zeros[3] == length / 4 && zeros[2] > length / 8) {
      guess = Charset.forName("UTF-32LE");
    } else if (length % 4 == 0 && zeros[0] == length / 4 && zeros[1] > length / 8) {
      guess = Charset.forName("UTF-32BE");
    } else if (Math.max(even, odd) > Math.max(length / 16, 4 * Math.min(even, odd))) {
      guess = odd > even ? UTF_16LE : UTF_16BE;
    } else {
      return null;
    }
    String sample = new String(bytes, 0, length, guess);
    boolean spaced = sample.indexOf(' ') >= 0 || sample.indexOf('\n') >= 0 || length < 64;
    return spaced && !isBinary(sample) ? guess : null;
  }

  /** A stray NUL, as in a string literal or in padding at the end, does not make a file binary. */
  private static boolean isBinary(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == '\0') {
      end--;
    }
    int length = Math.min(end, SAMPLE);
    int controls = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      controls += c < '\t' || (c > '\r' && c < ' ') ? 1 : 0;
    }
    return end == 0 || controls > 1 + length / 50;
  }

  private static boolean isMostlyUtf8(String text) {
    int balance = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      balance += c == REPLACEMENT ? -1 : c > 0x7F ? 1 : 0;
    }
    return balance > 0;
  }

  private static Decoded as(byte[] bytes, Charset charset) {
    String text = clean(new String(bytes, charset));
    int line = text.indexOf(REPLACEMENT) < 0 ? 0 : malformedLine(bytes, charset);
    String problem =
        line == 0 ? null : "bytes that are not valid " + charset.name() + " were replaced";
    return new Decoded(text, charset, false, problem, line);
  }

  private static Decoded western(byte[] bytes) {
    Charset charset = Charset.forName("windows-1252");
    String text = clean(new String(bytes, charset));
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      run = c <= 0x7F || c == '\u00A0' ? 0 : run > 0 && c == text.charAt(i - 1) ? run : run + 1;
      if (run == FOREIGN_RUN || c == REPLACEMENT) {
        String problem =
            "the text is not UTF-8 and was read as Windows-1252, which looks wrong;"
                + " name its encoding with -e, or with Encoding in Project.txt";
        return new Decoded(text, charset, false, problem, lineAt(text, i));
      }
    }
    return new Decoded(text, charset, false, null, 0);
  }

  /** Returns the line of the first bytes that do not decode, or 0. */
  private static int malformedLine(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer before = CharBuffer.allocate((int) (bytes.length * decoder.maxCharsPerByte()) + 1);
    if (!decoder.decode(ByteBuffer.wrap(bytes), before, true).isError()) {
      return 0;
    }
    String text = clean(before.flip().toString());
    return lineAt(text, text.length());
  }

  private static int lineAt(String text, int offset) {
    int line = 1;
    for (int i = 0; i < offset; i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    return line;
  }

  /** Drops the byte-order mark, padding and DOS's end-of-file mark, and unifies line ends. */
  private static String clean(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == '\uFEFF') {
      start++;
    }
    while (end > start && (text.charAt(end - 1) == '\0' || text.charAt(end - 1) == '\u001A')) {
      end--;
    }
    int carriageReturn = text.indexOf('\r');
    if (carriageReturn < 0) {
      return text.substring(start, end);
    }
    StringBuilder lines = new StringBuilder(end - start);
    for (; carriageReturn >= 0; carriageReturn = text.indexOf('\r', start)) {
      lines.append(text, start, carriageReturn).append('\n');
      // A file that went through two conversions to CRLF has CR CR LF.
      int width = text.startsWith("\r\r\n", carriageReturn) ? 3 : 2;
      start = carriageReturn + (width == 3 || text.startsWith("\r\n", carriageReturn) ? width : 1);
    }
    return lines.append(text, start, end).toString();
  }
}
