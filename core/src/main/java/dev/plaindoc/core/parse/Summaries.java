package dev.plaindoc.core.parse;

import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;

/** Finds the first sentence of a body. */
public final class Summaries {
  private static final List<String> ABBREVIATIONS =
      List.of("e.g.", "i.e.", " vs.", " cf.", " Mr.", " Dr.");

  private Summaries() {}

  /** Returns the first sentence of the description or, if that has none, of what follows it. */
  static List<Markup> of(DocComment comment) {
    List<Markup> summary = of(comment.description());
    return summary.isEmpty() && !comment.sections().isEmpty() ? of(comment.blocks()) : summary;
  }

  /** Returns the first sentence of the first paragraph, which may follow one heading. */
  public static List<Markup> of(List<Markup> body) {
    int first = 0;
    while (first < body.size() - 1 && isDecoration(body.get(first))) {
      first++;
    }
    // A note that stands before the description is not its summary.
    int described = first;
    while (described < body.size()
        && (isAside(body.get(described)) || isDecoration(body.get(described)))) {
      described++;
    }
    if (described < body.size() && body.get(described).kind() == Kind.PARAGRAPH) {
      first = described;
    }
    first += first < body.size() && body.get(first).kind() == Kind.HEADING ? 1 : 0;
    if (first >= body.size()) {
      return List.of();
    }
    Markup block = body.get(first);
    if (block.kind() == Kind.CAUTION || block.kind() == Kind.QUOTE) {
      return of(block.children());
    }
    if (block.kind() == Kind.INHERITED) {
      return List.of(block);
    }
    return block.kind() == Kind.PARAGRAPH && Placeholders.extentOf(block).isEmpty()
        ? sentence(worded(block.children()))
        : List.of();
  }

  private static boolean isAside(Markup block) {
    return block.kind() == Kind.QUOTE
        || block.kind() == Kind.CAUTION
        || block.kind() == Kind.DETAILS;
  }

  /** Pictures, rules, anchors and rows of badges say nothing about the topic. */
  private static boolean isDecoration(Markup block) {
    for (Markup node : block.children()) {
      if (node.kind() == Kind.INHERITED
          || (node.kind() != Kind.URL && !Markup.plainText(List.of(node)).isBlank())) {
        return false;
      }
    }
    return block.kind() == Kind.IMAGE
        || block.kind() == Kind.RULE
        || block.kind() == Kind.PARAGRAPH;
  }

  /** Removes anchors and images, since a summary is repeated on other pages. */
  private static List<Markup> worded(List<Markup> nodes) {
    for (Markup node : nodes) {
      if (isUnworded(node)) {
        return nodes.stream().filter(other -> !isUnworded(other)).toList();
      }
    }
    return nodes;
  }

  private static boolean isUnworded(Markup node) {
    return node.kind() == Kind.ANCHOR
        || node.kind() == Kind.INLINE_IMAGE
        || (node.children().size() == 1 && isUnworded(node.children().get(0)));
  }

  private static List<Markup> sentence(List<Markup> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      Markup node = nodes.get(i);
      int end = node.kind() == Kind.TEXT ? sentenceEnd(node.text()) : -1;
      if (end >= 0) {
        List<Markup> sentence = new ArrayList<>(nodes.subList(0, i));
        sentence.add(Markup.ofText(node.text().substring(0, end)));
        return sentence;
      }
    }
    return nodes;
  }

  private static int sentenceEnd(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\u3002') {
        return at + 1;
      }
      if (c == '.' || c == '!' || c == '?') {
        int end = at + 1;
        end += end < text.length() && ")\"'".indexOf(text.charAt(end)) >= 0 ? 1 : 0;
        if (text.startsWith(" ", end) && !endsInAbbreviation(text, at + 1)) {
          return end;
        }
      }
    }
    return -1;
  }

  private static boolean endsInAbbreviation(String text, int end) {
    for (String abbreviation : ABBREVIATIONS) {
      if (text.startsWith(abbreviation, end - abbreviation.length())) {
        return true;
      }
    }
    return false;
  }
}
