package dev.plaindoc.text.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.output.PageReader;
import dev.plaindoc.text.wiki.MediaWikiBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The pages and images that a project has now, written for one wiki. */
final class WikiExport {
  private static final String ENDING = ".wiki";
  private static final String IMAGES = "images/";
  private static final String TOO_LARGE =
      "This page of the documentation is larger than this wiki allows.";

  /** A longer table of contents would push the page's own summary out of sight. */
  private static final int MOST_HEADINGS_IN_CONTENTS = 30;

  private static final int LONGEST_NAME = 60;

  final OutputBuilder builder;
  final PageReader reader;

  /** The name that tells the pushes of this project from those of another. */
  final String project;

  /** The text of each title. */
  final SortedMap<String, String> pages = new TreeMap<>();

  /** The content of each upload, by its name. */
  final SortedMap<String, byte[]> images = new TreeMap<>();

  final List<Diagnostic> diagnostics = new ArrayList<>();

  /**
   * Builds the pages and images. A failed build throws, since its missing pages would otherwise be
   * deleted from the wiki as obsolete.
   */
  WikiExport(Plaindoc plaindoc, Documentation documentation, WikiSite site) throws IOException {
    builder = new MediaWikiBuilder(site);
    reader = builder.reader().orElseThrow();
    TitleNoter noter = new TitleNoter(builder);
    plaindoc.render(documentation, noter).forEach((path, content) -> add(path, content, site));
    // A version may end the title, and a summary keeps neither long texts nor all characters.
    String name =
        noter.title.replaceFirst("\\s+v?\\d[\\w.-]*$", "").replaceAll("[^\\p{L}\\p{N}.@/-]+", " ");
    project = site.stored(name.substring(0, Math.min(name.length(), LONGEST_NAME))).strip();
    if (!site.refusedEndings().isEmpty()) {
      String message =
          "images that end in "
              + String.join(", ", site.refusedEndings())
              + " are left out, since the wiki takes no such uploads";
      diagnostics.add(Diagnostic.warning("wiki-refused", "", 0, message));
    }
  }

  private void add(String path, byte[] content, WikiSite site) {
    if (!path.endsWith(ENDING)) {
      images.put(path.substring(IMAGES.length()), content);
      return;
    }
    String title = path.substring(0, path.length() - ENDING.length());
    String text = site.stored(new String(content, UTF_8)).stripTrailing();
    if (text.lines().filter(line -> line.startsWith("=")).count() > MOST_HEADINGS_IN_CONTENTS) {
      text += "\n\n__NOTOC__";
    }
    int size = text.getBytes(UTF_8).length;
    if (size > site.largestPage) {
      String message =
          "the page has "
              + size
              + " bytes and the wiki takes "
              + site.largestPage
              + ", so a notice stands in for it; raise $wgMaxArticleSize";
      diagnostics.add(Diagnostic.warning("wiki-refused", title, 0, message));
    }
    pages.put(title, size > site.largestPage ? TOO_LARGE : text);
  }

  /** Returns the path by which the builder knows a title. */
  static String pathOf(String title) {
    return title + ENDING;
  }

  /** Notes the site's title, which only a build is told. */
  private static final class TitleNoter implements OutputBuilder {
    private final OutputBuilder builder;
    private String title = "";

    TitleNoter(OutputBuilder builder) {
      this.builder = builder;
    }

    @Override
    public String format() {
      return builder.format();
    }

    @Override
    public Build begin(BuildContext context) throws IOException {
      title = context.site().title().orElse("");
      return builder.begin(context);
    }
  }
}
