package dev.plaindoc.core.menu;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.core.config.ConfigText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A line of the menu file; for a group, with all that it holds. */
final class MenuFileEntry {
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

  final List<MenuFileEntry> children = new ArrayList<>();

  /** For a file that exists but has no page in this run, its path as it is spelled now. */
  @Nullable String dormantPath;

  @Nullable Page page;
  @Nullable Index index;

  MenuFileEntry(Kind kind, String title, String target, int line) {
    this.kind = kind;
    this.title = title;
    this.target = target;
    this.line = line;
  }

  static MenuFileEntry verbatim(String text) {
    return new MenuFileEntry(Kind.VERBATIM, text, "", 0);
  }

  static MenuFileEntry group(String title) {
    return new MenuFileEntry(Kind.GROUP, title, "", 0);
  }

  /** Returns the entries of a kind at any depth, in order. */
  List<MenuFileEntry> all(Kind wanted) {
    List<MenuFileEntry> found = new ArrayList<>();
    collect(wanted, found);
    return found;
  }

  private void collect(Kind wanted, List<MenuFileEntry> found) {
    for (MenuFileEntry child : children) {
      if (child.kind == wanted) {
        found.add(child);
      }
      child.collect(wanted, found);
    }
  }

  /** Removes entries at any depth, but not their comments. */
  void prune(Predicate<MenuFileEntry> gone) {
    List<MenuFileEntry> before = new ArrayList<>(children);
    children.clear();
    for (MenuFileEntry child : before) {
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

  /** Moves the comments of a removed entry to the list of its siblings. */
  void leaveComments(List<MenuFileEntry> siblings) {
    for (String text : above) {
      siblings.add(verbatim(text));
    }
    if (!comment.isEmpty()) {
      siblings.add(verbatim(comment));
    }
    for (MenuFileEntry child : children) {
      if (!child.title.isEmpty()) {
        siblings.add(child);
      }
    }
  }

  /** Returns whether this is an index, or a group of nothing else. */
  boolean isIndexes() {
    boolean any = kind == Kind.INDEX;
    for (MenuFileEntry child : children) {
      if (child.kind != Kind.INDEX && child.kind != Kind.VERBATIM) {
        return false;
      }
      any |= child.kind == Kind.INDEX;
    }
    return any;
  }

  /** Returns text as it comes back from the file: on one line, trimmed, and with plain spaces. */
  static String storable(String text) {
    return ConfigText.plainSpaces(text).replace('\n', ' ').replace('\r', ' ').trim();
  }
}
