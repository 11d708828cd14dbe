package dev.plaindoc.languages.prose.markdown;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import java.util.Set;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Parses equations and snippets as single nodes, whose content is no Markdown. */
final class VerbatimSpans implements InlineContentParserFactory, InlineContentParser {
  /** Bounds the search for a closing symbol, which keeps the time linear. */
  private static final int LONGEST = 2_000;

  private int misses;

  /** A node that is already markup. */
  static final class MarkupNode extends CustomNode {
    final Markup markup;

    MarkupNode(Markup markup) {
      this.markup = markup;
    }
  }

  @Override
  public Set<Character> getTriggerCharacters() {
    return Set.of('$', '(');
  }

  @Override
  public InlineContentParser create() {
    return new VerbatimSpans();
  }

  @Override
  public @Nullable ParsedInline tryParse(InlineParserState state) {
    Scanner scanner = state.scanner();
    Position start = scanner.position();
    int before = scanner.peekPreviousCodePoint();
    boolean startsLine = before == '\n' || before == Scanner.END;
    boolean inline = scanner.next("$`");
    boolean snippet = !inline && startsLine && scanner.next("(snippet ");
    if (misses > 10 || !(inline || snippet || (startsLine && scanner.next("$$")))) {
      return ParsedInline.none();
    }
    for (int length = 0; length < LONGEST && scanner.hasNext(); length++) {
      if (!scanner.next(inline ? "`$" : snippet ? ")" : "$$")) {
        scanner.next();
      } else if (inline || scanner.peek() == '\n' || !scanner.hasNext()) {
        String text = scanner.getSource(start, scanner.position()).getContent();
        Markup found =
            inline
                ? MarkupNodes.inlineEquation(text.substring(2, text.length() - 2))
                : MarkupNodes.snippetOrEquation(text);
        return found == null
            ? ParsedInline.none()
            : ParsedInline.of(new MarkupNode(found), scanner.position());
      }
    }
    misses++;
    return ParsedInline.none();
  }
}
