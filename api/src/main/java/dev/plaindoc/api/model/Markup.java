package dev.plaindoc.api.model;

import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A node of a comment's text, whichever dialect it was written in. Immutable.
 *
 * <p>Prose is a list of blocks, and {@link Kind#isInline} tells them from the words in them. Most
 * nodes only wrap their {@link #children}: a paragraph, a style, a list item, a quotation. Every
 * node that holds more than that has one of the nested types, whose methods name its parts:
 *
 * <pre>{@code
 * if (node instanceof Markup.Heading heading) {
 *   title(heading.level(), heading.children());
 * } else if (node instanceof Markup.Verbatim code) {
 *   listing(code.language(), code.text());
 * }
 * }</pre>
 *
 * <p>Plain words are {@link Kind#TEXT}, which a builder escapes for its format. A {@link
 * MarkupVisitor} walks the nodes. A node equals only itself.
 */
public sealed class Markup {
  /** What a node is. More may be added; an unknown one is shown by showing its children. */
  public enum Kind {
    /** A block of inline nodes. */
    PARAGRAPH,
    /**
     * A block of inline nodes that names what follows. The text is empty, or a level from 1 to 6.
     */
    HEADING,
    /** A block of {@link #ITEM}s. */
    BULLET_LIST,
    /** A block of {@link #ITEM}s. The text is the first number, or empty for 1. */
    NUMBERED_LIST,
    /** The blocks of one list item. */
    ITEM,
    /** A block of {@link #DEFINITION}s. */
    DEFINITION_LIST,
    /**
     * A {@link #TERM} and then blocks. In a list topic or an enum, the target is the name that it
     * defines and, once resolved, the topic is that entry.
     */
    DEFINITION,
    /** The inline nodes that a definition describes. */
    TERM,
    /** A block of {@link #ROW}s. */
    TABLE,
    /** {@link #HEADER_CELL}s and {@link #CELL}s. */
    ROW,
    /** The blocks of a cell. The text is empty, or columns and rows spanned, as {@code 2x1}. */
    HEADER_CELL,
    /** The blocks of a cell. The text is empty, or columns and rows spanned, as {@code 2x1}. */
    CELL,
    /** Blocks that are set off as a quotation. */
    QUOTE,
    /** Blocks that the reader must not miss. */
    CAUTION,
    /** A block of text with its line breaks. The target is the language, see {@link #language}. */
    CODE_BLOCK,
    /**
     * A block that shows a picture or video. The text is its caption; the target is where it is.
     */
    IMAGE,
    /** An equation set on its own. The text is TeX. */
    MATH_BLOCK,
    /**
     * Stands for the code of the symbol, file or {@code file#region} in the target. Gone once
     * resolved.
     */
    SNIPPET,
    /** A horizontal line between blocks. */
    RULE,
    /** A collapsible block. The first child is the paragraph that is always shown. */
    DETAILS,
    /**
     * One of several alternatives, which stand next to each other. The first child is the paragraph
     * of its title.
     */
    TAB,
    /** Plain text. */
    TEXT,
    /** Inline nodes in bold. */
    BOLD,
    /** Inline nodes in italics. */
    ITALIC,
    /** Underlined inline nodes. */
    UNDERLINE,
    /** Lowered inline nodes. */
    SUBSCRIPT,
    /** Raised inline nodes. */
    SUPERSCRIPT,
    /** Inline nodes that are code. */
    CODE,
    /** Inline nodes that tag a parameter, such as "out" or "optional". */
    LABEL,
    /** An equation in a sentence. The text is TeX. */
    MATH,
    /** A line break in a paragraph. */
    LINE_BREAK,
    /**
     * A link to a topic, labelled by its children. Before resolving, the target is the reference
     * and the text, unless empty, is what to show in place of the label if nothing is found.
     * Afterwards every link has a {@link #topic}.
     */
    LINK,
    /** A link to the address in the target, labelled by its children; see {@link #isSafeUrl}. */
    URL,
    /** A link to the e-mail address in the target, labelled by its children. */
    EMAIL,
    /** A labelled link to a file that is copied to the output: an {@link #IMAGE}, or any other. */
    IMAGE_LINK,
    /** Stands for the text of the overridden member, or of the target. Gone once resolved. */
    INHERITED,
    /** Inline nodes that are struck out. */
    STRIKETHROUGH,
    /** A picture in a sentence or a link. The text describes it; the target is where it is. */
    INLINE_IMAGE,
    /** An invisible place that links can lead to by its {@link #anchor}. */
    ANCHOR,
    /**
     * A link to a page that holds no topics, labelled by its children. The target is {@code index}
     * for the home page, or else the address of a {@link Listing}. A format without that page shows
     * the children.
     */
    PAGE_LINK;

    /** Returns whether such a node stands in a line of text; the others are blocks. */
    public boolean isInline() {
      return compareTo(TEXT) >= 0;
    }
  }

  /** The horizontal alignment of a table cell. */
  public enum Alignment {
    /** Wherever the format puts it. */
    NONE,
    /** At the left. */
    LEFT,
    /** In the middle. */
    CENTER,
    /** At the right. */
    RIGHT
  }

  /** A {@link Kind#HEADING}. Its children are its words. */
  public static final class Heading extends Markup {
    private Heading(Markup parts) {
      super(parts);
    }

    /** Returns the level from 1 to 6 that the author chose, or 0 if the builder is to choose. */
    public int level() {
      return text().length() == 1 ? Math.max(0, "0123456".indexOf(text())) : 0;
    }
  }

  /**
   * A {@link Kind#BULLET_LIST} or {@link Kind#NUMBERED_LIST}. Each child is an item, which holds
   * blocks.
   */
  public static final class ItemList extends Markup {
    private ItemList(Markup parts) {
      super(parts);
    }

    /** Returns the number of the first item. */
    public int start() {
      return text().isEmpty() || !text().matches("\\d{1,6}") ? 1 : Integer.parseInt(text());
    }
  }

  /** A {@link Kind#DEFINITION}, which is a child of a {@link Kind#DEFINITION_LIST}. */
  public static final class Definition extends Markup {
    private Definition(Markup parts) {
      super(parts);
    }

    /** Returns the node whose children are the words that it defines. */
    public Markup term() {
      return hasTerm() ? children().get(0) : of(Kind.TERM, List.of());
    }

    /** Returns what explains the term. */
    public List<Markup> blocks() {
      return children().subList(hasTerm() ? 1 : 0, children().size());
    }

    private boolean hasTerm() {
      return !children().isEmpty() && children().get(0).kind() == Kind.TERM;
    }
  }

  /**
   * A {@link Kind#CELL} or {@link Kind#HEADER_CELL}, in a row of a table. It holds blocks, and has
   * a {@link #columnSpan}, a {@link #rowSpan} and an {@link #alignment}.
   */
  public static final class Cell extends Markup {
    private Cell(Markup parts) {
      super(parts);
    }

    /** Returns whether it heads a row or a column. */
    public boolean isHeader() {
      return kind() == Kind.HEADER_CELL;
    }
  }

  /** Blocks that a reader opens by their title: {@link Kind#DETAILS} or a {@link Kind#TAB}. */
  public static final class Titled extends Markup {
    private Titled(Markup parts) {
      super(parts);
    }

    /** Returns the inline nodes that are always shown. */
    public List<Markup> title() {
      return children().isEmpty() ? List.of() : children().get(0).children();
    }

    /** Returns the blocks behind the title. */
    public List<Markup> blocks() {
      return children().subList(Math.min(1, children().size()), children().size());
    }
  }

  /**
   * A {@link Kind#CODE_BLOCK}, {@link Kind#MATH_BLOCK} or {@link Kind#MATH}. It has no children:
   * its {@link #text} is code in a {@link #language}, or TeX for {@link
   * dev.plaindoc.api.math.TexParser}.
   */
  public static final class Verbatim extends Markup {
    private Verbatim(Markup parts) {
      super(parts);
    }
  }

  /** An {@link Kind#IMAGE} or {@link Kind#INLINE_IMAGE}, which may have a {@link #width}. */
  public static final class Picture extends Markup {
    private Picture(Markup parts) {
      super(parts);
    }

    /** Returns the words that describe it, or an empty string. */
    public String caption() {
      return text();
    }

    /** Returns its URL, or its address in the output; see {@link Documentation#image}. */
    public String address() {
      return target();
    }
  }

  /**
   * A link, labelled by its children. A {@link Kind#LINK} leads to a {@link #topic}, and perhaps to
   * an {@link #anchor} on its page. A {@link Kind#URL}, {@link Kind#EMAIL}, {@link Kind#IMAGE_LINK}
   * or {@link Kind#PAGE_LINK} leads to its {@link #target}.
   */
  public static final class Link extends Markup {
    private Link(Markup parts) {
      super(parts);
    }
  }

  /** The fields that few nodes use. The other nodes share one instance, and so stay small. */
  private record Extras(String anchor, Alignment alignment, String width, String origin) {
    static final Extras NONE = new Extras("", Alignment.NONE, "", "");
  }

  private static final Set<String> SAFE_SCHEMES =
      Set.of("http https ftp ftps sftp file mailto news irc ircs tel ssh git svn".split(" "));
  private static final int WIDEST_SPAN = 1000;

  private final Kind kind;
  private final String text;
  private final String target;
  private final List<Markup> children;
  private final @Nullable ResolvedTopic topic;
  private final int line;
  private final int lastLine;
  private final int column;
  private final Extras extras;

  private Markup(
      Kind kind,
      String text,
      String target,
      List<Markup> children,
      @Nullable ResolvedTopic topic,
      int line,
      int lastLine,
      int column,
      Extras extras) {
    this.extras = extras;
    this.kind = kind;
    this.text = text;
    this.target = target;
    this.children = children;
    this.topic = topic;
    this.line = line;
    this.lastLine = lastLine;
    this.column = column;
  }

  private Markup(Markup parts) {
    this(
        parts.kind,
        parts.text,
        parts.target,
        parts.children,
        parts.topic,
        parts.line,
        parts.lastLine,
        parts.column,
        parts.extras);
  }

  private static Markup make(
      Kind kind,
      String text,
      String target,
      List<Markup> children,
      @Nullable ResolvedTopic topic,
      int line,
      int lastLine,
      int column,
      Extras extras) {
    Markup node = new Markup(kind, text, target, children, topic, line, lastLine, column, extras);
    return switch (kind) {
      case HEADING -> new Heading(node);
      case BULLET_LIST, NUMBERED_LIST -> new ItemList(node);
      case DEFINITION -> new Definition(node);
      case CELL, HEADER_CELL -> new Cell(node);
      case DETAILS, TAB -> new Titled(node);
      case CODE_BLOCK, MATH_BLOCK, MATH -> new Verbatim(node);
      case IMAGE, INLINE_IMAGE -> new Picture(node);
      case LINK, URL, EMAIL, IMAGE_LINK, PAGE_LINK -> new Link(node);
      default -> node;
    };
  }

  /** Returns a node with every part given. */
  public static Markup of(Kind kind, String text, String target, List<Markup> children) {
    return make(kind, text, target, List.copyOf(children), null, 0, 0, 0, Extras.NONE);
  }

  /** Returns a node that only holds others. */
  public static Markup of(Kind kind, List<Markup> children) {
    return of(kind, "", "", children);
  }

  /** Returns a node of plain text. */
  public static Markup ofText(String text) {
    return new Markup(Kind.TEXT, text, "", List.of(), null, 0, 0, 0, Extras.NONE);
  }

  /** Returns the words of the nodes without formatting, with a space between blocks. */
  public static String plainText(List<Markup> nodes) {
    return PlainText.of(nodes);
  }

  /** Returns what the node is. */
  public Kind kind() {
    return kind;
  }

  /** Returns the node's own text, or an empty string. */
  public String text() {
    return text;
  }

  /**
   * Returns what the node refers to, or an empty string. A resolved image's target is its address
   * in the output, such as {@code files/img/logo.png}; see {@link Documentation#image}. That of an
   * image on the web is its URL.
   */
  public String target() {
    return target;
  }

  /**
   * Returns the language of a code block, or an empty string for a block that is not to be
   * highlighted. Before resolving, {@code code} stands for the file's own language, and {@code >}
   * for lines that were marked one by one.
   */
  public String language() {
    return kind == Kind.CODE_BLOCK ? target : "";
  }

  /** Returns whether a URL has a scheme that cannot run a script. A builder links to no other. */
  public static boolean isSafeUrl(String url) {
    int colon = url.indexOf(':');
    return colon > 0 && SAFE_SCHEMES.contains(url.substring(0, colon).toLowerCase(Locale.ROOT));
  }

  /** Returns how many columns a cell spans, from 1 to 1000. */
  public int columnSpan() {
    return span(0, text.indexOf('x'));
  }

  /** Returns how many rows a cell spans, from 1 to 1000. */
  public int rowSpan() {
    return span(text.indexOf('x') + 1, text.length());
  }

  private int span(int start, int end) {
    if ((kind != Kind.CELL && kind != Kind.HEADER_CELL) || text.indexOf('x') < 0) {
      return 1;
    }
    try {
      return Math.max(1, Math.min(WIDEST_SPAN, Integer.parseInt(text, start, end, 10)));
    } catch (NumberFormatException notANumber) {
      return 1;
    }
  }

  /** Returns the nodes inside this one. */
  public List<Markup> children() {
    return children;
  }

  /** Returns the topic that a resolved link leads to, or that a resolved definition defines. */
  public Optional<ResolvedTopic> topic() {
    return Optional.ofNullable(topic);
  }

  /**
   * Returns the name of an {@link Kind#ANCHOR}, or the place on its page that a resolved link leads
   * to. It is empty for a link that leads to the top of its topic or page.
   */
  public String anchor() {
    return extras.anchor;
  }

  /** Returns the alignment of a table cell. */
  public Alignment alignment() {
    return extras.alignment;
  }

  /**
   * Returns the width of a picture, as {@code 200} for pixels or {@code 50%}; or an empty string.
   */
  public String width() {
    return extras.width;
  }

  /**
   * Returns the path of the included file that the node stands in, from the source's folder; or an
   * empty string. Its lines are then those of the include.
   */
  public String origin() {
    return extras.origin;
  }

  /** Returns the first source line of a block or a link, counted from 1, or 0 when it has none. */
  public int line() {
    return line;
  }

  /** Returns the last source line of a block, or 0 when it has none. */
  public int lastLine() {
    return lastLine;
  }

  /**
   * Returns where in its line a link names its target, counted in {@code char}s from 1, or 0 when
   * that is not known.
   */
  public int column() {
    return column;
  }

  /** Returns this link with its place in the source. */
  public Markup withPosition(int line, int column) {
    return make(kind, text, target, children, topic, line, line, column, extras);
  }

  /** Returns this node with its source lines. */
  public Markup withLines(int line, int lastLine) {
    return make(kind, text, target, children, topic, line, lastLine, column, extras);
  }

  /** Returns this node with other children. */
  public Markup withChildren(List<Markup> children) {
    return make(kind, text, target, List.copyOf(children), topic, line, lastLine, column, extras);
  }

  /** Returns this node with its topic. */
  public Markup withTopic(ResolvedTopic topic) {
    return make(kind, text, target, children, topic, line, lastLine, column, extras);
  }

  /** Returns this node with another target. */
  public Markup withTarget(String target) {
    return make(kind, text, target, children, topic, line, lastLine, column, extras);
  }

  /** Returns this node with an anchor. */
  public Markup withAnchor(String anchor) {
    return with(new Extras(anchor, extras.alignment, extras.width, extras.origin));
  }

  /** Returns this cell with an alignment. */
  public Markup withAlignment(Alignment alignment) {
    return with(new Extras(extras.anchor, alignment, extras.width, extras.origin));
  }

  /** Returns this picture with a width. One that is not in pixels or per cent counts as none. */
  public Markup withWidth(String width) {
    String valid = width.matches("[1-9]\\d{0,3}%?") ? width : "";
    return with(new Extras(extras.anchor, extras.alignment, valid, extras.origin));
  }

  /** Returns this node as part of an included file, unless it has an {@link #origin}. */
  public Markup withOrigin(String path) {
    if (kind == Kind.TEXT || path.isEmpty() || !extras.origin.isEmpty()) {
      return this;
    }
    return with(new Extras(extras.anchor, extras.alignment, extras.width, path))
        .withChildren(children.stream().map(child -> child.withOrigin(path)).toList());
  }

  private Markup with(Extras other) {
    return make(kind, text, target, children, topic, line, lastLine, column, other);
  }

  /** Calls the visitor's method for this kind of node. */
  public void accept(MarkupVisitor visitor) {
    switch (kind) {
      case PARAGRAPH -> visitor.paragraph(this);
      case HEADING -> visitor.heading(this);
      case BULLET_LIST, NUMBERED_LIST -> visitor.list(this);
      case ITEM -> visitor.item(this);
      case DEFINITION_LIST -> visitor.definitionList(this);
      case DEFINITION -> visitor.definition(this);
      case TERM -> visitor.term(this);
      case TABLE -> visitor.table(this);
      case ROW -> visitor.row(this);
      case HEADER_CELL, CELL -> visitor.cell(this);
      case QUOTE, CAUTION -> visitor.aside(this);
      case CODE_BLOCK -> visitor.codeBlock(this);
      case IMAGE -> visitor.image(this);
      case TEXT -> visitor.text(text);
      case BOLD, ITALIC, UNDERLINE, SUBSCRIPT, SUPERSCRIPT, CODE, LABEL, STRIKETHROUGH ->
          visitor.styled(this);
      case LINE_BREAK -> visitor.lineBreak();
      case LINK -> visitor.link(this);
      case URL -> visitor.url(this);
      case EMAIL -> visitor.email(this);
      case IMAGE_LINK -> visitor.imageLink(this);
      case MATH, MATH_BLOCK -> visitor.math(this);
      case RULE -> visitor.rule();
      case DETAILS -> visitor.details(this);
      case TAB -> visitor.tab(this);
      case INLINE_IMAGE -> visitor.inlineImage(this);
      case ANCHOR -> visitor.anchor(this);
      case PAGE_LINK -> visitor.pageLink(this);
      case INHERITED, SNIPPET -> visitor.visit(children);
    }
  }

  /** Returns an outline for tests and debugging, such as {@code PARAGRAPH[a BOLD[b]]}. */
  @Override
  public String toString() {
    if (kind == Kind.TEXT) {
      return text;
    }
    StringBuilder outline = new StringBuilder(kind.name());
    if (!target.isEmpty()) {
      outline.append('(').append(target).append(')');
    }
    if (!extras.anchor.isEmpty() && kind.isInline()) {
      outline.append('#').append(extras.anchor);
    }
    outline.append('[').append(children.isEmpty() ? text : "");
    children.forEach(outline::append);
    return outline.append(']').toString();
  }
}
