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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Includes a file, or a part of it, as prose or as code. */
public final class Includes {
  /** The option that names a part of a file between two marks. */
  public static final String REGION = "region";

  private static final int DEEPEST = 8;
  private static final int TAB_WIDTH = 4;
  private static final Pattern RANGE = Pattern.compile("(\\d{0,7})(-?)(\\d{0,7})");

  /** The marks of PyMdown's snippets, mdBook, editors' regions and DocFX. */
  private static final Pattern START =
      Pattern.compile(
          "-8<-+ \\[start:([\\w-]+)]|\\bANCHOR: *([\\w-]+)|(?:^\\W*)#region +([\\w-]+)|^\\s*(?://|#) *<([\\w-]+)>\\s*$");

  private static final Pattern END =
      Pattern.compile(
          "-8<-+ \\[end:|\\bANCHOR_END:|^\\W*#endregion\\b|^\\s*(?://|#) *</[\\w-]+>\\s*$");

  private final Directive directive;
  private final Syntax syntax;
  private final PageState page;

  Includes(Directive directive, Syntax syntax, PageState page) {
    this.directive = directive;
    this.syntax = syntax;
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
      bases.add(page.including.getFirst().replaceFirst("[^/]*$", ""));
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
    List<String> all =
        TextScans.expandedLines(textOf(directive.argument(), directive.line(), page), TAB_WIDTH);
    List<String> selected = select(all, directive);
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
    BodyBuilder body = syntax.body();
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
      Asides.title(() -> syntax.inline(directive.option("caption")), body);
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
    } else if (page.including.contains(path)) {
      page.warn("missing-snippet", line, written + " includes itself");
    } else {
      Lines lines = new Lines(lines(directive, page), line);
      page.including.push(path);
      body.placeAnchors();
      NodeRewriter.onLine(syntax.included(lines), line)
          .forEach(node -> body.add(node.withOrigin(path)));
      page.including.pop();
    }
  }

  private static List<String> select(List<String> all, Directive directive) {
    List<String> lines =
        directive.has("pyobject") ? pythonObject(all, directive.option("pyobject")) : all;
    lines = directive.has(REGION) ? region(lines, directive.option(REGION)) : lines;
    lines = lines.subList(0, index(directive.option("end-line"), lines.size(), lines.size()));
    lines = lines.subList(index(directive.option("start-line"), 0, lines.size()), lines.size());
    for (String option : List.of("start-after", "start-at", "end-before", "end-at")) {
      lines = directive.has(option) ? cut(lines, option, directive) : lines;
    }
    List<String> shown =
        new ArrayList<>(directive.has("lines") ? ranges(lines, directive.option("lines")) : lines);
    shown.removeIf(
        line ->
            directive.has(REGION)
                ? START.matcher(line).find() || END.matcher(line).find()
                : line.matches(".*(?:-8<-+ \\[(?:start|end):|\\bANCHOR(?:_END)?:).*"));
    if (directive.has("prepend")) {
      shown.add(0, directive.option("prepend"));
    }
    if (directive.has("append")) {
      shown.add(directive.option("append"));
    }
    return shown;
  }

  /** Returns an index as Python reads it, where a negative one counts from the end. */
  private static int index(String written, int byDefault, int size) {
    int index = written.matches("-?\\d{1,7}") ? Integer.parseInt(written) : byDefault;
    return index < 0 ? Math.max(0, size + index) : Math.min(size, index);
  }

  /** Cuts at a text. Code is cut between lines, and prose directly at the text. */
  private static List<String> cut(List<String> lines, String option, Directive directive) {
    String mark = directive.option(option);
    int at =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).contains(mark))
            .findFirst()
            .orElse(-1);
    if (at < 0) {
      return List.of();
    }
    boolean start = option.startsWith("start");
    List<String> kept =
        new ArrayList<>(start ? lines.subList(at, lines.size()) : lines.subList(0, at + 1));
    String line = lines.get(at);
    if (!option.endsWith("-at")) {
      String rest =
          start
              ? line.substring(line.indexOf(mark) + mark.length())
              : line.substring(0, line.indexOf(mark));
      kept.set(start ? 0 : at, directive.name().equals("literalinclude") ? "" : rest.strip());
    }
    return directive.name().equals("literalinclude") && option.equals("start-after")
        ? kept.subList(1, kept.size())
        : kept;
  }

  /** Returns the lines of ranges such as {@code 1,3-5,9-}. */
  private static List<String> ranges(List<String> lines, String ranges) {
    List<String> selected = new ArrayList<>();
    for (String written : ranges.split(",", -1)) {
      Matcher range = RANGE.matcher(written.strip());
      if (range.matches() && !written.isBlank()) {
        int last = index(range.group(range.group(2).isEmpty() ? 1 : 3), lines.size(), lines.size());
        int first = range.group(1).isEmpty() ? 1 : Math.max(1, Integer.parseInt(range.group(1)));
        selected.addAll(lines.subList(Math.min(first - 1, last), last));
      }
    }
    return selected;
  }

  private static List<String> region(List<String> lines, String name) {
    int start = -1;
    int depth = 0;
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      Matcher mark = START.matcher(line);
      if (mark.find()) {
        boolean named =
            IntStream.rangeClosed(1, mark.groupCount())
                .anyMatch(group -> name.equals(mark.group(group)));
        start = start < 0 && named ? at : start;
        depth += start < 0 ? 0 : 1;
      } else if (start >= 0
          && END.matcher(line).find()
          && (--depth == 0 || line.matches(".*[: /]" + Pattern.quote(name) + "(?![\\w-]).*"))) {
        return lines.subList(start + 1, at);
      }
    }
    return start < 0 ? List.of() : lines.subList(start + 1, lines.size());
  }

  /** Returns a class or function with its decorators, by a name such as {@code Pot.pour}. */
  private static List<String> pythonObject(List<String> all, String name) {
    List<String> lines = all;
    for (String part : name.split("\\.", -1)) {
      Pattern header =
          Pattern.compile(" *+(?:class|(?:async )?def) ++" + Pattern.quote(part) + "\\b");
      int start = 0;
      while (start < lines.size() && !header.matcher(lines.get(start)).lookingAt()) {
        start++;
      }
      if (start == lines.size()) {
        return List.of();
      }
      int indent = TextScans.indent(lines.get(start));
      int end = start + 1;
      while (end < lines.size()
          && (lines.get(end).isEmpty()
              || TextScans.indent(lines.get(end)) > indent
              || lines.get(end).startsWith(")", indent))) {
        end++;
      }
      while (start > 0 && lines.get(start - 1).startsWith("@", indent)) {
        start--;
      }
      lines = lines.subList(start, end);
    }
    return lines;
  }
}
