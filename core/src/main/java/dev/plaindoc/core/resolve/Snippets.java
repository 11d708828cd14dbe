package dev.plaindoc.core.resolve;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.core.comment.CommentText;
import dev.plaindoc.core.resolve.define.Entity;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.topic.Lines;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Fetches the code that a snippet stands for, from inside the input folders only. */
final class Snippets {
  private static final Pattern REGION_START =
      Pattern.compile(
          "^\\W*+(?:pragma |@start |@highlight )?region[:= ] *+\"?([^\"*]*+)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern REGION_END =
      Pattern.compile("^\\W*?(?:(?:pragma )?end ?region|@end)\\b", Pattern.CASE_INSENSITIVE);

  private final TextResolver text;

  Snippets(TextResolver text) {
    this.text = text;
  }

  /**
   * Returns a code block, or nothing if the reference leads nowhere.
   *
   * @param source the file that holds the reference
   */
  @Nullable Markup find(@Nullable Entity from, @Nullable Path source, String reference) {
    try {
      int hash = reference.lastIndexOf('#');
      Path file = file(source, hash > 0 ? reference.substring(0, hash) : reference);
      if (file != null) {
        return ofFile(file, hash > 0 ? reference.substring(hash + 1) : null);
      }
      Linker.Target target = text.linker.link(from, reference);
      return target == null ? null : ofTopic(target.topic());
    } catch (IOException | InvalidPathException unusable) {
      return null;
    }
  }

  static Diagnostic missing(String file, int line, String reference) {
    return Diagnostic.warning(
        "missing-snippet", file, line, "the snippet " + reference + " was not found");
  }

  private @Nullable Path file(@Nullable Path source, String path) throws IOException {
    List<Path> candidates = new ArrayList<>();
    if (source != null && path.indexOf('(') < 0 && !path.contains("::")) {
      candidates.add(source.resolveSibling(path));
      text.settings.inputs().forEach(input -> candidates.add(input.folder().resolve(path)));
    }
    for (Path candidate : candidates) {
      for (Input input : text.settings.inputs()) {
        if (text.files.isInside(input.folder(), candidate)) {
          return candidate;
        }
      }
    }
    return null;
  }

  private @Nullable Markup ofFile(Path file, @Nullable String region) throws IOException {
    List<String> lines = text.files.textAt(file).lines().toList();
    lines = region == null ? lines : region(lines, region);
    Language language =
        text.syntaxes.configuration().languages().forFileName(String.valueOf(file.getFileName()));
    return block(lines, language == null ? "" : language.name());
  }

  /** Returns the lines between a region's markers, without those of the regions inside it. */
  private static List<String> region(List<String> lines, String name) {
    List<String> inside = new ArrayList<>();
    int depth = 0;
    for (String line : lines) {
      Matcher start = REGION_START.matcher(line);
      if (start.find()) {
        depth += depth > 0 || start.group(1).replace("-->", "").strip().equals(name) ? 1 : 0;
      } else if (depth > 0 && REGION_END.matcher(line).find()) {
        if (--depth == 0) {
          return inside;
        }
      } else if (depth > 0) {
        inside.add(line);
      }
    }
    return List.of();
  }

  private @Nullable Markup ofTopic(Entity topic) throws IOException {
    Lines place = text.model.text(topic).lines();
    if (place.firstCode() == 0) {
      return null;
    }
    List<String> lines =
        text.files
            .textOf(topic.file())
            .lines()
            .limit(place.lastCode())
            .skip(place.firstCode() - 1L)
            .toList();
    return block(lines, topic.file().syntax().name());
  }

  private @Nullable Markup block(List<String> lines, String language) {
    String joined = String.join("\n", lines).stripTrailing();
    List<String> expanded = CommentText.whole(joined, text.settings.tabWidth()).lines();
    String code = String.join("\n", expanded).stripIndent().replaceFirst("^\n+", "");
    return code.isEmpty() ? null : Markup.of(Markup.Kind.CODE_BLOCK, code, language, List.of());
  }
}
