package dev.plaindoc.core.edit;

import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.edit.Editable;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.parse.LocatedTopics;
import dev.plaindoc.core.resolve.CheckQueries;
import dev.plaindoc.core.resolve.LinkedProject;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The comments of one topic. */
final class EditableTopic implements Editable {
  private static final char SEPARATOR = '.';

  private final LinkedProject project;
  private final ResolvedTopic topic;
  private final OpenFile file;
  private final List<OpenComment> comments;
  private final Bookmark bookmark;

  EditableTopic(LinkedProject project, ResolvedTopic topic) throws IOException {
    this.project = project;
    this.topic = topic;
    file = new OpenFile(project, new CheckQueries(topic).file());
    String key = file.keyOf(topic);
    comments = OpenComment.all(file, key);
    bookmark = Bookmark.of(file.located.file(), file.indexOf(key));
  }

  OpenComment first() {
    return comments.get(0);
  }

  @Override
  public List<Editor.Text> texts() {
    return List.copyOf(comments);
  }

  @Override
  public String revision() {
    return bookmark.encoded() + SEPARATOR + revisionOfComments();
  }

  /** Returns where the topic of a revision was. */
  static Optional<Bookmark> bookmarkIn(String revision) {
    return Bookmark.decode(revision.substring(0, Math.max(0, revision.indexOf(SEPARATOR))));
  }

  private String revisionOfComments() {
    return comments.stream().map(OpenComment::revision).collect(Collectors.joining("-"));
  }

  @Override
  public List<Markup> preview(List<String> texts) throws IOException {
    LocatedTopics changed = file.parse(with(texts));
    int index = changed == null ? -1 : TopicKeys.of(changed.file()).indexOf(first().key);
    return changed == null || index < 0
        ? List.of()
        : new CheckQueries(topic).resolve(changed.file().content().get(index).comment()).blocks();
  }

  @Override
  public void save(String revision, List<String> texts) throws IOException {
    if (!revision.endsWith(SEPARATOR + revisionOfComments())
        || bookmarkIn(revision).filter(bookmark::agreesWith).isEmpty()) {
      throw SourceEditor.conflict(first());
    }
    // Two edits of one file must not both start from its old text.
    synchronized (project) {
      file.write(with(texts));
    }
  }

  /**
   * Goes from the last comment to the first, so that removing one leaves the numbers of the rest.
   */
  private List<String> with(List<String> texts) throws EditException {
    if (texts.size() != comments.size()) {
      throw new IllegalArgumentException(
          topic.title() + " has " + comments.size() + " comments, not " + texts.size());
    }
    List<String> lines = file.text.lines;
    for (int i = comments.size() - 1; i >= 0; i--) {
      OpenComment comment = comments.get(i);
      if (!texts.get(i).equals(comment.text())) {
        boolean first = lines.equals(file.text.lines);
        lines =
            (first ? comment : new OpenComment(file.with(lines), comment.key, comment.part))
                .with(texts.get(i));
      }
    }
    return lines;
  }
}
