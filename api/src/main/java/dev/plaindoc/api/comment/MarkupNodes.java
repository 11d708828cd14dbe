package dev.plaindoc.api.comment;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the nodes that most dialects need. */
public final class MarkupNodes {

  private static final Pattern NOT_IN_SLUG = Pattern.compile("[^\\p{L}\\p{M}\\p{N} _-]");

  private static final String SNIPPET = "(snippet ";

  private MarkupNodes() {}

  /** Returns a node that holds only a text. */
  public static Markup of(Kind kind, String text) {
    return Markup.of(kind, List.of(Markup.ofText(text)));
  }

  /** Returns a link to a topic, labelled as code. */
  public static Markup link(String target, String label) {
    return Markup.of(Kind.LINK, "", target, List.of(of(Kind.CODE, label)));
  }

  /** Returns a place that links can lead to. */
  public static Markup anchor(String name) {
    return Markup.of(Kind.ANCHOR, List.of()).withAnchor(name);
  }

  /** Returns a link to an address. */
  public static Markup url(String address, String label) {
    return Markup.of(Kind.URL, "", address, List.of(Markup.ofText(label)));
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

  /** Returns the anchor that GitHub gives the first heading with a title. */
  public static String slug(String title) {
    String words =
        NOT_IN_SLUG.matcher(title.toLowerCase(Locale.ROOT)).replaceAll("").replace(' ', '-');
    return words.isEmpty() ? "_" : words;
  }

  /** Returns a display equation. */
  public static Markup equation(String tex) {
    return Markup.of(Kind.MATH_BLOCK, tex.strip(), "", List.of());
  }

  /** Returns an inline equation. */
  public static Markup inlineEquation(String tex) {
    return Markup.of(Kind.MATH, tex, "", List.of());
  }

  /**
   * Returns the snippet or equation that a paragraph's whole text is, if it is one. These are
   * written alike in comments and guides, as {@code (snippet Till.open)} and {@code $$ x^2 $$}.
   */
  public static @Nullable Markup snippetOrEquation(String text) {
    if (text.startsWith(SNIPPET) && text.endsWith(")") && text.length() > SNIPPET.length() + 1) {
      String target = text.substring(SNIPPET.length(), text.length() - 1).strip();
      return Markup.of(Kind.SNIPPET, "", target, List.of());
    }
    if (text.startsWith("$$") && text.indexOf("$$", 3) == text.length() - 2) {
      return equation(text.substring(2, text.length() - 2));
    }
    return null;
  }
}
