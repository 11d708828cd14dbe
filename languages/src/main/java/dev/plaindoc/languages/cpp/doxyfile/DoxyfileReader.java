package dev.plaindoc.languages.cpp.doxyfile;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.model.Diagnostic;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the settings of a Doxyfile and of those that it includes. Nothing is run. */
final class DoxyfileReader {
  private static final int MOST_FILES = 32;

  /** The lists of paths and patterns, in which a comma parts values as a space does. */
  private static final Pattern WITH_COMMAS =
      Pattern.compile("INPUT|EXCLUDE\\w*+|\\w+_PATTERNS|\\w+_PATH|ENABLED_SECTIONS");

  private static final Pattern SETTING =
      Pattern.compile("\\s*+(@?[A-Z][A-Z0-9_]*+)\\s*+(\\+?)=(.*+)", Pattern.DOTALL);

  /** The values of a setting, and the last place that gave some. */
  record Setting(List<String> values, Path file, int line) {}

  final Map<String, Setting> settings = new LinkedHashMap<>();
  final List<Path> files = new ArrayList<>();
  final List<Diagnostic> problems = new ArrayList<>();

  private final DoxyfileRepository checkout;

  DoxyfileReader(DoxyfileRepository checkout) {
    this.checkout = checkout;
  }

  void read(Path file) {
    files.add(file);
    String reason =
        checkout.isFile(file) ? "cannot be read" : "cannot be read: no such file or folder";
    List<String> lines =
        checkout
            .read(file)
            .orElseThrow(() -> new ManifestException(checkout.shown(file).toString(), 0, reason))
            .lines()
            .toList();
    for (int at = 0; at < lines.size(); at++) {
      int number = at + 1;
      StringBuilder line = new StringBuilder(lines.get(at).strip());
      if (line.isEmpty() || line.charAt(0) == '#') {
        continue;
      }
      while (line.charAt(line.length() - 1) == '\\') {
        line.setCharAt(line.length() - 1, ' ');
        line.append(++at < lines.size() ? lines.get(at).strip() : "");
      }
      apply(line.toString(), file, number);
    }
  }

  private void apply(String line, Path file, int number) {
    Matcher setting = SETTING.matcher(line);
    if (!setting.matches()) {
      warn(file, number, "this is no setting, and is passed over");
    } else if (setting.group(1).equals("@INCLUDE")) {
      include(String.join(" ", words(setting.group(3), false)), file, number);
    } else {
      Setting before = setting.group(2).isEmpty() ? null : settings.get(setting.group(1));
      List<String> values = before == null ? new ArrayList<>() : before.values;
      values.addAll(words(setting.group(3), WITH_COMMAS.matcher(setting.group(1)).matches()));
      if (setting.group(3).replaceAll("\\\\\"|\"[^\"]*+\"|\\s#.*", "").contains("\"")) {
        warn(file, number, "a quote in " + setting.group(1) + " is not closed");
      }
      settings.put(setting.group(1), new Setting(values, file, number));
    }
  }

  /** Doxygen looks from the folder that it runs in, which is the Doxyfile's or the one above. */
  private void include(String name, Path from, int number) {
    Setting path = settings.get("@INCLUDE_PATH");
    List<String> folders = new ArrayList<>(List.of(".", ".."));
    folders.addAll(path == null ? List.of() : path.values);
    try {
      for (String folder : folders) {
        Path file = from.resolveSibling(folder).resolve(name).normalize();
        if (checkout.isFile(file)) {
          if (files.contains(file) || files.size() == MOST_FILES) {
            warn(
                from,
                number,
                name + " is not included: it already is, or " + MOST_FILES + " files are");
          } else {
            read(file);
          }
          return;
        }
      }
      files.add(from.resolveSibling(name).normalize());
      warn(from, number, "the included file " + name + " was not found in the repository");
    } catch (InvalidPathException failure) {
      warn(from, number, "the included file " + name + " cannot be read: " + failure.getReason());
    }
  }

  /** Splits a setting at spaces outside quotes. A value that starts with # is a comment. */
  private static List<String> words(String text, boolean commas) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : '\n';
      if (c == '\n' || (!quoted && (c <= ' ' || (commas && c == ',')))) {
        words.addAll(word.isEmpty() ? List.of() : List.of(word.toString()));
        word.setLength(0);
      } else if (c == '#' && !quoted && word.isEmpty()) {
        break;
      } else if (text.startsWith("\\\"", at)) {
        word.append(text.charAt(++at));
      } else if (c == '"') {
        quoted = !quoted;
      } else {
        word.append(c);
      }
    }
    return words;
  }

  void warn(Path file, int line, String message) {
    problems.add(Diagnostic.warning("config", checkout.shown(file).toString(), line, message));
  }
}
