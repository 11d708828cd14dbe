package dev.plaindoc.pdf.font;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.jspecify.annotations.Nullable;

/**
 * Finds an installed font for what the book's own fonts lack. The answer depends only on the files,
 * and not on what was asked before. Not thread-safe.
 */
final class SystemFonts {
  /** The starts of the names of the usual sans-serif fonts of Linux, macOS and Windows. */
  private static final Pattern PREFERRED =
      Pattern.compile(
          "notosans(?!mono)|sourcehansans|pingfang|hiragino|applesd|kohinoor|geeza"
              + "|msyh|yugoth|malgun|nirmala|segoe|leelaw");

  private static final Pattern VARIANT =
      Pattern.compile(
          "bold|italic|oblique|light|thin|black|medium|heavy|condensed|bd\\.|[bl]\\.ttc");

  private final Supplier<List<Path>> finder;
  private final Map<Path, BitSet> characters = new HashMap<>();
  private final Map<String, Optional<Typeface>> opened = new TreeMap<>();
  private final Map<String, List<Path>> byScript = new HashMap<>();
  private @Nullable List<Path> files;

  /** Takes what lists the font files, which is called when the first is needed. */
  SystemFonts(Supplier<List<Path>> finder) {
    this.finder = finder;
  }

  /** Returns the font files in the folders where the operating system keeps them. */
  static List<Path> installed() {
    return new FontFileFinder().find().stream().map(Path::of).toList();
  }

  /** Returns the fonts that have been handed out. */
  List<Typeface> used() {
    return opened.values().stream().flatMap(Optional::stream).toList();
  }

  /** Returns the best font that has all of some characters, or null. */
  @Nullable Typeface find(int[] codePoints, int variant) {
    if (Character.getType(codePoints[0]) == Character.PRIVATE_USE) {
      return null;
    }
    Character.UnicodeScript script = Character.UnicodeScript.of(codePoints[0]);
    String word = script.name().replace("_", "").toLowerCase(Locale.ROOT);
    boolean east = isEastAsian(codePoints[0]);
    for (Path file : byScript.computeIfAbsent(east ? "cjk" : word, this::namedFirst)) {
      if (has(file, codePoints)) {
        boolean chinese = east && (variant & Fonts.JAPANESE) == 0;
        Typeface bold = (variant & Fonts.BOLD) == 0 ? null : bold(file, codePoints, chinese);
        Typeface found = bold != null ? bold : open(file, chinese);
        if (found != null && found.has(codePoints)) {
          return found;
        }
      }
    }
    return null;
  }

  /** A font that is named after a script is made for it, and may be the only one to be read. */
  private List<Path> namedFirst(String script) {
    return files().stream()
        .sorted(Comparator.comparing(file -> !nameOf(file).contains(script)))
        .toList();
  }

  private static boolean isEastAsian(int codePoint) {
    return Character.isIdeographic(codePoint)
        || (codePoint >= 0x2E80 && codePoint < 0xA000)
        || (codePoint >= 0xAC00 && codePoint < 0xD800)
        || (codePoint >= 0xFF00 && codePoint < 0xFFF0);
  }

  private @Nullable Typeface bold(Path regular, int[] codePoints, boolean chinese) {
    Path file =
        regular.resolveSibling(
            String.valueOf(regular.getFileName())
                .replaceFirst("(?:-Regular)?(\\.\\w+)$", "-Bold$1"));
    return files().contains(file) && has(file, codePoints) ? open(file, chinese) : null;
  }

  private boolean has(Path file, int[] codePoints) {
    BitSet known = characters.computeIfAbsent(file, CharacterMap::of);
    for (int codePoint : codePoints) {
      if (!known.get(codePoint)) {
        return false;
      }
    }
    return true;
  }

  /** A font that cannot be read or embedded is passed over, since nobody asked for it. */
  private @Nullable Typeface open(Path file, boolean chinese) {
    boolean hasFaces = chinese && nameOf(file).endsWith("c");
    return opened
        .computeIfAbsent(
            "System" + files().indexOf(file) + (hasFaces ? "c" : ""),
            name -> {
              try {
                return Optional.of(
                    Typeface.of(name, Files.readAllBytes(file), file, hasFaces)
                        .requireEmbeddable());
              } catch (IOException | RuntimeException unusable) {
                return Optional.empty();
              }
            })
        .orElse(null);
  }

  private List<Path> files() {
    if (files == null) {
      // The glyphs of a colour font are pictures, and those of a last resort are boxes.
      files =
          finder.get().stream()
              .filter(file -> nameOf(file).matches("(?!.*(?:color|lastresort)).*\\.[to]t[fc]"))
              .sorted(Comparator.comparingInt(SystemFonts::rank).thenComparing(Path::toString))
              .toList();
    }
    return files;
  }

  private static int rank(Path file) {
    String name = nameOf(file);
    return (VARIANT.matcher(name).find() ? 2 : 0) + (PREFERRED.matcher(name).lookingAt() ? 0 : 1);
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }
}
