package dev.plaindoc.languages.prose.directive;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.manual.Generator;
import dev.plaindoc.languages.manual.Manual;
import dev.plaindoc.languages.prose.Asides;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.NodeRewriter;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.directive.Excerpts.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Includes a file, or a part of it, as prose or as code. */
public final class Includes {
  /** The option that names a part of a file between two marks. */
  public static final String REGION = "region";

  private static final int DEEPEST = 8;
  private static final int TAB_WIDTH = 4;

  private final Directive directive;
  private final HostReader host;
  private final PageState page;

  Includes(Directive directive, HostReader host, PageState page) {
    this.directive = directive;
    this.host = host;
    this.page = page;
  }

  /** Returns the path from the page's folder to what an include names. */
  public static String locate(String written, PageState page) {
    Manual manual = page.manual();
    if (written.startsWith("/") || written.startsWith("~/") || written.startsWith("@/")) {
      return manual.root() + written.substring(written.indexOf('/') + 1);
    }
    // PyMdown starts at the config file, Sphinx at the page, and the others at the including file.
    List<String> bases = new ArrayList<>();
    if (manual.isFor(Generator.MKDOCS)) {
      manual.texts("base_path").forEach(base -> bases.add(manual.home() + base + "/"));
      bases.addAll(List.of(manual.home(), manual.root(), manual.home() + "../"));
    } else if (!manual.isFor(Generator.SPHINX) && !page.including.isEmpty()) {
      bases.add(page.including.getFirst().path().replaceFirst("[^/]*$", ""));
    }
    return bases.stream()
        .map(base -> base + written)
        .filter(page::hasFile)
        .findFirst()
        .orElse(written);
  }

  /** Returns the text of a file, or else an empty one with a warning. */
  static String textOf(String written, int line, PageState page) {
    Optional<String> text = page.read(locate(written, page));
    if (text.isEmpty() && page.isFull()) {
      page.warn("limit", line, written + " is left out: the page includes too much");
    } else if (text.isEmpty()) {
      page.warn(
          "missing-snippet",
          line,
          "the included file " + written + " was not found, or is not published");
    }
    return text.orElse("");
  }

  /** Returns the lines that an include selects, or none with a warning. */
  public static List<String> lines(Directive directive, PageState page) {
    return excerpt(directive, page).stream().map(Line::text).toList();
  }

  private static List<Line> excerpt(Directive directive, PageState page) {
    List<String> all =
        TextScans.expandedLines(textOf(directive.argument(), directive.line(), page), TAB_WIDTH);
    List<Line> selected = Excerpts.select(all, directive);
    if (selected.isEmpty() && all.size() > 1) {
      page.warn(
          "missing-snippet",
          directive.line(),
          "the included part of " + directive.argument() + " was not found");
    }
    return selected;
  }

  void read() {
    String written = directive.argument();
    String path = locate(written, page);
    BodyBuilder body = host.body();
    int line = directive.line();
    boolean code =
        directive.name().equals("literalinclude")
            || directive.has("literal")
            || directive.has("code");
    if (written.startsWith("<")) {
      // One of the files of character names that come with docutils.
      page.unsupported("the include " + written, line);
    } else if (References.isAbsolute(written) || (!code && !page.hasFile(path))) {
      body.add(MarkupNodes.url(written, written));
    } else if (!page.hasFile(path)) {
      body.add(Markup.of(Kind.SNIPPET, "", written, List.of()).withLines(line, line));
    } else if (code) {
      Asides.title(() -> host.inline(directive.option("caption")), body);
      String stated = directive.option("language") + directive.option("code");
      Markup block =
          CodeBlocks.of(
              lines(directive, page),
              stated.isEmpty() ? written.replaceFirst(".*[./]", "") : stated,
              line);
      body.add(block == null ? null : block.withLines(line, line));
    } else if (page.including.size() == DEEPEST) {
      page.warn(
          "limit",
          line,
          written + " is left out: includes are nested more than " + DEEPEST + " deep");
    } else if (page.including.stream().anyMatch(outer -> outer.path().equals(path))) {
      page.warn("missing-snippet", line, written + " includes itself");
    } else {
      List<Line> excerpt = excerpt(directive, page);
      Lines lines = new Lines(excerpt.stream().map(Line::text).toList(), 1);
      page.including.push(
          new PageState.Inclusion(path, excerpt.stream().map(Line::number).toList()));
      body.placeAnchors();
      NodeRewriter.onLine(host.included(lines), line)
          .forEach(node -> body.add(node.withOrigin(path)));
      page.including.pop();
    }
  }
}
