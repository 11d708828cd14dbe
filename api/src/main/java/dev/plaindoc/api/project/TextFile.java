package dev.plaindoc.api.project;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * The text of a file, as Plaindoc reads every one: in the character set of its byte-order mark,
 * else in the one that is given, else in UTF-8. Nothing is guessed. Immutable.
 */
public final class TextFile {
  private static final char REPLACEMENT = '\uFFFD';

  private final String text;
  private final Charset charset;
  private final int malformedLine;

  private TextFile(byte[] bytes, Charset charset) {
    String decoded = new String(bytes, charset);
    this.text = normalized(decoded);
    this.charset = charset;
    this.malformedLine = decoded.indexOf(REPLACEMENT) < 0 ? 0 : malformedLine(bytes, decoded);
  }

  /** Reads a file for which no character set is configured. */
  public static TextFile read(Path file) throws IOException {
    return of(Files.readAllBytes(file));
  }

  /** Decodes bytes for which no character set is configured. */
  public static TextFile of(byte[] bytes) {
    return of(bytes, UTF_8);
  }

  /** Decodes bytes, in the given character set unless they start with a byte-order mark. */
  public static TextFile of(byte[] bytes, Charset unmarked) {
    int start = 0;
    for (int i = 0; i < Integer.BYTES; i++) {
      start = start << Byte.SIZE | (i < bytes.length ? bytes[i] & 0xFF : 1);
    }
    Charset charset =
        switch (start >>> Short.SIZE) {
          case 0xEFBB -> start >>> Byte.SIZE == 0xEFBBBF ? UTF_8 : unmarked;
          case 0xFEFF -> UTF_16BE;
          case 0xFFFE -> start == 0xFFFE0000 ? Charset.forName("UTF-32LE") : UTF_16LE;
          default -> start == 0xFEFF ? Charset.forName("UTF-32BE") : unmarked;
        };
    return new TextFile(bytes, charset);
  }

  /**
   * Creates or replaces a file in one step, so that a crash or a full disk leaves the old content.
   * Missing folders are created, permissions are kept, and a link stays a link.
   */
  public static void write(Path file, byte[] content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      // A device or a pipe has no old content to keep, and must not be renamed over.
      Files.write(file, content);
      return;
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path folder = requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path temporary = folder.resolve("." + target.getFileName() + ".new");
    try {
      Files.deleteIfExists(temporary);
      if (exists) {
        Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES);
      }
      Files.write(temporary, content);
      Files.move(
          temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Returns the text without the mark, and with a line feed at the end of each line. */
  public String text() {
    return text;
  }

  /** Returns the character set that was used. */
  public Charset charset() {
    return charset;
  }

  /**
   * Returns the line of the first bytes that the character set lacks, or 0. The text has U+FFFD in
   * their place.
   */
  public int malformedLine() {
    return malformedLine;
  }

  private int malformedLine(byte[] bytes, String decoded) {
    CharBuffer before = CharBuffer.allocate(decoded.length() + 1);
    return charset.newDecoder().decode(ByteBuffer.wrap(bytes), before, true).isError()
        ? (int) normalized(before.flip() + ".").lines().count()
        : 0;
  }

  /** Drops the byte-order mark, padding and DOS's end-of-file mark, and unifies line ends. */
  private static String normalized(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && text.charAt(start) == '\uFEFF') {
      start++;
    }
    while (end > start && (text.charAt(end - 1) == '\0' || text.charAt(end - 1) == '\u001A')) {
      end--;
    }
    String inner = text.substring(start, end);
    // A file that went through two conversions to CRLF has CR CR LF.
    return inner.indexOf('\r') < 0
        ? inner
        : inner.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }
}
