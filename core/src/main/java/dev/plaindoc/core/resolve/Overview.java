package dev.plaindoc.core.resolve;

import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.GuideFormat;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Site;
import dev.plaindoc.core.comment.CommentText;
import dev.plaindoc.core.comment.DetachedContext;
import dev.plaindoc.core.comment.dialect.Dialects;
import dev.plaindoc.core.comment.natural.NaturalReader;
import dev.plaindoc.core.config.Configuration;
import dev.plaindoc.core.parse.LinkPositions;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.token.LineMap;
import dev.plaindoc.core.topic.TopicGrouping;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the text of the home page: the file that the project names, or else a README. */
public final class Overview {
  private static final List<String> READMES =
      List.of(
          "README.md",
          "readme.md",
          "Readme.md",
          "README.rst",
          "README.rdoc",
          "README.txt",
          "readme.txt",
          "README");

  /** The one HTML file that is read as a guide is, with its links. Any other is copied as it is. */
  private static final String HTML_GUIDE = "overview.html";

  private Overview() {}

  /** Returns the resolved blocks; none if there is no such file, or it is HTML to be copied. */
  public static List<Markup> of(LinkedProject project, Site site) throws IOException {
    TopicShape main = mainPage(project.text(), site);
    if (main != null && main.file().isCode()) {
      return project.text().comment(main, 0).blocks();
    }
    Path file = fileOf(project, site);
    if (file == null) {
      return List.of();
    }
    LinkedPage page = formatOf(project.text(), file) != null ? null : project.text().pageAt(file);
    if (page != null) {
      return topicsOf(page);
    }
    if (!project.text().files.exists(file)) {
      project
          .text()
          .report(
              Diagnostic.warning(
                  "missing-home-page", file.toString(), 0, "the home page does not exist"));
      return List.of();
    }
    return blocks(project, file, project.text().files.textAt(file));
  }

  /** Returns the home page's file, or null if there is none or it is HTML to be copied. */
  public static @Nullable Path fileOf(LinkedProject project, Site site) {
    return fileOf(project.text(), site);
  }

  static @Nullable Path fileOf(TextResolver text, Site site) {
    TopicShape main = mainPage(text, site);
    Path file =
        main == null
            ? site.homePage().orElseGet(() -> readme(text))
            : main.file().isCode() ? null : text.files.locate(main.file());
    String name = file == null ? "" : file.toString().toLowerCase(Locale.ROOT);
    boolean isHtml = name.endsWith(".html") || name.endsWith(".htm");
    return file == null || (isHtml && !file.endsWith(HTML_GUIDE)) ? null : file;
  }

  /** Returns the dialect that a home page file is written in, judging by its name. */
  public static CommentDialect dialectOf(LinkedProject project, Path file) {
    GuideFormat format = formatOf(project.text(), file);
    return format == null ? Dialects.NATURAL_DOCS : format.dialect();
  }

  /** Returns the resolved blocks that a home page file would have with the given content. */
  public static List<Markup> blocks(LinkedProject project, Path file, String content) {
    return new BodyResolver(project.text(), file).resolveText(read(project.text(), file, content));
  }

  /**
   * A comment that says it is the main page comes before a README, unless the project names a file.
   */
  private static @Nullable TopicShape mainPage(TextResolver text, Site site) {
    return site.homePage().isEmpty() ? text.model.groups().mainPage() : null;
  }

  private static @Nullable GuideFormat formatOf(TextResolver text, Path file) {
    Configuration configuration = text.syntaxes.configuration();
    if (file.endsWith(HTML_GUIDE)) {
      return configuration.dialects().htmlFormat();
    }
    // By its extension alone, since a project may ignore that among its sources.
    String name = String.valueOf(file.getFileName());
    Language language = configuration.languages().named(name.substring(name.lastIndexOf('.') + 1));
    return language == null ? null : configuration.dialects().formatOf(language);
  }

  private static List<Markup> read(TextResolver text, Path file, String content) {
    Configuration configuration = text.syntaxes.configuration();
    GuideFormat format = formatOf(text, file);
    return format != null
        ? format.read(content, new DetachedContext(configuration::setting)).comment().blocks()
        : new NaturalReader(configuration.languages())
            .blocks(CommentText.whole(content, text.settings.tabWidth()).lines(), 1);
  }

  /** Returns the anchors in a home page file. */
  static List<String> anchorsOf(TextResolver text, Path file) throws IOException {
    return TopicGrouping.NONE.withPlacesOf(read(text, file, text.files.textAt(file))).anchors();
  }

  /** Returns the unparsed content of the home page's file; an empty string if there is none. */
  public static String sourceText(LinkedProject project) {
    TextResolver text = project.text();
    Path file = fileOf(text, text.settings.site());
    try {
      return file == null ? "" : text.files.textAt(file);
    } catch (IOException reportedByProblems) {
      return "";
    }
  }

  /** Returns a warning for each relative address and picture in the text that is not found. */
  public static List<Diagnostic> problems(LinkedProject project) {
    TextResolver text = project.text();
    Path file = fileOf(text, text.settings.site());
    if (file == null || text.pageAt(file) != null) {
      return List.of();
    }
    BodyResolver resolver = new BodyResolver(text, file);
    try {
      String content = text.files.textAt(file);
      resolver.resolveText(
          new LinkPositions(content, new LineMap(content)).locate(read(text, file, content)));
    } catch (IOException unreadable) {
      return List.of(
          Diagnostic.warning(
              "missing-home-page",
              file.toString(),
              0,
              "the home page cannot be read: " + ErrorMessages.of(unreadable)));
    }
    return resolver.deadAddresses();
  }

  private static @Nullable Path readme(TextResolver text) {
    for (Input input : text.settings.inputs()) {
      for (String name : READMES) {
        if (text.files.admits(input.folder().resolve(name))) {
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
