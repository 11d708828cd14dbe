package dev.plaindoc.core.menu;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.core.config.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A line of the menu file; for a group, with all that it holds. */
final class Node {
  enum Kind {
    FILE,
    GROUP,
    TEXT,
    LINK,
    INDEX,
    /** A setting, a comment or a blank line, which is written back as it was typed. */
    VERBATIM
  }

  final Kind kind;
  final int line;

  /** The text that readers see, or a verbatim line. */
  String title;

  /** A file's path, a link's URL, or the topic type of an index (empty for the general one). */
  String target;

  /** Whether a file's title is the user's. */
  boolean locked;

  /** Whether the entry still needs its place among its siblings. */
  boolean unplaced;

  /** The comment lines directly above, which move with the entry. */
  List<String> above = List.of();

  /** The comment at the end of the line. */
  String comment = "";

  final List<Node> children = new ArrayList<>();

  /** For a file that exists but has no page in this run, its path as it is spelled now. */
  @Nullable String dormantPath;

  @Nullable Page page;
  @Nullable Index index;

  Node(Kind kind, String title, String target, int line) {
    this.kind = kind;
    this.title = title;
    this.target = target;
    this.line = line;
  }

  static Node verbatim(String text) {
    return new Node(Kind.VERBATIM, text, "", 0);
  }

  static Node group(String title) {
    return new Node(Kind.GROUP, title, "", 0);
  }

  /** Returns the entries of a kind at any depth, in order. */
  List<Node> all(Kind wanted) {
    List<Node> found = new ArrayList<>();
    collect(wanted, found);
    return found;
  }

  private void collect(Kind wanted, List<Node> found) {
    for (Node child : children) {
      if (child.kind == wanted) {
        found.add(child);
      }
      child.collect(wanted, found);
    }
  }

  /** Removes entries at any depth, but not their comments. */
  void prune(Predicate<Node> gone) {
    List<Node> before = new ArrayList<>(children);
    children.clear();
    for (Node child : before) {
      if (gone.test(child)) {
        child.leaveComments(children);
      } else {
        children.add(child);
        if (child.kind == Kind.GROUP) {
          child.prune(gone);
        }
      }
    }
  }

  /** Adds the comments of an entry that is dropped to those who were its siblings. */
  void leaveComments(List<Node> siblings) {
    for (String text : above) {
      siblings.add(verbatim(text));
    }
    if (!comment.isEmpty()) {
      siblings.add(verbatim(comment));
    }
    for (Node child : children) {
      if (!child.title.isEmpty()) {
        siblings.add(child);
      }
    }
  }

  /** Returns whether this is an index, or a group of nothing else. */
  boolean isIndexes() {
    boolean any = kind == Kind.INDEX;
    for (Node child : children) {
      if (child.kind != Kind.INDEX && child.kind != Kind.VERBATIM) {
        return false;
      }
      any |= child.kind == Kind.INDEX;
    }
    return any;
  }

  /** Returns text as it comes back from the file: on one line, trimmed, and with plain spaces. */
  static String storable(String text) {
    return Words.plainSpaces(text).replace('\n', ' ').replace('\r', ' ').trim();
  }
}
