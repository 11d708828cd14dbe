package dev.plaindoc.core.doxygen;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.nio.file.Files;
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
  private static final long LARGEST_BYTES = 4 << 20;
  private static final Pattern SETTING =
      Pattern.compile("\\s*+(@?[A-Z][A-Z0-9_]*+)\\s*+(\\+?)=(.*+)", Pattern.DOTALL);

  /** The values of a setting, and the last place that gave some. */
  record Setting(List<String> values, Path file, int line) {}

  final Map<String, Setting> settings = new LinkedHashMap<>();
  final List<Path> files = new ArrayList<>();
  final List<Diagnostic> problems = new ArrayList<>();

  void read(Path file) throws IOException {
    files.add(file);
    if (Files.size(file) > LARGEST_BYTES) {
      throw new IOException("it is larger than " + (LARGEST_BYTES >> 20) + " MB");
    }
    List<String> lines = TextFile.read(file).text().lines().toList();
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
      include(String.join(" ", words(setting.group(3))), file, number);
    } else {
      Setting before = setting.group(2).isEmpty() ? null : settings.get(setting.group(1));
      List<String> values = before == null ? new ArrayList<>() : before.values;
      values.addAll(words(setting.group(3)));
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
        if (Files.isRegularFile(file)) {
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
      files.add(from.resolveSibling(name));
      warn(from, number, "the included file " + name + " was not found");
    } catch (IOException | InvalidPathException failure) {
      warn(
          from,
          number,
          "the included file " + name + " cannot be read: " + ErrorMessages.of(failure));
    }
  }

  /**
   * Splits a setting into values at spaces outside quotes. A {@code #} at the start of a value
   * starts a comment.
   */
  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean quoted = false;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : '\n';
      if (c == '\n' || (!quoted && c <= ' ')) {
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

  private void warn(Path file, int line, String message) {
    problems.add(Diagnostic.warning("config", file.toString(), line, message));
  }
}
