package dev.plaindoc.pdf.font;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.pdf.font.Typeface.Glyph;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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

  private static final int CACHED = 0x2800;
  private static final int REPLACEMENT = 0xFFFD;
  private static final int MOST_LISTED = 8;

  private final boolean serif;
  private final List<List<Typeface>> named;
  private final Map<String, Typeface> builtIn = new TreeMap<>();
  private final AtomicReferenceArray<@Nullable Glyph> cache =
      new AtomicReferenceArray<>(8 * CACHED);

  /** The characters that no font has, each with the alphabetically first file that uses it. */
  private final NavigableMap<Integer, String> missing = new TreeMap<>();

  /** Takes the project's own families, each as regular, bold, italic and bold italic. */
  Fonts(boolean serif, List<List<Typeface>> named) {
    this.serif = serif;
    this.named = named;
  }

  /** Returns a character's glyph in a variant, or a stand-in, noting the file that needs it. */
  public Glyph glyph(int codePoint, int variant, String file) {
    int slot = codePoint < CACHED ? variant * CACHED + codePoint : -1;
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

  /** Embeds the parts of the fonts that were used. */
  public synchronized void embed(PDDocument document, PDResources resources) throws IOException {
    Set<Typeface> all = new LinkedHashSet<>(builtIn.values());
    named.forEach(all::addAll);
    for (Typeface typeface : all) {
      typeface.embed(document, resources);
    }
  }

  /** Returns one warning for all the characters that no font has. */
  public synchronized Optional<Diagnostic> missingGlyphs() {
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
    return requireNonNull(builtIn("DejaVuSans").use(REPLACEMENT));
  }

  private synchronized @Nullable Glyph find(int codePoint, int variant) {
    boolean code = (variant & CODE) != 0;
    Glyph glyph = code ? builtIn(fileName(variant)).use(codePoint) : null;
    for (int i = 0; glyph == null && i < named.size(); i++) {
      glyph = named.get(i).get(variant & ~CODE).use(codePoint);
    }
    if (glyph == null && !code) {
      glyph = builtIn(fileName(variant)).use(codePoint);
    }
    return glyph != null ? glyph : builtIn("DejaVuSans").use(codePoint);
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
      return new Typeface(name, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
