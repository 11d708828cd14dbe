package dev.plaindoc.languages.prose.markdown;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.TextScans;
import java.util.List;
import java.util.Set;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkProcessor;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Reads Markdown in which a dialect has its own way to link to code. Thread-safe. */
public final class LinkingMarkdown {
  /** Bounds the search for the end of a link, which keeps the time linear. */
  private static final int LONGEST = 300;

  private final Parser parser;

  /** Prepares for a dialect. That takes a while, so keep the result. */
  public LinkingMarkdown(LinkSyntax syntax) {
    parser = extend(MarkdownParsers.builder(), syntax).build();
  }

  /** Teaches a parser a dialect's links. */
  public static Parser.Builder extend(Parser.Builder builder, LinkSyntax syntax) {
    builder.linkProcessor(new CodeLinks(syntax));
    for (LinkSyntax.Span span : syntax.spans()) {
      builder.customInlineContentParserFactory(new SpanFinder(span));
    }
    return builder;
  }

  /**
   * Reads a text whose first line follows a comment symbol or a tag, and whose other lines may be
   * indented by any amount.
   */
  public List<Markup> hanging(String text, int firstLine) {
    return read(
        TextScans.dedentAfterFirst(TextScans.lines(text.substring(TextScans.skipBlanks(text, 0)))),
        firstLine);
  }

  /** Reads lines that keep their indentation among one another. */
  public List<Markup> read(List<String> lines, int firstLine) {
    String text = String.join("\n", lines);
    return text.isBlank() ? List.of() : MarkdownReader.parsed(text, firstLine, parser);
  }

  private record CodeLinks(LinkSyntax syntax) implements LinkProcessor {
    @Override
    public @Nullable LinkResult process(
        LinkInfo link, Scanner scanner, InlineParserContext context) {
      if (link.marker() != null) {
        return LinkResult.none();
      }
      if (link.destination() != null) {
        return labelled(syntax.addressTarget(link.destination()), scanner);
      }
      boolean labelled = link.label() != null && !link.label().isEmpty();
      String written = labelled ? link.label() : link.text(scanner);
      if (written.length() > LONGEST) {
        return LinkResult.none();
      }
      LinkReferenceDefinition defined =
          context.getDefinition(LinkReferenceDefinition.class, written);
      if (defined != null) {
        return labelled(syntax.addressTarget(defined.getDestination()), scanner);
      }
      String bare = written.replace("`", "").replace("\\", "");
      String target = syntax.bracketTarget(bare);
      if (labelled || target.isEmpty()) {
        return labelled(target, scanner);
      }
      return LinkResult.replaceWith(
          new VerbatimSpans.MarkupNode(syntax.bracketLink(written, target)), scanner.position());
    }

    private static @Nullable LinkResult labelled(String target, Scanner scanner) {
      return target.isEmpty()
          ? LinkResult.none()
          : LinkResult.wrapTextIn(
              new Link(MarkdownParsers.CODE_SCHEME + target, ""), scanner.position());
    }
  }

  private record SpanFinder(LinkSyntax.Span span)
      implements InlineContentParserFactory, InlineContentParser {
    @Override
    public Set<Character> getTriggerCharacters() {
      return Set.of(span.opener().charAt(0));
    }

    @Override
    public InlineContentParser create() {
      return this;
    }

    @Override
    public @Nullable ParsedInline tryParse(InlineParserState state) {
      Scanner scanner = state.scanner();
      if (!scanner.next(span.opener())) {
        return ParsedInline.none();
      }
      Position start = scanner.position();
      for (int length = 0; length < LONGEST && scanner.hasNext(); length++) {
        Position end = scanner.position();
        if (scanner.next(span.closer())) {
          Markup node =
              span.reader().apply(TextScans.oneLine(scanner.getSource(start, end).getContent()));
          return node == null
              ? ParsedInline.none()
              : ParsedInline.of(new VerbatimSpans.MarkupNode(node), scanner.position());
        }
        scanner.next();
      }
      return ParsedInline.none();
    }
  }
}
