package dev.plaindoc.pdf;

import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.pdf.layout.Mark;
import dev.plaindoc.pdf.layout.Paragraph;
import dev.plaindoc.pdf.layout.Strip;
import dev.plaindoc.pdf.layout.Style;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Typesets one piece of code, highlighted and wrapped, on a tinted background. */
final class CodeTypesetter {
  private static final Style STYLE = Style.TEXT.with(Style.CODE).sized(7.6f);
  private static final int BACKGROUND = 0xF3F6F8;
  private static final float PADDING = 7;

  private final BookResources resources;
  private final Paragraph paragraph;

  CodeTypesetter(BookResources resources, Paragraph paragraph) {
    this.resources = resources;
    this.paragraph = paragraph.hanging(18);
  }

  List<Strip> block(Markup block, float x, float width) {
    if (block.language().isEmpty()) {
      paragraph.verbatim(block.text(), STYLE);
    } else {
      Tokens tokens = resources.context().tokenize(block.text(), block.language());
      int copied = 0;
      for (int token = 0; token < tokens.count(); token++) {
        paragraph.verbatim(
            tokens.source().substring(copied, tokens.end(token)), style(tokens.kind(token)));
        copied = tokens.end(token);
      }
    }
    return framed(x, width);
  }

  /** Wraps a prototype at its folds. */
  List<Strip> prototype(Outline.Section section, ResolvedTopic topic, float width) {
    String text = topic.prototypeText();
    float character = resources.paragraph().verbatim("m", STYLE).width();
    Map<Integer, Integer> lineStarts =
        section.lineStarts(topic, (int) ((width - 2 * PADDING) / character));
    boolean highlights = resources.context().project().highlighting() != Project.Highlighting.OFF;
    Tokens tokens = resources.context().tokenize(text, topic.page().language());
    Map<Integer, Entity> byNameEnd = new HashMap<>();
    for (TypeExpr name : topic.signature().names()) {
      if (name.text().startsWith(name.name())) {
        name.target().ifPresent(type -> byNameEnd.put(name.start() + name.name().length(), type));
      }
    }
    int copied = 0;
    for (int token = 0; token < tokens.count(); token++) {
      int start = tokens.start(token);
      Integer depth = lineStarts.get(start);
      paragraph.verbatim(
          depth != null ? "\n" + "    ".repeat(depth) : text.substring(copied, start), STYLE);
      String word = tokens.text(token);
      Style style = highlights ? style(tokens.kind(token)) : STYLE;
      Entity type = byNameEnd.get(tokens.end(token));
      if (type != null) {
        style =
            type.topic()
                .map(shown -> InlineTypesetter.linked(STYLE, shown))
                .or(() -> type.url().map(url -> InlineTypesetter.linked(STYLE, url)))
                .orElse(STYLE);
      }
      paragraph.verbatim(word, style);
      copied = tokens.end(token);
    }
    List<Strip> strips = framed(0, width);
    for (Strip strip : strips) {
      strip.add(new Mark.Box(0, 0, 1.6f, strip.height() + Strip.OVERLAP, 0x7FB2C1));
    }
    return strips;
  }

  private static Style style(Tokens.Kind kind) {
    return switch (kind) {
      case KEYWORD -> STYLE.colored(0x8A3AA8);
      case STRING -> STYLE.colored(0x24702F);
      case NUMBER -> STYLE.colored(0xA14A06);
      case LINE_COMMENT, BLOCK_COMMENT -> STYLE.colored(Style.MUTED);
      case DIRECTIVE -> STYLE.colored(0xA3304F);
      default -> STYLE;
    };
  }

  private List<Strip> framed(float x, float width) {
    List<Strip> strips = paragraph.lines(x + PADDING, width - 2 * PADDING);
    if (strips.isEmpty()) {
      return strips;
    }
    strips.get(strips.size() - 1).keepWithNext();
    strips.add(0, new Strip(3.5f).keepWithNext());
    strips.add(new Strip(3.5f));
    for (Strip strip : strips) {
      strip.behind(new Mark.Box(x, 0, width, strip.height() + Strip.OVERLAP, BACKGROUND));
    }
    return strips;
  }
}
