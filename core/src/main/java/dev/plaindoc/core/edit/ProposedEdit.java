package dev.plaindoc.core.edit;

import dev.plaindoc.api.edit.Attribution;
import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.topic.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A proposal.
 *
 * @param saved its file in the review folder, if it has one
 */
record ProposedEdit(LinkedProject project, String id, ReviewFile content, @Nullable Path saved)
    implements Proposal {
  @Override
  public String path() {
    return content.path();
  }

  @Override
  public String title() {
    return content.field("Title");
  }

  @Override
  public Optional<Attribution> attribution() {
    return content.attribution();
  }

  @Override
  public String diff() {
    return content.text;
  }

  @Override
  public void accept() throws IOException {
    if (!content.isKnownFormat()) {
      throw new EditException(
          saved + ": not a proposal that this version of Plaindoc wrote", false);
    }
    // Two edits of one file must not both start from its old text.
    synchronized (project) {
      OpenFile file = new OpenFile(project, source());
      OpenComment comment = comment(file);
      List<String> lines =
          isUnchanged(comment) ? content.applyTo(file.text.lines, shift(comment)) : null;
      if (lines == null) {
        throw SourceEditor.conflict(comment);
      }
      file.write(lines);
    }
    reject();
  }

  /**
   * Returns the comment that the change is about. If several topics match the proposal's name and
   * signature, their comments decide, and then the diff's context lines.
   */
  private OpenComment comment(OpenFile file) throws EditException {
    OpenComment best = null;
    int bestFit = -1;
    for (String key :
        TopicKeys.candidates(
            file.located.file(),
            content.field("Topic"),
            content.field("Signature"),
            content.field("Twin"))) {
      OpenComment comment = new OpenComment(file, key, content.number("Comment") - 1);
      int fit = isUnchanged(comment) ? 1 + content.fit(file.text.lines, shift(comment)) : 0;
      if (fit > bestFit) {
        best = comment;
        bestFit = fit;
      }
    }
    if (best == null) {
      throw file.gone(content.field("Topic"));
    }
    return best;
  }

  private boolean isUnchanged(OpenComment comment) {
    return comment.revision().equals(content.field("Revision"));
  }

  private int shift(OpenComment comment) {
    return comment.line() - content.number("Line");
  }

  /** Only a source of the project can be changed, whatever the diff names. */
  private SourceFile source() throws EditException {
    for (SourceFile file : project.sources()) {
      if (file.input() == content.number("Input") - 1 && file.path().equals(path())) {
        return file;
      }
    }
    throw new EditException(path() + ": it is no longer among the sources", true);
  }

  @Override
  public void reject() throws IOException {
    if (saved != null) {
      Files.deleteIfExists(saved);
    }
  }
}
