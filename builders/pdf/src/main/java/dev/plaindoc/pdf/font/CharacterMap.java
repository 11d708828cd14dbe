package dev.plaindoc.pdf.font;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.BitSet;

/**
 * Reads only which characters a font file may have. FontBox reads all of a font, which would take
 * seconds for the hundreds that a system has.
 */
final class CharacterMap {
  private static final int COLLECTION = 0x74746366;
  private static final int CMAP = 0x636D6170;
  private static final int LARGEST_TABLE = 8 << 20;

  private CharacterMap() {}

  /** Returns the characters of a file's first font; none if it cannot be read. */
  static BitSet of(Path file) {
    BitSet characters = new BitSet();
    try (FileChannel in = FileChannel.open(file)) {
      ByteBuffer head = read(in, 0, 16);
      long font = head.getInt(0) == COLLECTION ? head.getInt(12) : 0;
      ByteBuffer tables = read(in, font + 12, 16 * read(in, font, 12).getChar(4));
      for (int at = 0; at < tables.limit(); at += 16) {
        if (tables.getInt(at) == CMAP) {
          addRanges(read(in, tables.getInt(at + 8), tables.getInt(at + 12)), characters);
        }
      }
    } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException damaged) {
      characters.clear();
    }
    return characters;
  }

  /** Formats 4 and 12 are those that map Unicode. */
  private static void addRanges(ByteBuffer cmap, BitSet characters) {
    for (int i = 0; i < cmap.getChar(2); i++) {
      int at = cmap.getInt(8 + 8 * i);
      int segments = cmap.getChar(at) == 4 ? cmap.getChar(at + 6) : 0;
      for (int end = at + 14; end < at + 14 + segments; end += 2) {
        characters.set(cmap.getChar(end + segments + 2), cmap.getChar(end) + 1);
      }
      int groups = cmap.getChar(at) == 12 ? cmap.getInt(at + 12) : 0;
      for (int group = 0; group < groups; group++) {
        int last = Math.min(Character.MAX_CODE_POINT, cmap.getInt(at + 20 + 12 * group));
        characters.set(cmap.getInt(at + 16 + 12 * group), last + 1);
      }
    }
  }

  private static ByteBuffer read(FileChannel in, long position, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Math.min(length, LARGEST_TABLE));
    while (bytes.hasRemaining()) {
      if (in.read(bytes, position + bytes.position()) < 0) {
        throw new IOException("the font is cut short");
      }
    }
    return bytes;
  }
}
