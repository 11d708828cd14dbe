package dev.plaindoc.api.comment;

import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Visibility;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a comment with no header says of its declaration. Make one with {@link #of} or {@link
 * BodySections}.
 *
 * @param dialect the dialect that it is written in
 * @param modifiers traits that tags give, such as deprecated
 * @param visibility what a tag such as {@code @private} gives
 * @param hidden whether a tag such as {@code @hidden} asks to leave the declaration out
 * @param subject the name that the comment says it is about, as with Doxygen's {@code \class}; an
 *     empty string for the file itself; null for the declaration beside it
 * @param others what the same comment says of further subjects
 */
public record Description(
    CommentDialect dialect,
    DocComment comment,
    Set<Modifier> modifiers,
    @Nullable Visibility visibility,
    boolean hidden,
    @Nullable String subject,
    Placement placement,
    GroupingTags structure,
    List<Description> others) {

  /** Returns whether the comment says nothing, as one for a compiler or a linter does. */
  public boolean isEmpty() {
    return isWordless() && others.isEmpty() && structure.isEmpty();
  }

  /** Returns whether the comment says nothing about a subject. It may still have grouping tags. */
  public boolean isWordless() {
    return comment.isEmpty()
        && placement.isEmpty()
        && modifiers.isEmpty()
        && visibility == null
        && !hidden;
  }

  /** Returns a description that is only prose, with no sections. */
  public static Description of(CommentDialect dialect, List<Markup> blocks) {
    return of(dialect, DocComment.of(blocks));
  }

  /** Returns a description that gives its subject only a text. */
  public static Description of(CommentDialect dialect, DocComment comment) {
    return new Description(
        dialect,
        comment,
        Set.of(),
        null,
        false,
        null,
        Placement.NONE,
        GroupingTags.NONE,
        List.of());
  }
}
