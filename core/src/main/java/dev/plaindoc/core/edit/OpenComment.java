package dev.plaindoc.core.edit;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.Lexicon;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.comment.CommentSpan;
import dev.plaindoc.core.parse.BodyLines;
import dev.plaindoc.core.parse.LocatedTopics;
import dev.plaindoc.core.topic.SourceTopic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One comment of a topic, read from its file as that is now. The topic may not have it yet. */
final class OpenComment implements Editor.Text {
  final OpenFile file;
  final String key;
  final int part;
  private final int index;
  private final CommentDialect dialect;
  private final @Nullable BodyLines origin;
  private final @Nullable CommentLayout layout;
  private final @Nullable NewComment fresh;

  /**
   * Finds a topic's comment.
   *
   * @param part which of its comments; one past the last stands for a new one
   */
  OpenComment(OpenFile file, String key, int part) throws EditException {
    this.file = file;
    this.key = key;
    this.part = part;
    index = file.indexOf(key);
    LocatedTopics located = file.located;
    LocatedTopics.Place place = located.places().get(index);
    Declaration declaration = place.declaration();
    if (part < place.origins().size()) {
      origin = place.origins().get(part);
      fresh = null;
    } else if (declaration != null && !declaration.documentation().isBlank()) {
      throw new EditException(
          file.shownPath
              + ": the text of "
              + topic().title()
              + " is in its code, not in a comment; edit it there",
          false);
    } else if (declaration != null) {
      fresh = NewComment.of(file, topic(), declaration);
      origin = fresh.emptyComment(file.tabWidth());
    } else {
      throw new EditException(
          file.shownPath
              + ": "
              + topic().title()
              + " has no comment, and no declaration to put one on",
          false);
    }
    layout =
        origin == null
            ? null
            : new CommentLayout(file.text.lines, located.tokens(), origin, file.tabWidth());
    dialect = origin == null ? requireNonNull(fresh).dialect() : origin.dialect();
  }

  /** Returns all comments of a topic. Where only its parameters have any, a new one comes first. */
  static List<OpenComment> all(OpenFile file, String key) throws EditException {
    LocatedTopics.Place place = file.located.places().get(file.indexOf(key));
    List<OpenComment> comments = new ArrayList<>();
    for (int part = 0; part < place.origins().size(); part++) {
      comments.add(new OpenComment(file, key, part));
    }
    if (comments.stream().allMatch(OpenComment::isOnParameter)) {
      comments.add(0, new OpenComment(file, key, place.origins().size()));
    }
    return comments;
  }

  boolean isOnParameter() {
    CommentSpan span = origin == null ? null : origin.span();
    Declaration declaration = file.located.places().get(index).declaration();
    return span != null
        && declaration != null
        && (span.place() == CommentSpan.Place.POINTING_BACK || isBeforeMember(span, declaration))
        && file.located.tokens().start(span.first()) < declaration.end()
        && topic().prototype().filter(prototype -> !prototype.parameters().isEmpty()).isPresent();
  }

  /** A marked comment after the name is in a parameter's type, unless the parser has named it. */
  private boolean isBeforeMember(CommentSpan span, Declaration function) {
    return span.marker() == Comment.Marker.BLOCK
        && file.located.tokens().start(span.first()) > function.nameStart()
        && !function.commentTokens().contains(span.first());
  }

  SourceTopic topic() {
    return file.located.file().content().get(index);
  }

  int parts() {
    return file.located.places().get(index).origins().size();
  }

  /** Returns the source line that the changes of a proposal are counted from. */
  int line() {
    return fresh != null ? fresh.line() : requireNonNull(layout).line();
  }

  @Override
  public String text() {
    return layout == null ? "" : String.join("\n", layout.lines());
  }

  @Override
  public String dialect() {
    return dialect.name();
  }

  /** Returns the dialect that the text is written in. */
  CommentDialect writer() {
    return dialect;
  }

  @Override
  public String location() {
    CommentSpan span = origin == null ? null : origin.span();
    String code = "";
    if (span != null && span.place() == CommentSpan.Place.POINTING_BACK) {
      Tokens tokens = file.located.tokens();
      code = CommentRemoval.before(tokens.source(), tokens.start(span.first())).strip();
    }
    return file.known.path()
        + ":"
        + line()
        + (code.isEmpty() ? "" : ", after " + code.replaceFirst("(?s).*\\*/\\s*,?|,$", "").strip());
  }

  @Override
  public String revision() {
    String content =
        fresh != null
            ? "\0" + topic().code()
            : String.join("\n", requireNonNull(layout).plainLines());
    return Long.toHexString(Checksums.of(content));
  }

  /** Returns the lines of the whole file with another text for the comment. No text removes it. */
  List<String> with(String text) {
    String trimmed =
        text.replace("\r\n", "\n")
            .replace('\r', '\n')
            .replaceFirst("^\\s*\n", "")
            .replaceFirst("(?<!\\s)\\s+$", "");
    if (origin == null || layout == null) {
      return requireNonNull(fresh).with(trimmed);
    }
    CommentSpan span = origin.span();
    Tokens tokens = file.located.tokens();
    if (trimmed.equals(text())) {
      return file.text.lines;
    }
    if (trimmed.isEmpty()
        && span != null
        && layout.isAllText(origin)
        && CommentRemoval.isPossible(tokens, span)) {
      return CommentRemoval.without(tokens, span);
    }
    Lexicon lexicon = topic().syntax().language().lexicon();
    Escapes escapes =
        new Escapes(
            span == null ? "" : span.open(), span == null ? "" : span.close(), dialect, lexicon);
    String escaped = escapes.apply(fresh == null ? trimmed : fresh.withHeader(trimmed), text());
    return layout.with(escaped.isEmpty() ? List.of() : List.of(escaped.split("\n", -1)));
  }
}
