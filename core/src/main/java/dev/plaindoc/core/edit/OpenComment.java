package dev.plaindoc.core.edit;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.comment.CommentText;
import dev.plaindoc.core.comment.dialect.Dialects;
import dev.plaindoc.core.parse.Anatomy;
import dev.plaindoc.core.parse.Origin;
import dev.plaindoc.core.topic.SourceTopic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The comment of one topic, read from its file as that is now. */
final class OpenComment implements Editor.Text {
  final OpenFile file;
  final String key;
  final int index;
  private final @Nullable CommentLayout layout;
  private final @Nullable NewComment fresh;
  private final Escapes escapes;

  /**
   * Finds a topic's comment.
   *
   * @param part which of its comments, since a definition may have a second
   */
  OpenComment(OpenFile file, String key, int part) throws EditException {
    this.file = file;
    this.key = key;
    Anatomy anatomy = file.anatomy;
    index = OpenFile.keys(anatomy.file()).indexOf(key);
    if (index < 0) {
      throw new EditException(file.shownPath + ": the topic is no longer there: " + key, true);
    }
    Anatomy.Place place = anatomy.places().get(index);
    Declaration declaration = place.declaration();
    boolean nests = topic().syntax().language().lexicon().hasNestedComments();
    if (part < place.origins().size()) {
      Origin origin = place.origins().get(part);
      CommentSpan span = origin.span();
      layout = new CommentLayout(file.text.lines, anatomy.tokens(), origin, file.tabWidth());
      fresh = null;
      escapes =
          new Escapes(
              span == null ? "" : span.open(),
              span == null ? "" : span.close(),
              Dialects.named(origin.dialect()),
              nests);
    } else if (declaration != null) {
      layout = null;
      fresh = new NewComment(file.text.lines, anatomy, topic(), declaration);
      escapes = new Escapes("", "", fresh.dialect(), nests);
    } else {
      throw new EditException(
          file.shownPath
              + ": "
              + topic().title()
              + " has no comment, and no declaration to put one on",
          false);
    }
  }

  SourceTopic topic() {
    return file.anatomy.file().content().get(index);
  }

  int parts() {
    return file.anatomy.places().get(index).origins().size();
  }

  /** Returns the source line that the changes of a proposal are counted from. */
  int line() {
    return layout != null ? layout.line() : requireNonNull(fresh).line();
  }

  @Override
  public String text() {
    return layout == null ? "" : String.join("\n", layout.lines());
  }

  @Override
  public String dialect() {
    return escapes.dialect().name();
  }

  @Override
  public String revision() {
    return Long.toHexString(Checksums.of(layout == null ? "\0" + topic().code() : text()));
  }

  /** Returns the lines of the whole file with another text for the comment. */
  List<String> with(String text) {
    String trimmed =
        text.replace("\r\n", "\n").replace('\r', '\n').stripTrailing().replaceFirst("^\\s*\n", "");
    List<String> lines =
        trimmed.isEmpty() ? List.of() : CommentText.whole(trimmed, file.tabWidth()).lines();
    return layout != null ? layout.with(lines, escapes) : requireNonNull(fresh).with(lines);
  }
}
