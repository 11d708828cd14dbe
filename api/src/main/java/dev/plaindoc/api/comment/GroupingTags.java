package dev.plaindoc.api.comment;

import java.util.List;

/**
 * The tags of a comment that define groups, pages and hidden ranges, and so reach beyond its own
 * subject.
 *
 * @param defines what the comment describes in place of a declaration
 * @param id the name by which links and other comments refer to that group or page
 * @param groups the ids of the groups that the subject is in
 * @param related the name of the type that the subject is shown with, or an empty string
 * @param subpages the ids of the pages that belong under the subject
 * @param headings those that the subject stands under on a library's pages, as by {@code @group}
 * @param marks the starts and ends of ranges of the file, in order
 */
public record GroupingTags(
    Part defines,
    String id,
    String title,
    List<String> groups,
    String related,
    List<String> subpages,
    List<String> headings,
    List<Mark> marks) {
  /** No such tags. */
  public static final GroupingTags NONE =
      new GroupingTags(Part.NONE, "", "", List.of(), "", List.of(), List.of(), List.of());

  /** Returns whether the tags say nothing. */
  public boolean isEmpty() {
    return defines == Part.NONE
        && id.isEmpty()
        && title.isEmpty()
        && groups.isEmpty()
        && related.isEmpty()
        && subpages.isEmpty()
        && headings.isEmpty()
        && marks.isEmpty();
  }

  /** A part of the documentation that is no declaration. */
  public enum Part {
    /** The comment is about a declaration, if about anything. */
    NONE,
    /** A group of declarations from any files, which has a page. */
    GROUP,
    /** An addition to a group, which may be defined elsewhere. */
    GROUP_ADDITION,
    /** A heading above some members of a type or a file. */
    MEMBER_GROUP,
    /** A page of prose. */
    PAGE,
    /** The text of the home page. */
    MAIN_PAGE
  }

  /** The start or end of a range of the file. */
  public enum Mark {
    /** What follows is in the group that was last named. */
    OPEN,
    /** Ends the range that {@link #OPEN} started. */
    CLOSE,
    /** What follows is left out. */
    HIDE,
    /** What follows stays, although it is under a condition. */
    KEEP,
    /** Ends the range that {@link #HIDE} or {@link #KEEP} started. */
    END
  }
}
