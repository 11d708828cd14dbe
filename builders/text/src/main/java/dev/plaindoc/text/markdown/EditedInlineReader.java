package dev.plaindoc.text.markdown;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.text.pages.GeneratedMarkup;
import dev.plaindoc.text.pages.InlineStack;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;

/**
 * Reads inline Markdown back. It does not recurse, since edited text may be nested to any depth.
 */
final class EditedInlineReader {
  private final InlineStack stack = new InlineStack();
  private boolean afterEquation;

  private EditedInlineReader() {}

  static List<Markup> read(Node parent) {
    EditedInlineReader reader = new EditedInlineReader();
    Deque<Node> parents = new ArrayDeque<>();
    Node node = parent.getFirstChild();
    while (node != null || !parents.isEmpty()) {
      if (node == null) {
        Node finished = parents.pop();
        kindOf(finished).ifPresent(reader.stack::close);
        node = finished.getNext();
      } else {
        reader.enter(node);
        parents.push(node);
        node = node instanceof Image ? null : node.getFirstChild();
      }
    }
    return reader.stack.finish();
  }

  private static Optional<Kind> kindOf(Node node) {
    if (node instanceof Link link) {
      String to = link.getDestination();
      boolean toPage = to.startsWith("#") || to.endsWith(".md") || to.contains(".md#");
      return Optional.of(
          to.startsWith("mailto:")
              ? Kind.EMAIL
              : to.contains(":") ? Kind.URL : toPage ? Kind.LINK : Kind.IMAGE_LINK);
    }
    return Optional.ofNullable(
        node instanceof StrongEmphasis ? Kind.BOLD : node instanceof Emphasis ? Kind.ITALIC : null);
  }

  private void enter(Node node) {
    StringBuilder text = stack.text();
    if (node instanceof Text words) {
      text.append(words.getLiteral(), afterEquation ? 1 : 0, words.getLiteral().length());
      afterEquation = false;
    } else if (node instanceof Code code) {
      code(code, text);
    } else if (node instanceof SoftLineBreak
        || (node instanceof Block && node.getPrevious() != null)) {
      text.append(' ');
    } else if (node instanceof HardLineBreak) {
      stack.add(Markup.of(Kind.LINE_BREAK, List.of()));
    } else if (node instanceof HtmlInline html && !stack.tag(html.getLiteral())) {
      text.append(html.getLiteral());
    } else if (node instanceof Image image) {
      String caption = image.getFirstChild() instanceof Text words ? words.getLiteral() : "";
      stack.add(Markup.of(Kind.IMAGE, caption, image.getDestination(), List.of()));
    } else if (node instanceof Link link && link.getDestination().contains(":")) {
      stack.openUrl(link.getDestination());
    } else {
      kindOf(node)
          .ifPresent(
              kind ->
                  stack.open(kind, kind == Kind.IMAGE_LINK ? ((Link) node).getDestination() : ""));
    }
  }

  /** GitHub writes an equation as code between dollar signs. */
  private void code(Code code, StringBuilder text) {
    afterEquation =
        !text.isEmpty()
            && text.charAt(text.length() - 1) == '$'
            && code.getNext() instanceof Text next
            && next.getLiteral().startsWith("$");
    if (afterEquation) {
      text.setLength(text.length() - 1);
      stack.add(Markup.of(Kind.MATH, code.getLiteral(), "", List.of()));
    } else {
      stack.add(GeneratedMarkup.of(Kind.CODE, Markup.ofText(code.getLiteral())));
    }
  }
}
