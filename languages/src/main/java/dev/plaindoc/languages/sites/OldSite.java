package dev.plaindoc.languages.sites;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.importer.Inventory.Entry;
import dev.plaindoc.api.importer.Inventory.Role;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.languages.sites.OldAddress.Kind;
import dev.plaindoc.languages.sites.OldAddress.Style;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the addresses of another generator's site, from its folder or from an inventory. */
final class OldSite {
  /** A line of Doxygen's search index: a name, and then its places. */
  private static final Pattern SEARCHED = Pattern.compile("(?m)^ *+\\['[^']*+',\\['([^']*+)',(.*)");

  private static final Pattern PLACE = Pattern.compile("\\['\\.\\./([^']++)',1,'([^']*+)']");
  private static final Pattern DOKKA_LOCATION = Pattern.compile("\"location\": ?\"([^\"]++)\"");

  /** The folders of listings and of the generators' own machinery. */
  private static final Pattern NO_PAGE =
      Pattern.compile("(?:src|search|_modules|_static|static\\.files|assets)/.*");

  private final List<OldAddress> found = new ArrayList<>();

  private OldSite() {}

  /** Returns the addresses. One may come several times, and the first tells most. */
  static List<OldAddress> read(Path source) throws IOException {
    OldSite site = new OldSite();
    if (Files.isDirectory(source)) {
      site.folder(source);
    } else {
      site.file(Files.readAllBytes(source));
    }
    site.found.removeIf(address -> !isPage(address.path()));
    if (site.found.isEmpty()) {
      throw new IOException("it is no site, objects.inv, tag file or list of pages");
    }
    return site.found;
  }

  /** A path that would lead out of the site is none. */
  private static boolean isPage(String path) {
    return path.endsWith(".html")
        && Stream.of(path.split("/", -1)).noneMatch(".."::startsWith)
        && !NO_PAGE.matcher(path).matches();
  }

  private void folder(Path folder) throws IOException {
    List<String> paths;
    try (Stream<Path> files = Files.walk(folder.toRealPath())) {
      Path top = folder.toRealPath();
      paths =
          files.map(file -> top.relativize(file).toString().replace('\\', '/')).sorted().toList();
    }
    for (String path : paths) {
      if (path.equals("objects.inv") || path.matches("[^/]+\\.tag")) {
        file(Files.readAllBytes(folder.resolve(path)));
      } else if (path.matches("search/all_\\w++\\.js")) {
        doxygenSearch(TextFile.read(folder.resolve(path)).text());
      }
    }
    if (found.isEmpty()) {
      found.addAll(PageNames.addresses(paths));
    } else {
      paths.forEach(path -> add("", path, Kind.OTHER));
    }
  }

  private void file(byte[] content) throws IOException {
    if (SphinxInventory.isOne(content)) {
      SphinxInventory.read(content, this::inSphinx);
    } else if (TagFileReader.isOne(content)) {
      TagFileReader.read(content, (name, address) -> add(name, address, Kind.OTHER));
    } else {
      String text = TextFile.of(content).text();
      Stream<String> paths =
          text.startsWith("[")
              ? DOKKA_LOCATION.matcher(text).results().map(location -> location.group(1))
              : text.lines().map(line -> line.strip().replaceFirst("^\\./", ""));
      found.addAll(PageNames.addresses(paths.toList()));
    }
  }

  private void inSphinx(Entry entry) {
    boolean code = entry.role() == Role.CODE || entry.role() == Role.TYPE;
    // A site that is built with folders for pages lists them so.
    String address = entry.address().replaceFirst("(?<=^|/)(?=#|$)", "index.html");
    try {
      address = URLDecoder.decode(address.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      address = entry.address();
    }
    if (code) {
      add(entry.name(), address, address.contains("#module-") ? Kind.MODULE : Kind.OTHER);
    } else {
      add("", address.replaceFirst("#.*", ""), Kind.OTHER);
    }
  }

  /** A place has the whole name if its name has several, and else only the scope or the file. */
  private void doxygenSearch(String script) {
    for (Matcher line = SEARCHED.matcher(script); line.find(); ) {
      List<MatchResult> places = PLACE.matcher(line.group(2)).results().toList();
      for (MatchResult place : places) {
        String note = place.group(2).replaceFirst(":&#160;.*", "");
        String own = line.group(1);
        String name =
            places.size() > 1 && note.contains(own)
                ? note
                : note.isEmpty() || note.matches("[\\w/.-]+\\.\\w++") ? own : note + "::" + own;
        add(
            name.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&"),
            place.group(1),
            Kind.OTHER);
      }
    }
  }

  private void add(String name, String address, Kind kind) {
    int hash = address.indexOf('#');
    int open =
        name.indexOf('(', name.indexOf("operator()") + (name.contains("operator()") ? 10 : 0));
    String plain = open < 0 ? name : name.substring(0, open);
    for (String before = ""; !plain.equals(before); ) {
      before = plain;
      plain = plain.replaceAll("(?<!operator|<)< ?[^<>=][^<>]*+>", "");
    }
    found.add(
        new OldAddress(
            hash < 0 ? address : address.substring(0, hash),
            hash < 0 ? "" : address.substring(hash + 1),
            Stream.of(plain.replaceFirst("\\(\\)$", "").split("::|->|\\."))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList(),
            open < 0 ? "" : name.substring(open, Math.max(open, name.lastIndexOf(')') + 1)),
            kind,
            Style.LISTED));
  }
}
