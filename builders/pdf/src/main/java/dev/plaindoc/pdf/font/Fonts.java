package dev.plaindoc.pdf.font;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.pdf.font.Typeface.Glyph;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.jspecify.annotations.Nullable;

/** Finds a glyph for each character, in the first font that has one. Thread-safe. */
public final class Fonts {
  /** The bit of a variant that makes it bold. */
  public static final int BOLD = 1;

  /** The bit of a variant that makes it italic. */
  public static final int ITALIC = 2;

  /** The bit of a variant that gives it a fixed width. */
  public static final int CODE = 4;

  /** The bit of a variant that asks for the Japanese forms of ideographs, and not the Chinese. */
  public static final int JAPANESE = 8;

  private static final int CACHED = 0x2800;
  private static final int REPLACEMENT = 0xFFFD;
  private static final int TATWEEL = 0x640;
  private static final int MOST_LISTED = 8;

  private final boolean serif;
  private final List<List<Typeface>> named;
  private final SystemFonts system;
  private final Map<Integer, Optional<Glyph>> found = new HashMap<>();
  private @Nullable Diagnostic unshaped;
  private final Map<String, Typeface> builtIn = new TreeMap<>();
  private final AtomicReferenceArray<@Nullable Glyph> cache =
      new AtomicReferenceArray<>(8 * CACHED);

  /** The characters that no font has, each with the alphabetically first file that uses it. */
  private final NavigableMap<Integer, String> missing = new TreeMap<>();

  /** Takes the project's own families, each as regular, bold, italic and bold italic. */
  Fonts(boolean serif, List<List<Typeface>> named, SystemFonts system) {
    this.system = system;
    this.serif = serif;
    this.named = named;
  }

  /** Returns a character's glyph in a variant, or a stand-in, noting the file that needs it. */
  public Glyph glyph(int codePoint, int variant, String file) {
    int slot = codePoint < CACHED ? (variant & ~JAPANESE) * CACHED + codePoint : -1;
    Glyph glyph = slot < 0 ? null : cache.get(slot);
    if (glyph == null) {
      glyph = find(codePoint, variant);
      if (glyph == null) {
        return standIn(codePoint, file);
      }
      if (slot >= 0) {
        cache.set(slot, glyph);
      }
    }
    return glyph;
  }

  /** Returns whether any font has a character. */
  public synchronized boolean has(int codePoint) {
    return typefaceFor(new int[] {codePoint}, 0) != null;
  }

  /** Returns whether a character is of a script whose glyphs depend on their neighbours. */
  public static boolean isShaped(int codePoint) {
    if (codePoint < 0x590 || Character.isDigit(codePoint)) {
      return false;
    }
    return switch (Character.UnicodeScript.of(codePoint)) {
      case COMMON -> codePoint == TATWEEL;
      case INHERITED,
          LATIN,
          GREEK,
          CYRILLIC,
          GEORGIAN,
          ETHIOPIC,
          BRAILLE,
          HAN,
          HIRAGANA,
          KATAKANA,
          HANGUL,
          BOPOMOFO,
          UNKNOWN ->
          false;
      default -> true;
    };
  }

  /** The clusters of a word, and a glyph of the font that they are in. */
  public record Word(Glyph glyph, List<Cluster> clusters) {}

  /** Returns a word of one such script as it is drawn; null if no one font can draw it. */
  public synchronized @Nullable Word shape(String word, int variant, String file) {
    int[] codePoints =
        word.codePoints().filter(each -> Character.getType(each) != Character.FORMAT).toArray();
    Typeface typeface =
        codePoints.length == 0 || unshaped != null
            ? null
            : typefaceFor(codePoints, variant & ~JAPANESE);
    try {
      return typeface == null ? null : new Word(typeface.use(codePoints[0]), typeface.shape(word));
    } catch (IOException failure) {
      unshaped =
          Diagnostic.warning(
              "unreadable-font",
              file,
              0,
              "the PDF's letters are not joined, since Java's font library needs FreeType and Fontconfig, and gives "
                  + failure.getMessage());
      return null;
    }
  }

  /** Embeds the parts of the fonts that were used. */
  public synchronized void embed(PDDocument document, PDResources resources) throws IOException {
    Set<Typeface> all = new LinkedHashSet<>(builtIn.values());
    named.forEach(all::addAll);
    all.addAll(system.used());
    for (Typeface typeface : all) {
      typeface.embed(document, resources);
    }
  }

  /** Returns the warnings, with one for all the characters that no font has. */
  public synchronized List<Diagnostic> problems() {
    return Stream.concat(Stream.ofNullable(unshaped), missingGlyphs().stream()).toList();
  }

  private Optional<Diagnostic> missingGlyphs() {
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    StringJoiner listed = new StringJoiner(", ");
    missing.keySet().stream()
        .limit(MOST_LISTED)
        .forEach(codePoint -> listed.add(String.format(Locale.ROOT, "U+%04X", codePoint)));
    String more =
        missing.size() > MOST_LISTED ? " and " + (missing.size() - MOST_LISTED) + " more" : "";
    return Optional.of(
        Diagnostic.warning(
            "missing-glyph",
            missing.firstEntry().getValue(),
            0,
            "the PDF's fonts lack "
                + listed
                + more
                + "; name a .ttf file that has them in the option PDF.fonts"));
  }

  private synchronized Glyph standIn(int codePoint, String file) {
    missing.merge(
        codePoint,
        file,
        (one, other) ->
            other.isEmpty() || (!one.isEmpty() && one.compareTo(other) < 0) ? one : other);
    return builtIn("DejaVuSans").use(REPLACEMENT);
  }

  private synchronized @Nullable Glyph find(int codePoint, int variant) {
    return found
        .computeIfAbsent(
            codePoint << 4 | variant,
            key ->
                Optional.ofNullable(typefaceFor(new int[] {codePoint}, variant))
                    .map(typeface -> typeface.use(codePoint)))
        .orElse(null);
  }

  private @Nullable Typeface typefaceFor(int[] codePoints, int variant) {
    List<Typeface> own = new ArrayList<>();
    named.forEach(family -> own.add(family.get(variant & (BOLD | ITALIC))));
    own.add((variant & CODE) != 0 ? 0 : own.size(), builtIn(fileName(variant & ~JAPANESE)));
    for (Typeface typeface : own) {
      if (typeface.has(codePoints)) {
        return typeface;
      }
    }
    Typeface widest = builtIn("DejaVuSans");
    return widest.has(codePoints) ? widest : system.find(codePoints, variant);
  }

  private String fileName(int variant) {
    boolean code = (variant & CODE) != 0;
    String family =
        code ? "DejaVuSansMono" : serif ? "DejaVuSerifCondensed" : "DejaVuSansCondensed";
    String weight = (variant & BOLD) != 0 ? "Bold" : "";
    String slant = (variant & ITALIC) == 0 ? "" : serif && !code ? "Italic" : "Oblique";
    return (variant & ~CODE) == 0 ? family : family + "-" + weight + slant;
  }

  private Typeface builtIn(String name) {
    return builtIn.computeIfAbsent(name, Fonts::load);
  }

  private static Typeface load(String name) {
    String resource = "net/sf/jasperreports/fonts/dejavu/" + name + ".ttf";
    try (InputStream in = Fonts.class.getClassLoader().getResourceAsStream(resource)) {
      if (in == null) {
        throw new IOException("the PDF builder needs the jar jasperreports-fonts, for " + name);
      }
      return Typeface.of(name, in.readAllBytes(), null, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
