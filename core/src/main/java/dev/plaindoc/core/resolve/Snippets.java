package dev.plaindoc.core.resolve;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.comment.CommentText;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.topic.TopicLines;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fetches the code that a snippet stands for, from inside the input folders only. */
final class Snippets {
  private final TextResolver text;
  private boolean refused;

  Snippets(TextResolver text) {
    this.text = text;
  }

  /**
   * Returns a code block, or null if the reference leads nowhere.
   *
   * @param source the file that holds the reference
   */
  @Nullable Markup find(@Nullable TopicShape from, @Nullable Path source, String reference) {
    try {
      int hash = reference.lastIndexOf('#');
      Path file = file(source, hash > 0 ? reference.substring(0, hash) : reference);
      if (file != null) {
        return ofFile(file, hash > 0 ? reference.substring(hash + 1) : "");
      }
      Linker.Target target = text.linker.link(from, reference);
      return target == null ? null : ofTopic(target.topic());
    } catch (IOException | InvalidPathException unusable) {
      return null;
    }
  }

  /** Returns whether a file was found that may not be published, which has its own warning. */
  boolean wasRefused() {
    return refused;
  }

  static Diagnostic missing(String file, int line, String reference) {
    return Diagnostic.warning(
        "missing-snippet", file, line, "the snippet " + reference + " was not found");
  }

  private @Nullable Path file(@Nullable Path source, String path) {
    List<Path> candidates = new ArrayList<>();
    if (source != null && path.indexOf('(') < 0 && !path.contains("::")) {
      candidates.add(source.resolveSibling(path));
      text.files.inputs().near(source).forEach(input -> candidates.add(input.resolve(path)));
      text.syntaxes
          .configuration()
          .exampleFolders()
          .forEach(folder -> candidates.add(folder.resolve(path)));
    }
    for (Path candidate : candidates) {
      if (text.files.admits(candidate)) {
        return candidate;
      }
      refused |= text.files.refusalOf(candidate).isPresent();
    }
    return null;
  }

  private @Nullable Markup ofFile(Path file, String region) throws IOException {
    SnippetFile code = text.files.snippetFile(file);
    String path = file.toString().replace('\\', '/');
    List<String> lines =
        text.syntaxes
            .configuration()
            .dialects()
            .excerpt(path, code.region(""), region)
            .orElseGet(() -> code.region(region));
    Language language =
        text.syntaxes.configuration().languages().forFileName(String.valueOf(file.getFileName()));
    return block(lines, language == null ? "" : language.name());
  }

  private @Nullable Markup ofTopic(TopicShape topic) throws IOException {
    TopicLines place = text.model.text(topic).lines();
    if (place.firstCode() == 0) {
      return null;
    }
    List<String> lines =
        text.files.snippetFile(topic.file()).lines(place.firstCode(), place.lastCode());
    return block(lines, topic.file().syntax().name());
  }

  private @Nullable Markup block(List<String> lines, String language) {
    String joined = String.join("\n", lines).stripTrailing();
    List<String> expanded = CommentText.whole(joined, text.settings.tabWidth()).lines();
    String code = String.join("\n", expanded).stripIndent().replaceFirst("^\n+", "");
    return code.isEmpty() ? null : Markup.of(Markup.Kind.CODE_BLOCK, code, language, List.of());
  }
}
