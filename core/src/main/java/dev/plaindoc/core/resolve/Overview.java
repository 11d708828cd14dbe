package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Site;
import dev.plaindoc.core.comment.CommentText;
import dev.plaindoc.core.comment.dialect.markdown.MarkdownReader;
import dev.plaindoc.core.comment.natural.NaturalReader;
import dev.plaindoc.core.encoding.Decoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the text of the home page: the file that the project names, or else a README. */
public final class Overview {
  private static final List<String> READMES =
      List.of("README.md", "readme.md", "Readme.md", "README.txt", "readme.txt", "README");

  private Overview() {}

  /** Returns the resolved blocks; none if there is no such file, or it is HTML. */
  public static List<Markup> of(LinkedProject project, Site site) throws IOException {
    Path file = fileOf(project, site);
    if (file == null) {
      return List.of();
    }
    LinkedPage page = isMarkdown(file) ? null : project.text().pageAt(file);
    if (page != null) {
      return topicsOf(page);
    }
    Optional<byte[]> bytes = project.text().files.read(file);
    if (bytes.isEmpty()) {
      project
          .text()
          .report(
              Diagnostic.warning(
                  "missing-home-page", file.toString(), 0, "the home page does not exist"));
      return List.of();
    }
    return blocks(project, file, Decoder.decode(bytes.get(), null).text());
  }

  /** Returns the file that holds the text, unless there is none or it is HTML. */
  public static @Nullable Path fileOf(LinkedProject project, Site site) {
    Path file = site.homePage().orElseGet(() -> readme(project));
    String name = file == null ? "" : file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".html") || name.endsWith(".htm") ? null : file;
  }

  /** Returns whether such a file is read as Markdown, and not as Natural Docs. */
  public static boolean isMarkdown(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".md");
  }

  /** Returns the resolved blocks that such a file would give with a text. */
  public static List<Markup> blocks(LinkedProject project, Path file, String content) {
    List<Markup> blocks =
        isMarkdown(file)
            ? MarkdownReader.blocks(content, 1)
            : new NaturalReader(project.text().syntaxes.configuration().languages())
                .blocks(CommentText.whole(content, project.text().settings.tabWidth()).lines(), 1);
    return new BodyResolver(project.text(), file).resolve(blocks);
  }

  private static @Nullable Path readme(LinkedProject project) {
    for (Input input : project.text().settings.inputs()) {
      for (String name : READMES) {
        if (project.text().files.exists(input.folder().resolve(name))) {
          return input.folder().resolve(name);
        }
      }
    }
    return null;
  }

  private static List<Markup> topicsOf(LinkedPage page) {
    List<Markup> blocks = new ArrayList<>();
    for (ResolvedTopic topic : page.topics()) {
      if (topic.isDocumented()) {
        if (!blocks.isEmpty()) {
          blocks.add(Markup.of(Kind.HEADING, List.of(Markup.ofText(topic.title()))));
        }
        blocks.addAll(topic.body());
      }
    }
    return blocks;
  }
}
