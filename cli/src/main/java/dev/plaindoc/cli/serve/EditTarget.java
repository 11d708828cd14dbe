package dev.plaindoc.cli.serve;

import dev.plaindoc.api.edit.Editable;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The comments that an edit request is about. The first request names them by a topic's anchor.
 * Later ones give the revision that it returned, since the topic may move while its form is open.
 */
record EditTarget(Editable editable) {
  private static final int MOST_ANCESTORS = 32;

  /**
   * Finds the home page's text, or one of a page's topics.
   *
   * @throws IllegalArgumentException if it is gone
   */
  static EditTarget find(Editor editor, List<ResolvedTopic> topics, Map<String, String> form)
      throws IOException {
    String anchor = EditActions.field(form, "anchor");
    if (anchor.isEmpty() && EditActions.field(form, "page").equals(EditActions.HOME)) {
      return new EditTarget(
          editor
              .openOverview("HTML")
              .orElseThrow(
                  () -> new IllegalArgumentException("The home page has no text to edit.")));
    }
    String revision = form.getOrDefault("revision", "");
    if (!revision.isEmpty()) {
      return new EditTarget(editor.reopen(revision).orElseThrow(EditTarget::gone));
    }
    ResolvedTopic topic =
        topics.stream()
            .filter(each -> each.anchor().equals(anchor))
            .findFirst()
            .orElseThrow(EditTarget::gone);
    return new EditTarget(openOrigin(editor, topic));
  }

  private static IllegalArgumentException gone() {
    return new IllegalArgumentException("This topic is no longer in the sources.");
  }

  /**
   * Opens the comments that a topic's text comes from: its own or an overridden member's, whichever
   * first holds the longest word of its summary.
   */
  private static Editable openOrigin(Editor editor, ResolvedTopic topic) throws IOException {
    Editable own = editor.open(topic);
    String word =
        Stream.of(Markup.plainText(topic.summary()).split("\\P{L}+", -1))
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    ResolvedTopic origin = topic;
    for (int depth = 0; origin != null && depth < MOST_ANCESTORS; depth++) {
      Editable comments = depth == 0 ? own : editor.open(origin);
      if (comments.texts().stream().anyMatch(text -> text.text().contains(word))) {
        return comments;
      }
      origin = origin.overridden().orElse(null);
    }
    return own;
  }

  /**
   * Returns the fields {@code text}, {@code text2} and so on. A later comment with no field keeps
   * its text.
   */
  List<String> texts(Map<String, String> form) {
    List<String> texts = new ArrayList<>(List.of(EditActions.field(form, "text")));
    List<Editor.Text> old = editable.texts();
    for (int i = 1; i < old.size(); i++) {
      texts.add(form.getOrDefault("text" + (i + 1), old.get(i).text()));
    }
    return texts;
  }
}
