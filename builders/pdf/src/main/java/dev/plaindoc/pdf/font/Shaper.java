package dev.plaindoc.pdf.font;

import dev.plaindoc.pdf.font.Cluster.Placed;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/**
 * Chooses and places the glyphs of a word in one font, with the HarfBuzz of the JDK. It is loaded
 * only for a script that needs it. Thread-safe.
 */
final class Shaper {
  /** Large enough that no rounding shows. */
  private static final float SIZE = 1000;

  /** The JDK's numbers for a character that has no glyph of its own start here. */
  private static final int INVISIBLE = 0xFFFE;

  private static final String HOME = "java.home";

  private interface FontSource {
    Font[] read() throws IOException, FontFormatException;
  }

  private final Font font;

  private Shaper(FontSource source) throws IOException {
    // The JDK's font manager insists on a home folder, though it needs nothing from it. A native
    // executable has none.
    boolean lacksHome = System.getProperty(HOME) == null;
    try {
      if (lacksHome) {
        System.setProperty(HOME, "");
      }
      font = source.read()[0].deriveFont(SIZE);
    } catch (FontFormatException | RuntimeException | LinkageError | InternalError failure) {
      throw new IOException(failure.toString(), failure);
    } finally {
      if (lacksHome) {
        System.clearProperty(HOME);
      }
    }
  }

  static Shaper of(Path file) throws IOException {
    return new Shaper(() -> Font.createFonts(file.toFile()));
  }

  static Shaper of(byte[] file) throws IOException {
    return new Shaper(() -> Font.createFonts(new ByteArrayInputStream(file)));
  }

  /** Returns the clusters of a word in one script and direction, in the order of its characters. */
  List<Cluster> shape(String word) {
    char[] text = word.toCharArray();
    boolean rightToLeft = new Bidi(word, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).isRightToLeft();
    GlyphVector row =
        font.layoutGlyphVector(
            new FontRenderContext(null, true, true),
            text,
            0,
            text.length,
            rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
    int count = row.getNumGlyphs();
    float[] places = row.getGlyphPositions(0, count + 1, null);
    TreeMap<Integer, List<Integer>> byStart = new TreeMap<>();
    for (int i = 0; i < count; i++) {
      if (row.getGlyphCode(i) < INVISIBLE) {
        byStart.computeIfAbsent(row.getGlyphCharIndex(i), start -> new ArrayList<>()).add(i);
      }
    }
    List<List<Integer>> clusters = new ArrayList<>(byStart.values());
    List<Integer> starts = new ArrayList<>(byStart.keySet());
    starts.add(text.length);
    // Where one cluster ends and the next starts. This need not be exact, since each glyph keeps
    // its distance from the word's start.
    float[] cuts = new float[clusters.size() + 1];
    for (int i = 1; i < clusters.size(); i++) {
      List<Integer> right = clusters.get(rightToLeft ? i - 1 : i);
      cuts[i] = places[2 * right.get(rightToLeft ? right.size() - 1 : 0)];
    }
    cuts[rightToLeft ? 0 : clusters.size()] = places[2 * count];
    List<Cluster> shaped = new ArrayList<>();
    for (int i = 0; i < clusters.size(); i++) {
      float left = cuts[rightToLeft ? i + 1 : i];
      List<Placed> glyphs = new ArrayList<>();
      for (int at : clusters.get(i)) {
        glyphs.add(
            new Placed(
                row.getGlyphCode(at), (places[2 * at] - left) / SIZE, -places[2 * at + 1] / SIZE));
      }
      shaped.add(
          new Cluster(
              word.substring(i == 0 ? 0 : starts.get(i), starts.get(i + 1)),
              glyphs,
              (cuts[rightToLeft ? i : i + 1] - left) / SIZE));
    }
    return shaped;
  }
}
