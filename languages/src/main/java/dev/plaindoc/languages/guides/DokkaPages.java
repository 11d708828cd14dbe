package dev.plaindoc.languages.guides;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the addresses of the pages that Dokka adds to a manual's site. */
final class DokkaPages {
  /** The folders of a module, a package and its types, and then a page. */
  private static final Pattern PAGE =
      Pattern.compile(
          "\\w/([a-z]\\w*+(?:\\.[a-z]\\w*+){1,30}+(?:/-[a-z][\\w-]*+(?=/)){0,30}+/[\\w-]++)\\.html$");

  private static final Pattern CAPITAL = Pattern.compile("-([a-z])");

  private DokkaPages() {}

  /** Returns the full name of what a page describes. A companion's members are its class's. */
  static Optional<String> nameAt(String path) {
    Matcher page = PAGE.matcher(path);
    if (!page.find()) {
      return Optional.empty();
    }
    String name = page.group(1).replaceAll("/-companion(?=/)|/index$", "").replace('/', '.');
    return Optional.of(
        CAPITAL.matcher(name).replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT)));
  }
}
