package dev.plaindoc.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.edit.Editable;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.model.ResolvedTopic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/**
 * The topic that an edit request is about. It is first named by its anchor, but a new overload may
 * take the anchor while a form is open, so the revision given to the form also holds the topic's
 * id.
 *
 * @param identity the prefix of this topic's revisions
 */
record EditTarget(String identity, Editable editable) {
  private static final char SEPARATOR = '.';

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
          "",
          editor
              .openOverview("HTML")
              .orElseThrow(
                  () -> new IllegalArgumentException("The home page has no text to edit.")));
    }
    String revision = form.getOrDefault("revision", "");
    String identity = revision.substring(0, revision.indexOf(SEPARATOR) + 1);
    List<EditTarget> found = new ArrayList<>();
    for (ResolvedTopic topic : topics) {
      boolean anchored = topic.anchor().equals(anchor);
      if (identity.isEmpty() ? anchored : identity.equals(identityOf(topic))) {
        found.add(
            anchored ? 0 : found.size(), new EditTarget(identityOf(topic), editor.open(topic)));
      }
    }
    if (found.isEmpty()) {
      throw new IllegalArgumentException("This topic is no longer in the sources.");
    }
    return found.stream()
        .filter(target -> target.revision().equals(revision))
        .findFirst()
        .orElse(found.get(0));
  }

  private static String identityOf(ResolvedTopic topic) {
    // Overloads without types share an id.
    String id =
        topic.id() + topic.prototype().map(prototype -> prototype.parameters().size()).orElse(0);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(id.getBytes(UTF_8)) + SEPARATOR;
  }

  String revision() {
    return identity + editable.revision();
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

  void save(String revision, List<String> texts) throws IOException {
    editable.save(revision.substring(revision.indexOf(SEPARATOR) + 1), texts);
  }
}
