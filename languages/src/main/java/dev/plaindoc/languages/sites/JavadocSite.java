package dev.plaindoc.languages.sites;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.importer.Inventory.Entry;
import dev.plaindoc.api.importer.Inventory.Role;
import dev.plaindoc.api.project.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads the inventory of a javadoc site: its list of packages, or a jar of all its pages. */
final class JavadocSite {
  private static final String MODULE = "module:";
  private static final Pattern LIST_LINE =
      Pattern.compile("(?:module:)?[\\p{L}_$][\\p{L}\\d_$.]*+");
  private static final Pattern FIELD = Pattern.compile("\"(p|c|l|u|url)\":\"([^\"]*+)\"");

  private JavadocSite() {}

  /**
   * Returns whether a file is a list of packages. If no line has a dot, the file's name must end in
   * "-list".
   */
  static boolean isList(Path file, byte[] content) {
    List<String> lines = lines(content);
    return lines.stream().allMatch(line -> LIST_LINE.matcher(line).matches())
        && (file.toString().endsWith("-list")
            || lines.stream().anyMatch(line -> line.contains(".")));
  }

  private static List<String> lines(byte[] content) {
    return TextFile.of(content)
        .text()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** Returns the folder of each package in an {@code element-list} or a {@code package-list}. */
  static Map<String, String> folders(byte[] list) {
    Map<String, String> folders = new LinkedHashMap<>();
    String module = "";
    for (String line : lines(list)) {
      if (line.startsWith(MODULE)) {
        module = line.substring(MODULE.length()) + "/";
      } else {
        folders.put(line, module + line.replace('.', '/') + "/");
      }
    }
    return folders;
  }

  /** Passes a jar's names to a sink, and returns whether it holds javadoc's pages. */
  static boolean readJar(ZipFile zip, Consumer<Entry> sink) throws IOException {
    // A folder with a package summary is a package. The jar may have no list of them.
    Map<String, String> packages = new HashMap<>();
    List<String> files = zip.stream().map(ZipEntry::getName).toList();
    for (String file : files) {
      if (file.endsWith("/package-summary.html")) {
        String folder = file.substring(0, file.lastIndexOf('/') + 1);
        String top = folder.substring(0, folder.indexOf('/') + 1);
        int start = zip.getEntry(top + "module-summary.html") == null ? 0 : top.length();
        String name =
            folder
                .substring(Math.min(start, folder.length() - 1), folder.length() - 1)
                .replace('/', '.');
        packages.put(folder, name);
        sink.accept(new Entry(Role.CODE, name, file));
      }
    }

    Map<String, String> pages = new HashMap<>();
    for (String file : files) {
      int slash = file.lastIndexOf('/') + 1;
      String holder = packages.get(file.substring(0, slash));
      if (holder != null && file.endsWith(".html") && file.indexOf('-', slash) < 0) {
        String type = holder + "." + file.substring(slash, file.length() - ".html".length());
        pages.put(type, file);
        sink.accept(new Entry(Role.TYPE, type, file));
      }
    }
    ZipEntry members = zip.getEntry("member-search-index.js");
    if (members != null) {
      try (InputStream in = zip.getInputStream(members)) {
        readMembers(new String(in.readNBytes(SiteImporter.LARGEST_BYTES), UTF_8), pages, sink);
      }
    }
    return !packages.isEmpty();
  }

  /** The search index gives each member's package, class, label and, where that differs, anchor. */
  private static void readMembers(String index, Map<String, String> pages, Consumer<Entry> sink) {
    for (String member : index.split("\\},\\{", -1)) {
      Map<String, String> fields = new HashMap<>();
      FIELD.matcher(member).results().forEach(field -> fields.put(field.group(1), field.group(2)));
      String type = fields.get("p") + "." + fields.get("c");
      String label = fields.get("l");
      if (label != null && pages.containsKey(type)) {
        String anchor = fields.getOrDefault("u", fields.getOrDefault("url", label));
        sink.accept(
            new Entry(
                Role.CODE,
                type + "." + label,
                pages.get(type) + "#" + anchor.replace(" ", "").replace("[]", "%5B%5D")));
      }
    }
  }
}
