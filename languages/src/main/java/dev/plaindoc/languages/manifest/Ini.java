package dev.plaindoc.languages.manifest;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.RepositoryFolder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads files as Python's {@code configparser} does, into a table of sections. */
public final class Ini {
  private static final Pattern ENTRY = Pattern.compile("([^=:]++)[=:](.*+)");

  private Ini() {}

  /**
   * Reads a file, which may be missing. A dash in a key becomes an underscore.
   *
   * @throws ManifestException if it is malformed
   */
  public static Value read(RepositoryFolder folder, String path) {
    String file = folder.shown(path);
    Map<String, Value> sections = new LinkedHashMap<>();
    Map<String, Value> section = null;
    String key = "";
    int keyIndent = 0;
    int number = 0;
    for (String line : ManifestText.of(folder, path).orElse("").lines().toList()) {
      number++;
      String text = line.strip();
      int indent = line.indexOf(text);
      Matcher entry = ENTRY.matcher(text);
      if (text.isEmpty() || text.startsWith("#") || text.startsWith(";")) {
        continue;
      }
      Value open = section == null || indent <= keyIndent ? null : section.get(key);
      if (section != null && open != null) {
        section.put(key, new Value(file, open.line(), key, (open.text() + "\n" + text).strip()));
      } else if (text.startsWith("[") && text.contains("]")) {
        String name = text.substring(1, text.lastIndexOf(']'));
        section = new LinkedHashMap<>();
        sections.put(name, new Value(file, number, name, section));
      } else if (section != null && entry.matches()) {
        key = entry.group(1).strip().replace('-', '_');
        keyIndent = indent;
        section.put(key, new Value(file, number, key, entry.group(2).strip()));
      } else {
        String wanted = section == null ? "a [section]" : "a [section] or key = value";
        throw new ManifestException(file, number, "expected " + wanted);
      }
    }
    return new Value(file, 1, "", sections);
  }
}
