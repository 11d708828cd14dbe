package dev.plaindoc.text.pages;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Builds inline nodes from marks that open and close, however badly a person nested them. */
public final class InlineStack {
  private static final int DEEPEST = 20;
  private static final Map<String, Kind> TAGS =
      Map.of(
          "b",
          Kind.BOLD,
          "i",
          Kind.ITALIC,
          "u",
          Kind.UNDERLINE,
          "ins",
          Kind.UNDERLINE,
          "s",
          Kind.STRIKETHROUGH,
          "sub",
          Kind.SUBSCRIPT,
          "sup",
          Kind.SUPERSCRIPT,
          "code",
          Kind.CODE);

  private record Open(Kind kind, String target, List<Markup> children) {}

  private final Deque<Open> stack = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();

  /** Starts with nothing open. */
  public InlineStack() {
    stack.push(new Open(Kind.PARAGRAPH, "", new ArrayList<>()));
  }

  /** Returns where plain text is added. */
  public StringBuilder text() {
    return text;
  }

  /** Adds a finished node. */
  public void add(Markup node) {
    flush();
    stack.element().children.add(node);
  }

  /** Opens a node. */
  public void open(Kind kind, String target) {
    if (stack.size() < DEEPEST) {
      flush();
      stack.push(new Open(kind, target, new ArrayList<>()));
    }
  }

  /** Opens a link to a URL or an e-mail address, and returns its kind. */
  public Kind openUrl(String url) {
    Kind kind = url.startsWith("mailto:") ? Kind.EMAIL : Kind.URL;
    open(kind, kind == Kind.EMAIL ? url.substring("mailto:".length()) : url);
    return kind;
  }

  /** Returns whether a node of a kind is open. */
  public boolean isOpen(Kind kind) {
    return stack.stream().anyMatch(open -> open.kind == kind);
  }

  /** Returns whether the node that was opened last is of a kind. */
  public boolean isInnermost(Kind kind) {
    return stack.element().kind == kind;
  }

  /** Closes the nearest node of a kind, if one is open, with all that is open inside it. */
  public void close(Kind kind) {
    boolean closed = !isOpen(kind);
    while (!closed) {
      closed = pop() == kind;
    }
  }

  /** Acts on an HTML tag that the builders write, and returns whether it is one. */
  public boolean tag(String tag) {
    boolean ends = tag.startsWith("</");
    String name = tag.substring(ends ? 2 : 1, tag.length() - 1);
    Kind kind = TAGS.get(name);
    if (kind != null && ends) {
      close(kind);
    } else if (kind != null) {
      open(kind, "");
    } else if (name.replace("/", "").strip().equals("br")) {
      add(Markup.of(Kind.LINE_BREAK, List.of()));
    } else {
      return name.startsWith("!--")
          || name.startsWith("a name=")
          || name.startsWith("span id=")
          || name.startsWith("img src=")
          || name.startsWith("li value=")
          || (ends && (name.equals("a") || name.equals("span") || name.equals("li")));
    }
    return true;
  }

  /** Closes what is still open, and returns the nodes. */
  public List<Markup> finish() {
    while (stack.size() > 1) {
      pop();
    }
    flush();
    return stack.element().children;
  }

  /** Returns a paragraph of inline nodes, or the image that is all they hold. */
  public static Markup block(List<Markup> inline) {
    return inline.size() == 1 && inline.get(0).kind() == Kind.IMAGE
        ? inline.get(0)
        : Markup.of(Kind.PARAGRAPH, inline);
  }

  private Kind pop() {
    flush();
    Open open = stack.pop();
    add(Markup.of(open.kind, "", open.target, open.children));
    return open.kind;
  }

  private void flush() {
    if (!text.isEmpty()) {
      stack.element().children.add(Markup.ofText(text.toString()));
      text.setLength(0);
    }
  }
}
