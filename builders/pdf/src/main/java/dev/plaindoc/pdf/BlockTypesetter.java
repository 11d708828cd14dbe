package dev.plaindoc.pdf;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MarkupVisitor;
import dev.plaindoc.pdf.layout.Mark;
import dev.plaindoc.pdf.layout.Paragraph;
import dev.plaindoc.pdf.layout.Strip;
import dev.plaindoc.pdf.layout.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Typesets the blocks of comments as {@link Strip}s. */
final class BlockTypesetter {
  /** The space between blocks. */
  static final float GAP = 5;

  /** The address of the home page. */
  static final String HOME = "index";

  /** Nesting stops indenting when a column has become this narrow. */
  private static final float NARROWEST = 90;

  private static final float BAR_WIDTH = 1.8f;
  private static final Set<String> VIDEOS = Set.of("mp4", "webm", "ogv");

  private final BookResources resources;
  private final String address;
  private final String file;

  /**
   * Creates a typesetter for the page at an address. The file is named in warnings about missing
   * glyphs.
   */
  BlockTypesetter(BookResources resources, String address, String file) {
    this.resources = resources;
    this.address = address;
    this.file = file;
  }

  List<Strip> set(List<Markup> blocks, float x, float width, Style style) {
    List<Strip> strips = new ArrayList<>();
    boolean afterHeading = false;
    for (Markup block : blocks) {
      boolean heading = block.kind() == Markup.Kind.HEADING;
      if (!strips.isEmpty()) {
        strips.add(Strip.gap(heading ? GAP + 1 : afterHeading ? 1.5f : GAP));
      }
      boolean turns = !style.isRightToLeft() && BlockDirection.isRightToLeft(block);
      strips.addAll(block(block, x, width, turns ? style.with(Style.RIGHT_TO_LEFT) : style));
      afterHeading = heading;
    }
    return strips;
  }

  private List<Strip> indented(
      List<Markup> blocks, float indent, float x, float width, Style style) {
    return set(blocks, style.leftOf(indent, width - indent, x, width), width - indent, style);
  }

  Paragraph inline(List<Markup> nodes, Style style) {
    Paragraph paragraph = paragraph();
    new InlineTypesetter(paragraph, address, style).visit(nodes);
    return paragraph;
  }

  private Paragraph paragraph() {
    return new Paragraph(resources.fonts(), file);
  }

  private List<Strip> block(Markup block, float x, float width, Style style) {
    return switch (block.kind()) {
      case HEADING ->
          Strip.keepTogether(inline(block.children(), Style.HEADING.sized(8.8f)).lines(x, width));
      case BULLET_LIST, NUMBERED_LIST -> list(block, x, width, style);
      case DEFINITION_LIST -> definitions(block, x, width, style);
      case TABLE -> new TableTypesetter(this, block, style).set(x, width);
      case QUOTE, CAUTION -> aside(block, x, width, style);
      case MATH_BLOCK -> equation(block, x, width, style);
      case CODE_BLOCK -> new CodeTypesetter(resources, paragraph()).block(block, x, width);
      case IMAGE -> image(block, x, width, style);
      case RULE -> List.of(new Strip(8).add(new Mark.Box(x, 4, width, 0.5f, Style.RULE)));
      case DETAILS, TAB -> titled((Markup.Titled) block, x, width, style);
      default -> words(block, x, width, style);
    };
  }

  /**
   * An equation that is too wide is made smaller, and one that cannot be drawn is shown as typed.
   */
  private List<Strip> equation(Markup block, float x, float width, Style style) {
    for (float scale : new float[] {1.1f, 0.9f, 0.7f}) {
      Paragraph equation = paragraph().aligned(0.5f);
      if (!new EquationTypesetter(equation, style.sized(style.size() * scale), true)
          .add(block.text())) {
        break;
      }
      if (equation.width() <= width || (scale < 0.8f && equation.widestLetter() <= width)) {
        return equation.lines(x, width);
      }
    }
    return new CodeTypesetter(resources, paragraph()).block(block, x, width);
  }

  /** Typesets a paragraph, and then the images in it. */
  private List<Strip> words(Markup block, float x, float width, Style style) {
    List<Strip> strips = new ArrayList<>(inline(List.of(block), style).lines(x, width));
    new MarkupVisitor() {
      @Override
      public void inlineImage(Markup node) {
        float wanted = node.width().isEmpty() ? width : points(node.width(), width);
        resources
            .images()
            .set(node.target(), x, Math.min(width, wanted), resources.paper().textHeight() * 0.7f)
            .ifPresentOrElse(
                strips::add,
                () ->
                    strips.addAll(
                        BlockTypesetter.this.paragraph().add(node.text(), style).lines(x, width)));
      }
    }.visit(block.children());
    return strips;
  }

  private static float points(String width, float column) {
    int number = Integer.parseInt(width.replace("%", ""));
    return number * (width.endsWith("%") ? column / 100 : EmbeddedImages.SCALE);
  }

  private List<Strip> list(Markup list, float x, float width, Style style) {
    boolean numbered = list.kind() == Markup.Kind.NUMBERED_LIST;
    int number = ((Markup.ItemList) list).start();
    float wanted =
        numbered ? 12 + 6f * Integer.toString(number + list.children().size() - 1).length() : 14;
    float indent = width - wanted < NARROWEST ? 0 : wanted;
    List<Strip> strips = new ArrayList<>();
    for (Markup item : list.children()) {
      if (!strips.isEmpty()) {
        strips.add(Strip.gap(2));
      }
      Paragraph marker =
          resources
              .paragraph()
              .add(numbered ? number++ + "." : "\u2022", style.colored(Style.MUTED));
      float left = style.leftOf(0, indent - 5, x, width);
      List<Strip> markers =
          indent == 0
              ? List.of()
              : List.of(marker.line(left, indent - 5, style.isRightToLeft() ? 0 : 1));
      strips.addAll(
          Strip.sideBySide(List.of(markers, indented(item.children(), indent, x, width, style))));
    }
    return strips;
  }

  /** Terms stand in a column beside their descriptions; one that is too long, above its own. */
  private List<Strip> definitions(Markup list, float x, float width, Style style) {
    List<Paragraph> terms = new ArrayList<>();
    float column = Math.min(48, width / 5);
    List<Markup.Definition> definitions =
        list.children().stream().map(BlockTypesetter::asDefinition).toList();
    for (Markup.Definition definition : definitions) {
      Paragraph term = inline(definition.term().children(), style.asCode());
      definition
          .topic()
          .filter(entry -> entry.page().address().equals(address))
          .ifPresent(entry -> term.place(Chapter.place(entry)));
      terms.add(term);
      if (term.width() + 12 <= width * 0.42f) {
        column = Math.max(column, term.width() + 12);
      }
    }
    float indent = width < 2 * NARROWEST ? 0 : 8;
    List<Strip> strips = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      List<Markup> parts = definitions.get(i).blocks();
      List<Strip> term =
          terms.get(i).lines(style.leftOf(indent, width - indent, x, width), width - indent);
      List<Strip> description = indented(parts, indent + column, x, width, style);
      if (i > 0) {
        strips.add(Strip.gap(2));
      }
      if (terms.get(i).width() + 11 <= column) {
        strips.addAll(Strip.sideBySide(List.of(term, description)));
      } else {
        strips.addAll(description.isEmpty() ? term : Strip.keepTogether(term));
        strips.addAll(description);
      }
    }
    return strips;
  }

  private static Markup.Definition asDefinition(Markup item) {
    return (Markup.Definition)
        (item instanceof Markup.Definition
            ? item
            : Markup.of(Markup.Kind.DEFINITION, item.children()));
  }

  /** Typesets a tab or a folded block, opened. A bar in the margin shows where it ends. */
  private List<Strip> titled(Markup.Titled block, float x, float width, Style style) {
    List<Strip> strips =
        new ArrayList<>(
            Strip.keepTogether(
                inline(block.title(), style.with(Style.BOLD).colored(Style.ACCENT))
                    .lines(x, width)));
    strips.addAll(Strip.keepTogether(List.of(Strip.gap(2))));
    strips.addAll(
        width < NARROWEST
            ? set(block.blocks(), x, width, style)
            : barred(block.blocks(), Style.RULE, x, width, style));
    return strips;
  }

  private List<Strip> aside(Markup aside, float x, float width, Style style) {
    Markup.Kind only =
        aside.children().size() == 1 ? aside.children().get(0).kind() : Markup.Kind.PARAGRAPH;
    // Javadoc quotes code and tables only to indent them.
    boolean setOffAlready =
        aside.kind() == Markup.Kind.QUOTE
            && (only == Markup.Kind.CODE_BLOCK || only == Markup.Kind.TABLE);
    if (setOffAlready || width < NARROWEST) {
      return set(aside.children(), x, width, style);
    }
    int color = aside.kind() == Markup.Kind.CAUTION ? Style.WARNING : Style.RULE;
    return barred(aside.children(), color, x, width, style);
  }

  private List<Strip> barred(List<Markup> blocks, int color, float x, float width, Style style) {
    List<Strip> strips = indented(blocks, 10, x, width, style);
    float left = style.leftOf(0, BAR_WIDTH, x, width);
    for (Strip strip : strips) {
      strip.behind(new Mark.Box(left, 0, BAR_WIDTH, strip.height() + Strip.OVERLAP, color));
    }
    return strips;
  }

  private List<Strip> image(Markup image, float x, float width, Style style) {
    String name = image.target().substring(image.target().lastIndexOf('/') + 1);
    if (VIDEOS.contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT))) {
      String note = "Video: " + (image.text().isEmpty() ? name : image.text());
      return paragraph().add(note, style.with(Style.ITALIC).colored(Style.MUTED)).lines(x, width);
    }
    List<Strip> strips = new ArrayList<>();
    List<Strip> caption =
        paragraph().add(image.text(), style.sized(8).colored(Style.MUTED)).lines(x, width);
    resources
        .images()
        .set(image.target(), x, width, resources.paper().textHeight() * 0.7f)
        .ifPresent(picture -> strips.add(caption.isEmpty() ? picture : picture.keepWithNext()));
    strips.addAll(caption);
    return strips;
  }
}
