package dev.plaindoc.core.comment.dialect.body;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.comment.ConstantValues;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the nodes that several dialects need. */
public final class MarkupNodes {
  /** The language of a code block that is in the language of its file. */
  public static final String OWN_LANGUAGE = "code";

  private MarkupNodes() {}

  /** Returns a node that holds only a text. */
  public static Markup of(Kind kind, String text) {
    return Markup.of(kind, List.of(Markup.ofText(text)));
  }

  /** Returns a link to a topic, labelled as code. */
  public static Markup link(String target, String label) {
    return Markup.of(Kind.LINK, "", target, List.of(of(Kind.CODE, label)));
  }

  /**
   * Returns a word that is excluded from automatic linking. It is a constant-value marker that
   * never resolves, and so shows its fallback text.
   */
  public static Markup unlinked(String word) {
    return ConstantValues.marker("%", Markup.ofText(word));
  }

  /** Returns a place that links can lead to. */
  public static Markup anchor(String name) {
    return Markup.of(Kind.ANCHOR, List.of()).withAnchor(name);
  }

  /** Returns a link to an address. */
  public static Markup url(String address, String label) {
    return Markup.of(Kind.URL, "", address, List.of(Markup.ofText(label)));
  }

  /** Returns a code block without blank ends and shared indentation; null if nothing is left. */
  public static @Nullable Markup code(List<String> lines, String language, int firstLine) {
    int from = 0;
    int to = lines.size();
    while (from < to && lines.get(from).isBlank()) {
      from++;
    }
    while (to > from && lines.get(to - 1).isBlank()) {
      to--;
    }
    if (from == to) {
      return null;
    }
    String text = String.join("\n", TextScans.dedent(lines.subList(from, to)));
    return Markup.of(Kind.CODE_BLOCK, text, language, List.of())
        .withLines(firstLine + from, firstLine + to - 1);
  }

  /** Returns a block that takes its lines from the blocks in it, or else has just the one given. */
  public static Markup around(Kind kind, List<Markup> children, int line) {
    int last = children.isEmpty() ? line : children.get(children.size() - 1).lastLine();
    return Markup.of(kind, children).withLines(line, Math.max(line, last));
  }

  /** Returns blocks whose first paragraph starts with some inline nodes, each before a space. */
  public static List<Markup> prefixed(List<Markup> prefixes, List<Markup> blocks, int line) {
    if (prefixes.isEmpty()) {
      return blocks;
    }
    List<Markup> inline = new ArrayList<>();
    for (Markup prefix : prefixes) {
      inline.add(prefix);
      inline.add(Markup.ofText(" "));
    }
    List<Markup> result = new ArrayList<>(blocks);
    if (!blocks.isEmpty() && blocks.get(0).kind() == Kind.PARAGRAPH) {
      inline.addAll(blocks.get(0).children());
      result.set(0, blocks.get(0).withChildren(inline));
    } else {
      result.add(
          0, Markup.of(Kind.PARAGRAPH, inline.subList(0, inline.size() - 1)).withLines(line, line));
    }
    return result;
  }

  /** Returns a definition. */
  public static Markup definition(List<Markup> term, List<Markup> blocks, int line) {
    List<Markup> children = new ArrayList<>(blocks.size() + 1);
    children.add(Markup.of(Kind.TERM, term).withLines(line, line));
    children.addAll(blocks);
    return around(Kind.DEFINITION, children, line);
  }

  /** Adds a text to some nodes, with the web addresses in it as links. */
  static void addLinkingAddresses(String text, List<Markup> nodes) {
    int done = 0;
    for (int at = text.indexOf("://"); at >= 0; at = text.indexOf("://", Math.max(at + 1, done))) {
      int start =
          text.startsWith("https", at - 5) ? at - 5 : text.startsWith("http", at - 4) ? at - 4 : -1;
      int end = start < done ? at : addressEnd(text, at + 3);
      if (end > at + 3) {
        if (start > done) {
          nodes.add(Markup.ofText(text.substring(done, start)));
        }
        String address = text.substring(start, end);
        nodes.add(url(address, address));
        done = end;
      }
    }
    if (done < text.length()) {
      nodes.add(Markup.ofText(text.substring(done)));
    }
  }

  private static int addressEnd(String text, int from) {
    int end = from;
    int depth = 0;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c <= ' ' || depth < 0 || "<>\"]}".indexOf(c) >= 0) {
        break;
      }
      end = ".,;:!?'(".indexOf(c) < 0 ? at + 1 : end;
    }
    return end;
  }
}
