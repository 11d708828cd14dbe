package dev.plaindoc.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.function.BiConsumer;

/**
 * The format of the lists and journals in which an output folder names what builds have written: on
 * each line a checksum of 16 hexadecimal digits, a space and a path.
 */
public final class FileLists {
  /** The prefix of these files' names, and of all other bookkeeping files in an output. */
  public static final String PREFIX = ".plaindoc-";

  /** The suffix of the list that the last finished build left. */
  public static final String LIST = ".files";

  /** The ending of the journal of a build that has not ended. */
  public static final String JOURNAL = ".journal";

  /** The length of a checksum. */
  public static final int DIGITS = 2 * Long.BYTES;

  private FileLists() {}

  /** A line of a list, and the offset at which it starts. */
  public record Line(int start, long checksum) {}

  /** Passes each complete line, with its path, to a sink. */
  public static void read(byte[] text, BiConsumer<String, Line> sink) {
    int start = 0;
    while (start < text.length) {
      long checksum = 0;
      int at = start;
      for (; at < Math.min(text.length, start + DIGITS) && HexFormat.isHexDigit(text[at]); at++) {
        checksum = checksum << 4 | HexFormat.fromHexDigit(text[at]);
      }
      int path = at + 1;
      while (at < text.length && text[at] != '\n') {
        at++;
      }
      if (path == start + DIGITS + 1 && path < at && at < text.length) {
        // A list that is checked out with its pages may have gained CRLF.
        int end = text[at - 1] == '\r' ? at - 1 : at;
        sink.accept(new String(text, path, end - path, UTF_8), new Line(start, checksum));
      }
      start = at + 1;
    }
  }
}
