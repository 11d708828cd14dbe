package dev.plaindoc.languages.prose.tags;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.GroupingTags;
import dev.plaindoc.api.comment.GroupingTags.Mark;
import dev.plaindoc.api.comment.GroupingTags.Part;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.html.Entities;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Doxygen's commands for groups and pages, and TypeDoc's for groups and categories. */
final class StructureTags {

  private final TagReader tag;
  private final BodySections sections;
  private final List<String> groups = new ArrayList<>(0);
  private final List<String> subpages = new ArrayList<>(0);
  private final List<Mark> marks = new ArrayList<>(0);
  private final List<String> headings = new ArrayList<>(0);
  private final List<String> categories = new ArrayList<>(0);
  private Part defines = Part.NONE;
  private String id = "";
  private String title = "";
  private String related = "";

  StructureTags(TagReader tag, BodySections sections) {
    this.tag = tag;
    this.sections = sections;
  }

  private static Part partOf(String name) {
    return switch (name) {
      case "defgroup" -> Part.GROUP;
      case "addtogroup", "weakgroup" -> Part.GROUP_ADDITION;
      case "name" -> Part.MEMBER_GROUP;
      case "page", "example" -> Part.PAGE;
      case "mainpage" -> Part.MAIN_PAGE;
      default -> Part.NONE;
    };
  }

  /** Returns whether a tag is about something else than the tags before it. */
  boolean startsAnother(String name) {
    boolean begun = defines != Part.NONE || !marks.isEmpty();
    return defines(name)
        ? begun || sections.hasSubject()
        : begun && SubjectTags.DOXYGEN_TYPES.containsKey(name);
  }

  /** An example is a page only if a file's name follows. */
  private boolean defines(String name) {
    return partOf(name) != Part.NONE
        && (!name.equals("example") || tag.peekWord().matches("[\\w/-]+\\.\\w+"));
  }

  /** Reads a tag if it is one of these, and returns whether it is. */
  boolean read(String name) {
    if (defines(name)) {
      defines = partOf(name);
      id = defines == Part.MAIN_PAGE ? "index" : defines == Part.MEMBER_GROUP ? "" : tag.word();
      title = Entities.decode(tag.restOfLine()).replaceAll("\\{@unlinked (\\w+)}", "$1");
      sections.describe(tag.blocks());
      if (name.equals("example")) {
        sections.describe(
            List.of(Markup.of(Kind.SNIPPET, "", id, List.of()).withLines(tag.line(), tag.line())));
      }
      return true;
    }
    switch (name) {
      case DoxygenMarks.MARK ->
          Stream.of(Mark.values())
              .filter(mark -> mark.name().equals(tag.peekWord()))
              .findFirst()
              .ifPresent(
                  mark -> {
                    marks.add(mark);
                    tag.word();
                  });
      case "ingroup" ->
          groups.addAll(
              Stream.of(tag.restOfLine().split("[ ,]+")).filter(word -> !word.isEmpty()).toList());
      case "relates", "related", "relatesalso", "relatedalso" ->
          related = References.target(tag.reference());
      case "subpage" -> subpages.add(tag.word());
      default -> {
        return false;
      }
    }
    sections.describe(tag.blocks());
    return true;
  }

  /** Reads a tag if it is one of TypeDoc's, and returns whether it is. */
  boolean readHeading(String name) {
    switch (name) {
      case "group", "category" -> {
        String heading = tag.title();
        if (!heading.isEmpty()) {
          (name.equals("group") ? headings : categories).add(heading);
        }
        sections.describe(tag.blocks());
      }
      case "groupDescription", "categoryDescription" -> {
        String heading = tag.title();
        sections.add(heading.isEmpty() ? "Group" : heading, tag.blocks(), tag.line());
      }
      case "showGroups", "hideGroups", "disableGroups", "showCategories", "hideCategories" ->
          sections.describe(tag.blocks());
      default -> {
        return false;
      }
    }
    return true;
  }

  void finish() {
    sections.structure(
        new GroupingTags(
            defines,
            id,
            title,
            groups,
            related,
            subpages,
            categories.isEmpty() ? headings : categories,
            marks));
  }
}
