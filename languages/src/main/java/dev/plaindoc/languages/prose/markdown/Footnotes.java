package dev.plaindoc.languages.prose.markdown;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.OpenNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.node.Node;

/** Numbers the footnotes of a text as they are referred to, and lists them after it. */
public final class Footnotes {
  private final Map<String, FootnoteDefinition> definitions = new LinkedHashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<FootnoteDefinition> used = new ArrayList<>();

  private final int firstLine;

  /** Prepares for a text that starts on a line. */
  public Footnotes(int firstLine) {
    this.firstLine = firstLine;
  }

  /** Returns whether the text defines a footnote. */
  public boolean defines(String label) {
    return definitions.containsKey(key(label));
  }

  /** Takes the definitions out of a document. One inside another block stays where it is. */
  void takeFrom(Node document) {
    for (Node node = document.getFirstChild(); node != null; ) {
      Node next = node.getNext();
      if (node instanceof FootnoteDefinition note
          && definitions.putIfAbsent(key(note.getLabel()), note) == null) {
        note.unlink();
      }
      node = next;
    }
  }

  private static String key(String label) {
    return label.toLowerCase(Locale.ROOT);
  }

  /** Returns the raised number that refers to a footnote. */
  Markup mark(String label) {
    FootnoteDefinition note = definitions.get(key(label));
    if (note == null) {
      return MarkupNodes.of(Kind.SUPERSCRIPT, label);
    }
    Markup link = MarkupNodes.url("#" + anchor(note), Integer.toString(number(note)));
    return Markup.of(Kind.SUPERSCRIPT, List.of(link));
  }

  private int number(FootnoteDefinition note) {
    if (numbers.putIfAbsent(key(note.getLabel()), used.size() + 1) == null) {
      used.add(note);
    }
    return requireNonNull(numbers.get(key(note.getLabel())));
  }

  /** The source line tells apart the footnotes of all comments in a file. */
  private String anchor(FootnoteDefinition note) {
    return "footnote-" + line(note);
  }

  private int line(FootnoteDefinition note) {
    return firstLine + note.getSourceSpans().get(0).getLineIndex();
  }

  /** Adds the list, with those that nothing refers to at its end. */
  void write(BodyBuilder body, Consumer<Node> reader) {
    if (definitions.isEmpty()) {
      return;
    }
    definitions.values().forEach(this::number);
    int line = line(used.get(0));
    body.at(line);
    body.add(Markup.of(Kind.RULE, List.of()).withLines(line, line));
    OpenNode list = body.open(Kind.NUMBERED_LIST, "");
    for (FootnoteDefinition note : used) {
      body.at(line(note));
      OpenNode item = body.open(Kind.ITEM, "");
      body.anchor(anchor(note));
      reader.accept(note);
      body.close(item);
    }
    body.close(list);
  }
}
