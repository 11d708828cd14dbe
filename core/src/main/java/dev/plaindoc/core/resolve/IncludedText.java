package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.token.LineMap;
import dev.plaindoc.core.topic.Symbols;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Moves a warning about text that a source includes to the file in which that text stands. */
final class IncludedText {
  /** A comment may name the file from a folder above its own. */
  private static final int MOST_FOLDERS_UP = 8;

  /** What may stand before a link's words, the most telling first. */
  private static final List<String> MARKS =
      List.of("(?<=[}:\\[]`|`~|]\\(|]\\[|link |cref=\")", "(?<=[<\\[(`\"'#.:]|: )", "(?<!\\w)");

  private IncludedText() {}

  /** Returns the warning at the place of a node, which is where it was unless that is included. */
  static Diagnostic placed(
      Diagnostic warning, Markup node, @Nullable Path source, ProjectFiles files) {
    try {
      for (int up = 0; source != null && !node.origin().isEmpty() && up <= MOST_FOLDERS_UP; up++) {
        Path file = source.resolveSibling("../".repeat(up) + node.origin());
        if (files.exists(file.toAbsolutePath().normalize())) {
          // A path that starts with a dot is shown so.
          Path shown =
              source.startsWith(".") ? Path.of(".").resolve(file.normalize()) : file.normalize();
          return inFile(warning, node, shown, files.textAt(file.toAbsolutePath().normalize()));
        }
      }
      return warning;
    } catch (IOException | InvalidPathException goneSinceParsing) {
      return warning;
    }
  }

  /** A target may be respelled, so its label and its last name are tried too. */
  private static Diagnostic inFile(Diagnostic warning, Markup node, Path file, String text) {
    String label = Markup.plainText(node.children());
    for (String mark : MARKS) {
      for (String words :
          List.of(node.target(), label, Symbols.bareName(Symbols.parse(node.target())))) {
        Matcher found = Pattern.compile(mark + Pattern.quote(words) + "(?!\\w)").matcher(text);
        if (!words.isEmpty() && found.find()) {
          LineMap lines = new LineMap(text);
          return Diagnostic.warning(
                  warning.code(), file.toString(), lines.lineOf(found.start()), warning.message())
              .withColumn(lines.columnOf(found.start()));
        }
      }
    }
    return warning;
  }
}
