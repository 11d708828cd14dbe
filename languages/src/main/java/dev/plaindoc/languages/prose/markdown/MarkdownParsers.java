package dev.plaindoc.languages.prose.markdown;

import dev.plaindoc.languages.prose.References;
import java.util.List;
import java.util.Set;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.Code;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.parser.IncludeSourceSpans;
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

/** The Markdown parsers, which are immutable, and what comments add to the syntax. */
final class MarkdownParsers {
  /** Starts the address of a link to code. No author can type it, as CommonMark replaces NUL. */
  static final String CODE_SCHEME = "\0";

  private static final int DEEPEST = 40;
  private static final Parser COMMENTS = commentBuilder().build();
  private static final Parser LINKING =
      commentBuilder().linkProcessor(new BracketLinks(true)).build();

  private MarkdownParsers() {}

  static Parser forComments(boolean bracketLinks) {
    return (bracketLinks ? LINKING : COMMENTS);
  }

  static Parser.Builder builder() {
    return Parser.builder()
        .maxOpenBlockParsers(DEEPEST)
        .maxInlineNesting(DEEPEST)
        .extensions(
            List.of(
                TablesExtension.create(),
                FootnotesExtension.create(),
                TaskListItemsExtension.create(),
                StrikethroughExtension.builder().requireTwoTildes(true).build()))
        .customInlineContentParserFactory(new VerbatimSpans())
        .includeSourceSpans(IncludeSourceSpans.BLOCKS);
  }

  private static Parser.Builder commentBuilder() {
    return builder().customInlineContentParserFactory(new InlineTagFinder());
  }

  /** Hands an inline tag to the HTML reader in one piece, so that Markdown leaves it alone. */
  private static final class InlineTagFinder
      implements InlineContentParserFactory, InlineContentParser {
    private boolean unclosed;

    @Override
    public Set<Character> getTriggerCharacters() {
      return Set.of('{');
    }

    @Override
    public InlineContentParser create() {
      return new InlineTagFinder();
    }

    @Override
    public @Nullable ParsedInline tryParse(InlineParserState state) {
      Scanner scanner = state.scanner();
      Position start = scanner.position();
      if (unclosed || !scanner.next("{@")) {
        return ParsedInline.none();
      }
      for (int depth = 1; depth > 0; scanner.next()) {
        if (!scanner.hasNext()) {
          // Searching again from every later tag would take quadratic time.
          unclosed = true;
          return ParsedInline.none();
        }
        depth += scanner.peek() == '{' ? 1 : scanner.peek() == '}' ? -1 : 0;
      }
      HtmlInline tag = new HtmlInline();
      tag.setLiteral(scanner.getSource(start, scanner.position()).getContent());
      return ParsedInline.of(tag, scanner.position());
    }
  }

  /** Links {@code [List#add]} and {@code [label][List]}, unless the comment defines that label. */
  static final class BracketLinks implements LinkProcessor {
    private static final int LONGEST = 500;

    /** Whether one pair of brackets is enough. */
    private final boolean shortcuts;

    BracketLinks(boolean shortcuts) {
      this.shortcuts = shortcuts;
    }

    @Override
    public @Nullable LinkResult process(
        LinkInfo link, Scanner scanner, InlineParserContext context) {
      boolean labelled = link.label() != null && !link.label().isEmpty();
      String written = labelled ? link.label() : link.text(scanner);
      if (link.destination() != null
          || link.marker() != null
          || (link.label() == null && !shortcuts)
          || written.length() > LONGEST) {
        return LinkResult.none();
      }
      String reference = written.replace("`", "").replace("\\", "");
      if (!References.isName(References.label(reference))
          || reference.length() < 2
          || context.getDefinition(org.commonmark.node.LinkReferenceDefinition.class, written)
              != null) {
        return LinkResult.none();
      }
      Link node =
          new Link(
              CODE_SCHEME + References.target(References.label(reference)),
              labelled ? "" : "[" + written + "]");
      if (labelled) {
        return LinkResult.wrapTextIn(node, scanner.position());
      }
      node.appendChild(new Code(References.label(reference)));
      return LinkResult.replaceWith(node, scanner.position());
    }
  }
}
