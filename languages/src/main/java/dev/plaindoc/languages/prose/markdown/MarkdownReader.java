package dev.plaindoc.languages.prose.markdown;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.html.HtmlReader;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.LinkProcessor;
import org.jspecify.annotations.Nullable;

/**
 * Turns CommonMark with GitHub's extensions into markup. HTML in it goes through the allow-list.
 */
public final class MarkdownReader {
  /** Starts the address of a link whose target is a name. */
  public static final String REFERENCE_SCHEME = "ref:";

  private final BodyBuilder body;
  private final Footnotes footnotes;
  private final Extension extension;
  private final int firstLine;
  private final boolean inComment;
  private int line;

  /**
   * Prepares to read into a body. Outside a comment, a relative link is a URL node with the address
   * as it was written.
   *
   * @param footnotes those of the whole text, of which this may be a nested part
   */
  public MarkdownReader(
      BodyBuilder body,
      int firstLine,
      boolean inComment,
      Footnotes footnotes,
      Extension extension) {
    this.body = body;
    this.firstLine = firstLine;
    this.inComment = inComment;
    this.footnotes = footnotes;
    this.extension = extension;
    this.line = firstLine;
  }

  /** Gives meaning to more nodes, or another to some. */
  public interface Extension {
    /** Returns whether it has dealt with a node and all that is in it. */
    boolean read(Node node, int line);
  }

  /** Returns a parser's builder for pages, where a name in square brackets may be a link. */
  public static Parser.Builder builder(LinkProcessor first, boolean shortcuts) {
    return MarkdownParsers.builder()
        .linkProcessor(first)
        .linkProcessor(new MarkdownParsers.BracketLinks(shortcuts));
  }

  /**
   * Reads a part of a comment, where inline tags work too.
   *
   * @param bracketLinks whether a name in square brackets is a link to code
   */
  public static List<Markup> comment(String text, int firstLine, boolean bracketLinks) {
    List<Markup> plain = PlainParagraphs.read(text, firstLine);
    return plain != null
        ? plain
        : parsed(text, firstLine, MarkdownParsers.forComments(bracketLinks));
  }

  /** Reads a text that has no links to code. A relative link is a URL node. */
  public static List<Markup> plain(String text) {
    return new MarkdownReader(new BodyBuilder(), 1, false, new Footnotes(1), (node, line) -> false)
        .read(MarkdownParsers.builder().build().parse(text));
  }

  /** Reads a part of a comment with a parser. */
  static List<Markup> parsed(String text, int firstLine, Parser parser) {
    return new MarkdownReader(
            new BodyBuilder(), firstLine, true, new Footnotes(firstLine), (node, line) -> false)
        .read(parser.parse(text));
  }

  /** Returns the blocks of a whole text, with its footnotes. */
  public List<Markup> read(Node document) {
    footnotes.takeFrom(document);
    walk(document);
    footnotes.write(body, this::walk);
    return body.finish();
  }

  /** Reads what is in a node. It walks without recursion, since the nesting is the author's. */
  public void walk(Node document) {
    List<@Nullable OpenNode> frames = new ArrayList<>();
    Node node = document.getFirstChild();
    while (node != null) {
      List<SourceSpan> spans = node.getSourceSpans();
      line = spans.isEmpty() ? line : firstLine + spans.get(0).getLineIndex();
      body.at(line);
      boolean taken = extension.read(node, line);
      OpenNode frame = taken ? null : enter(node);
      if (!taken && node.getFirstChild() != null && !(node instanceof Image)) {
        frames.add(frame);
        node = node.getFirstChild();
        continue;
      }
      body.close(frame);
      while (node.getNext() == null && !frames.isEmpty()) {
        node = node.getParent();
        body.close(frames.remove(frames.size() - 1));
        if (node instanceof Paragraph) {
          body.endText();
        }
      }
      node = node.getNext();
    }
  }

  private @Nullable OpenNode enter(Node node) {
    if (node instanceof org.commonmark.node.Text text) {
      body.text(text.getLiteral());
    } else if (node instanceof SoftLineBreak) {
      body.text("\n");
      line++;
    } else if (node instanceof HardLineBreak) {
      body.add(Markup.of(Kind.LINE_BREAK, List.of()));
      line++;
    } else if (node instanceof VerbatimSpans.MarkupNode found) {
      body.add(
          found.markup.kind() == Kind.MATH ? found.markup : found.markup.withLines(line, line));
    } else if (node instanceof FencedCodeBlock code && "math".equals(code.getInfo())) {
      body.add(MarkupNodes.equation(code.getLiteral()).withLines(line, line));
    } else if (node instanceof Code code) {
      body.add(MarkupNodes.of(Kind.CODE, code.getLiteral()));
    } else if (node instanceof HtmlInline html) {
      new HtmlReader(new NumberedText(html.getLiteral(), line), body).readAll();
    } else if (node instanceof HtmlBlock html) {
      new HtmlReader(new NumberedText(html.getLiteral(), line), body).readAll();
      body.text(body.isVerbatim() ? "\n" : "");
      body.endText();
    } else if (node instanceof FencedCodeBlock code) {
      String info = requireNonNullElse(code.getInfo(), "");
      body.text(info, code.getLiteral().isBlank() ? 0 : TextScans.wordEnd(info, 0), info.length());
      body.add(CodeBlocks.of(TextScans.lines(code.getLiteral()), language(info), line + 1));
    } else if (node instanceof IndentedCodeBlock code) {
      body.add(CodeBlocks.of(TextScans.lines(code.getLiteral()), language(""), line));
    } else if (node instanceof Image image) {
      References.image(image.getDestination(), caption(image), "", body);
    } else if (node instanceof ThematicBreak) {
      body.add(Markup.of(Kind.RULE, List.of()).withLines(line, line));
    } else if (node instanceof TaskListItemMarker task) {
      body.text(task.isChecked() ? "\u2611 " : "\u2610 ");
    } else if (node instanceof FootnoteReference reference) {
      body.add(footnotes.mark(reference.getLabel()));
    } else {
      return open(node);
    }
    return null;
  }

  private @Nullable OpenNode open(Node node) {
    if (node instanceof Link link) {
      String typed = inComment ? "" : requireNonNullElse(link.getTitle(), "");
      OpenNode opened = openLink(link.getDestination(), typed, inComment, body);
      // A link with no words shows its target, which may later give way to a title.
      body.text(
          link.getFirstChild() == null && !inComment
              ? link.getDestination().replaceFirst("^#|^project:#?", "")
              : "");
      return opened;
    }
    if (node instanceof Heading heading) {
      return body.open(Kind.HEADING, "", Integer.toString(heading.getLevel()), "");
    }
    if (node instanceof OrderedList list) {
      int start = requireNonNullElse(list.getMarkerStartNumber(), 1);
      return body.open(Kind.NUMBERED_LIST, "", start == 1 ? "" : Integer.toString(start), "");
    }
    if (node instanceof BlockQuote quote) {
      return Alerts.open(quote, body);
    }
    Kind kind = kind(node);
    OpenNode frame = kind == null ? null : body.open(kind, "");
    if (frame != null && node instanceof TableCell cell && cell.getAlignment() != null) {
      frame.align(cell.getAlignment().name());
    }
    return frame;
  }

  private static @Nullable Kind kind(Node node) {
    if (node instanceof Emphasis || node instanceof StrongEmphasis) {
      return node instanceof Emphasis ? Kind.ITALIC : Kind.BOLD;
    }
    if (node instanceof BulletList || node instanceof ListItem) {
      return node instanceof BulletList ? Kind.BULLET_LIST : Kind.ITEM;
    }
    if (node instanceof TableBlock || node instanceof TableRow) {
      return node instanceof TableBlock ? Kind.TABLE : Kind.ROW;
    }
    if (node instanceof TableCell cell) {
      return cell.isHeader() ? Kind.HEADER_CELL : Kind.CELL;
    }
    return node instanceof Strikethrough ? Kind.STRIKETHROUGH : null;
  }

  /** Opens a link. In a guide, a bracketed name with no target stays as it was typed. */
  static @Nullable OpenNode openLink(
      String address, String typed, boolean inComment, BodyBuilder body) {
    if (inComment
        && !References.isAbsolute(address)
        && !address.contains(".html")
        && address.contains("::")
        && References.isName(address)) {
      return body.open(Kind.LINK, "", "", References.target(address));
    }
    if (inComment && address.startsWith(REFERENCE_SCHEME)) {
      return body.open(
          Kind.LINK,
          "",
          "",
          References.target(References.label(address.substring(REFERENCE_SCHEME.length()))));
    }
    if (address.startsWith(MarkdownParsers.CODE_SCHEME)) {
      return body.open(
          Kind.LINK, "", typed, address.substring(MarkdownParsers.CODE_SCHEME.length()));
    }
    if (!inComment && address.startsWith("project:")) {
      return body.open(Kind.URL, "", "", address.substring("project:".length()));
    }
    return inComment || address.isEmpty() || References.isAbsolute(address)
        ? References.open(address, "", body)
        : body.open(Kind.URL, "", "", address);
  }

  private String language(String info) {
    String name = info.substring(0, TextScans.wordEnd(info.replace(',', ' '), 0));
    if (name.isEmpty()) {
      return inComment ? CodeBlocks.OWN_LANGUAGE : "";
    }
    return name.equals("text") ? "" : name;
  }

  private static String caption(Image image) {
    StringBuilder words = new StringBuilder();
    Node node = image.getFirstChild();
    while (node != null) {
      if (node instanceof org.commonmark.node.Text text) {
        words.append(text.getLiteral());
      } else if (node instanceof Code code) {
        words.append(code.getLiteral());
      } else if (node instanceof SoftLineBreak) {
        words.append(' ');
      }
      Node next = node.getFirstChild();
      for (Node up = node; next == null && !up.equals(image); up = up.getParent()) {
        next = up.getNext();
      }
      node = next;
    }
    return words.toString();
  }
}
