package dev.plaindoc.languages.prose.extended;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manual.Generator;
import dev.plaindoc.languages.manual.Manual;
import dev.plaindoc.languages.prose.Asides;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.directive.Directive;
import dev.plaindoc.languages.prose.directive.Directives;
import dev.plaindoc.languages.prose.directive.HostReader;
import dev.plaindoc.languages.prose.directive.PageState;
import dev.plaindoc.languages.prose.directive.Roles;
import dev.plaindoc.languages.prose.html.Embeds;
import dev.plaindoc.languages.prose.html.HtmlReader;
import dev.plaindoc.languages.prose.markdown.Footnotes;
import dev.plaindoc.languages.prose.markdown.FrontMatter;
import dev.plaindoc.languages.prose.markdown.LinkSyntax;
import dev.plaindoc.languages.prose.markdown.LinkingMarkdown;
import dev.plaindoc.languages.prose.markdown.MarkdownReader;
import dev.plaindoc.languages.prose.rst.RstBlocks;
import dev.plaindoc.languages.prose.rst.RstDocument;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Reads a page or a docstring in Markdown, with what site generators add to it. Not thread-safe.
 */
public final class ExtendedMarkdown implements HostReader {
  static final String RST = "eval-rst";
  static final String LABEL = " label";
  static final String TEXT = " text";
  static final String COMPONENTS = " components";

  private static final int DEEPEST = 12;
  private static final String DEFINITIONS = "definitions";
  private static final Pattern DEFINITION =
      Pattern.compile(" *+(\\[([^\\]^][^\\]]*+)]: *+\\S++(?: ++[\"'(].*[\"')])?) *+");
  private static final Pattern BRACKETED = Pattern.compile("\\[([^\\[\\]]++)]");

  private static final Pattern DOCFX_TAB = Pattern.compile("#tab/.*");

  /** What all parts of one text share. */
  private record TextContext(
      PageState page,
      Parser parser,
      Footnotes footnotes,
      Map<String, String> definitions,
      UnaryOperator<String> preparation) {}

  private final TextContext shared;
  private final PageState page;
  private final BodyBuilder body = new BodyBuilder();
  private int depth;
  private int line;

  private ExtendedMarkdown(TextContext shared, int depth) {
    this.shared = shared;
    this.page = shared.page;
    this.depth = depth;
  }

  /** Holds the parser of docstrings, which is made when the first needs it. */
  private static final class Docstrings {
    static final Parser PARSER = builder(Manual.NONE, true).build();

    private Docstrings() {}
  }

  private static Parser.Builder builder(Manual manual, boolean inDocstring) {
    return MarkdownReader.builder(new LinkSpellings(manual, inDocstring), !inDocstring)
        .customBlockParserFactory(new BlockSyntax(manual, inDocstring))
        .customInlineContentParserFactory(new InlineSyntax(manual, inDocstring));
  }

  /**
   * Returns the blocks of a page without front matter.
   *
   * @param mdx whether the file is named as MDX
   * @param links a language's own way to link to code, if the manual has one
   */
  public static List<Markup> page(
      String text, boolean mdx, @Nullable LinkSyntax links, PageState page) {
    Manual manual = page.manual();
    Parser.Builder builder = builder(manual, false);
    boolean components =
        mdx || manual.isFor(Generator.DOCUSAURUS) || manual.isFor(Generator.VITEPRESS);
    UnaryOperator<String> preparation =
        source ->
            components
                ? Mdx.toMarkdown(SyntaxNormalizer.apply(source, manual), mdx, page)
                : SyntaxNormalizer.apply(source, manual);
    TextContext shared =
        new TextContext(
            page,
            (links == null ? builder : LinkingMarkdown.extend(builder, links)).build(),
            new Footnotes(1),
            new HashMap<>(),
            preparation);
    ExtendedMarkdown reader = new ExtendedMarkdown(shared, 0);
    String prepared = preparation.apply(text.replace(Components.START, ' '));
    Node document = shared.parser.parse(prepared);
    reader.define(TextScans.lines(prepared));
    return reader.reader(1).read(document);
  }

  /** Prepares for the parts of a docstring, which share their link definitions. */
  public static ExtendedMarkdown forDocstring(Lines whole, PageState page) {
    ExtendedMarkdown reader =
        new ExtendedMarkdown(
            new TextContext(
                page,
                Docstrings.PARSER,
                new Footnotes(whole.firstLine()),
                new HashMap<>(),
                text -> text),
            0);
    reader.define(whole.texts());
    return reader;
  }

  /** Returns the blocks of a part of the text. */
  public List<Markup> read(Lines lines) {
    String prefix = definitionsFor(lines.text());
    int firstLine = lines.firstLine() - (int) prefix.lines().count();
    TextContext own =
        new TextContext(
            page, shared.parser, new Footnotes(firstLine), shared.definitions, shared.preparation);
    return new ExtendedMarkdown(own, depth + 1)
        .reader(firstLine)
        .read(shared.parser.parse(prefix + lines.text()));
  }

  @Override
  public List<Markup> included(Lines lines) {
    List<String> texts =
        TextScans.lines(shared.preparation.apply(FrontMatter.blanked(lines.text())));
    define(texts);
    return read(new Lines(texts, lines.firstLine()));
  }

  private void define(List<String> lines) {
    for (String text : lines) {
      Matcher definition = text.contains("]:") ? DEFINITION.matcher(text) : null;
      if (definition != null && definition.matches()) {
        shared.definitions.putIfAbsent(Roles.label(definition.group(2)), definition.group(1));
      }
    }
  }

  /** Returns the lines that a nested part needs before it, since it is parsed alone. */
  private String definitionsFor(String text) {
    return BRACKETED
        .matcher(text)
        .results()
        .map(label -> label.group(1))
        .distinct()
        .map(
            label ->
                label.startsWith("^") && shared.footnotes.defines(label.substring(1))
                    ? "[" + label + "]: -"
                    : shared.definitions.get(Roles.label(label)))
        .filter(Objects::nonNull)
        .map(definition -> definition + "\n\n")
        .collect(Collectors.joining());
  }

  private MarkdownReader reader(int firstLine) {
    return new MarkdownReader(
        body,
        firstLine,
        !page.isPage(),
        shared.footnotes,
        (node, at) -> extension(node, at, firstLine));
  }

  @Override
  public BodyBuilder body() {
    return body;
  }

  @Override
  public void blocks(Lines lines) {
    nested(lines.text(), lines.firstLine(), document -> document);
  }

  @Override
  public void inline(String text) {
    // The entity keeps a title such as "1. Start" from being a list.
    nested("&#32;" + text, line, Node::getLastChild);
  }

  private void nested(String text, int start, UnaryOperator<Node> part) {
    if (depth >= DEEPEST) {
      body.text(text);
      return;
    }
    String prefix = definitionsFor(text);
    int firstLine = start - (int) prefix.lines().count();
    depth++;
    reader(firstLine).walk(part.apply(shared.parser.parse(prefix + text)));
    depth--;
  }

  private boolean extension(Node node, int at, int firstLine) {
    line = at;
    if (node instanceof DirectiveBlock block) {
      directive(block.translation.apply(new Lines(block.lines, at)));
      if (block.defines && !isExplanation(node.getNext()) && !isTerm(node.getNext())) {
        body.close(DEFINITIONS);
      }
    } else if (isTerm(node)) {
      if (!isExplanation(node.getPrevious())) {
        body.open(Kind.DEFINITION_LIST, DEFINITIONS);
      }
      body.open(Kind.TERM, "");
      reader(firstLine).walk(node);
      body.endText();
    } else if (node instanceof InlineSyntax.Span span) {
      span(span);
    } else if (node instanceof LinkSpellings.Labelled labelled) {
      List<Markup> label = new ExtendedMarkdown(shared, depth + 1).words(node, at);
      body.add(label.isEmpty() ? labelled.link : labelled.link.withChildren(label));
    } else if (node instanceof LinkSpellings.Quoted quoted) {
      quoted.blocks.forEach(block -> body.add(block.withLines(at, at)));
    } else if (node instanceof FencedCodeBlock code && !"math".equals(code.getInfo())) {
      CodeFences.read(code, at, this, page);
    } else if (node instanceof Heading heading) {
      return heading(heading, firstLine);
    } else {
      return html(node)
          || endsTab(node)
          || (node instanceof FootnoteDefinition note
              && depth > 0
              && shared.footnotes.defines(note.getLabel()));
    }
    return true;
  }

  private static boolean isExplanation(@Nullable Node node) {
    return node instanceof DirectiveBlock block && block.defines;
  }

  private static boolean isTerm(@Nullable Node node) {
    return node instanceof Paragraph && isExplanation(node.getNext());
  }

  private List<Markup> words(Node parent, int at) {
    reader(at).walk(parent);
    return body.finish().stream()
        .flatMap(
            block ->
                block.kind() == Kind.IMAGE
                    ? Stream.of(
                        Markup.of(Kind.INLINE_IMAGE, block.text(), block.target(), List.of()))
                    : block.children().stream())
        .toList();
  }

  private void directive(Directive directive) {
    switch (directive.name()) {
      case RST ->
          RstBlocks.read(directive.content(), new RstDocument(directive.content(), page), body);
      case LABEL -> {
        body.label(Roles.label(directive.argument()));
        body.label(
            Roles.label(directive.argument()).equals(directive.argument())
                ? ""
                : directive.argument());
      }
      case TEXT, COMPONENTS -> inline(directive.argument());
      default -> Directives.read(directive, this, page);
    }
    if (!directive.name().equals(COMPONENTS) && !directive.name().equals(LABEL)) {
      body.endText();
    }
  }

  private void span(InlineSyntax.Span span) {
    switch (span.role) {
      case InlineSyntax.Span.LABEL -> body.label(span.content);
      case InlineSyntax.Span.XREF -> body.add(LinkSpellings.xref(span.content));
      case InlineSyntax.Span.COMPONENT -> Components.read(span.content, this, page, line);
      case InlineSyntax.Span.SUBSTITUTION -> {
        String name = span.content.replaceAll("[{} ]", "");
        Manual manual = page.manual();
        String value =
            TextValues.firstOf(
                String.join("", manual.entry("myst_substitutions", name)),
                String.join("", manual.entry("extra", name)),
                name.matches("version|release|project") ? manual.text(name) : "");
        if (value.isEmpty()) {
          page.unsupported("a template's variable", line);
          body.text(span.content);
        } else {
          inline(value);
        }
      }
      default -> body.add(Roles.read(span.role, span.content, page));
    }
  }

  /**
   * In DocFX, a heading that is a link to {@code #tab/id} starts a tab, and a rule ends the last.
   */
  private boolean heading(Heading heading, int firstLine) {
    if (!(heading.getFirstChild() instanceof Link link
        && DOCFX_TAB.matcher(link.getDestination()).matches())) {
      return false;
    }
    body.close("#tab");
    body.open(Kind.TAB, "#tab");
    Asides.title(() -> reader(firstLine).walk(link), body);
    return true;
  }

  private boolean endsTab(Node node) {
    boolean ends = node instanceof ThematicBreak && body.isOpen("#tab");
    if (ends) {
      body.close("#tab");
    }
    return ends;
  }

  /** In a site's HTML, scripts and layout are no text, and an element may hold Markdown. */
  private boolean html(Node node) {
    String html =
        node instanceof HtmlBlock block
            ? block.getLiteral()
            : node instanceof HtmlInline inline ? inline.getLiteral() : null;
    if (html == null || page.manual().isFor(Generator.NONE)) {
      return false;
    }
    String shown = Embeds.withoutCode(html);
    int firstEnd = TextScans.lineEnd(shown, 0);
    boolean holdsMarkdown =
        node instanceof HtmlBlock
            && shown.substring(0, firstEnd).matches(".*<[^<>]* markdown[ =>].*");
    String tags = holdsMarkdown ? shown.substring(0, firstEnd) : shown;
    new HtmlReader(new NumberedText(tags.replaceAll(" markdown(?=[ >])", ""), line), body)
        .with(Embeds.in(body))
        .readAll();
    if (holdsMarkdown) {
      Lines rest = new Lines(TextScans.lines(shown), line);
      blocks(rest.part(1, rest.size()));
    }
    if (node instanceof HtmlBlock) {
      body.text(body.isVerbatim() ? "\n" : "");
      body.endText();
    }
    return true;
  }
}
