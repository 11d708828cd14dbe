package dev.plaindoc.languages.sites;

import dev.plaindoc.languages.sites.OldAddress.Kind;
import dev.plaindoc.languages.sites.OldAddress.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the names in the paths of the pages of rustdoc, TypeDoc and Dokka. */
final class PageNames {
  private static final Pattern RUSTDOC =
      Pattern.compile(
          "((?:\\w++/)++)(?:(struct|enum|trait|union|type|traitalias)|fn|macro|derive|attr|constant|static)"
              + "\\.(\\w++)!?\\.html");
  private static final Pattern TYPEDOC =
      Pattern.compile(
          "(?:(classes|interfaces|enums|types)|(modules)|functions|variables)/([^/]+?)(?:-\\d++)?\\.html");

  /** Dokka spells a capital as a dash and the small letter. */
  private static final Pattern CAPITAL = Pattern.compile("-([a-z])");

  private PageNames() {}

  static List<OldAddress> addresses(List<String> paths) {
    Style style =
        paths.stream().anyMatch(RUSTDOC.asMatchPredicate())
            ? Style.RUSTDOC
            : paths.stream().anyMatch(TYPEDOC.asMatchPredicate()) ? Style.TYPEDOC : Style.DOKKA;
    return paths.stream()
        .filter(path -> path.endsWith(".html"))
        .map(
            path ->
                switch (style) {
                  case RUSTDOC -> inRustdoc(path);
                  case TYPEDOC -> inTypeDoc(path);
                  default -> inDokka(path);
                })
        .toList();
  }

  private static OldAddress page(String path, String name, Kind kind, Style style) {
    List<String> segments = new ArrayList<>(List.of(name.split("[./]", -1)));
    segments.removeIf(String::isEmpty);
    return new OldAddress(path, "", segments, "", kind, style);
  }

  private static OldAddress inRustdoc(String path) {
    Matcher item = RUSTDOC.matcher(path);
    return item.matches()
        ? page(
            path,
            item.group(1) + item.group(3),
            item.group(2) == null ? Kind.OTHER : Kind.TYPE,
            Style.RUSTDOC)
        : page(path, path.substring(0, path.lastIndexOf('/') + 1), Kind.MODULE, Style.RUSTDOC);
  }

  /** An underscore in a module's name stands for a slash. */
  private static OldAddress inTypeDoc(String path) {
    Matcher item = TYPEDOC.matcher(path);
    if (!item.matches()) {
      return page(path, "", Kind.MODULE, Style.TYPEDOC);
    }
    return item.group(2) != null
        ? page(path, item.group(3).replace('_', '/'), Kind.MODULE, Style.TYPEDOC)
        : page(path, item.group(3), item.group(1) == null ? Kind.OTHER : Kind.TYPE, Style.TYPEDOC);
  }

  /** The members of a companion are those of its class, and a platform is in square brackets. */
  private static OldAddress inDokka(String path) {
    String name =
        path.replaceAll("(?:(?<=^|/)(?:--)?index(?:--)?)?\\.html$|\\[\\w*+]|/-companion(?=/)", "");
    return page(
        path,
        CAPITAL.matcher(name).replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT)),
        !name.endsWith("/") ? Kind.OTHER : name.contains("/-") ? Kind.TYPE : Kind.MODULE,
        Style.DOKKA);
  }
}
