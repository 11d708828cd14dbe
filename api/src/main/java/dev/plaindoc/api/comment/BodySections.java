package dev.plaindoc.api.comment;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Visibility;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects a description and its tagged parts, and lays them out alike for every dialect. */
public final class BodySections {
  /** The heading "Type Parameters". */
  public static final String TYPE_PARAMETERS = "Type Parameters";

  /** The heading "Parameters". */
  public static final String PARAMETERS = "Parameters";

  /** The heading "Properties". */
  public static final String PROPERTIES = "Properties";

  /** The heading "Methods". */
  public static final String METHODS = "Methods";

  /** The heading "Returns". */
  public static final String RETURNS = "Returns";

  /** The heading "Throws". */
  public static final String THROWS = "Throws";

  /** The heading "To Do". */
  public static final String TO_DO = "To Do";

  /** The heading "See Also". */
  public static final String SEE_ALSO = "See Also";

  /** These come first, in this order; the other headings follow as they were met. */
  private static final List<String> LEADING =
      List.of(
          "API Note",
          "Implementation Requirements",
          "Implementation Note",
          TYPE_PARAMETERS,
          PARAMETERS,
          RETURNS,
          THROWS);

  private final List<Markup> body = new ArrayList<>();
  private final List<Markup> labels = new ArrayList<>(0);
  private final Map<String, Section> sections = new LinkedHashMap<>();
  private final Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
  private @Nullable Visibility visibility;
  private @Nullable String subject;
  private final List<BodySections> others = new ArrayList<>(0);
  private Placement placement = Placement.NONE;
  private GroupingTags structure = GroupingTags.NONE;
  private boolean hidden;
  private int briefBlocks;
  private int labelLine;

  private record Section(int line, List<Markup> parts) {}

  /** Starts an empty description. */
  public BodySections() {}

  /** Adds to the description. */
  public void describe(List<Markup> blocks) {
    body.addAll(blocks);
  }

  /** Returns whether the description has begun. */
  public boolean isDescribed() {
    return !body.isEmpty();
  }

  /** Adds to the start of the description, where the summary comes from. */
  public void brief(List<Markup> blocks) {
    body.addAll(briefBlocks, blocks);
    briefBlocks += blocks.size();
  }

  /** Adds blocks under a heading. Items and definitions are gathered into lists. */
  public void add(String heading, List<Markup> blocks, int line) {
    Section section = sections.get(heading);
    if (section == null) {
      section = new Section(line, new ArrayList<>());
      sections.put(heading, section);
    }
    section.parts().addAll(blocks);
  }

  /** Adds a definition under a heading. */
  public void define(String heading, Markup term, List<Markup> blocks, int line) {
    add(heading, List.of(MarkupNodes.definition(List.of(term), blocks, line)), line);
  }

  /** Adds an item to the list of things to see. */
  public void see(List<Markup> blocks, int line) {
    if (!blocks.isEmpty()) {
      add(SEE_ALSO, List.of(MarkupNodes.around(Kind.ITEM, blocks, line)), line);
    }
  }

  /** Adds blocks as a callout that starts with a word such as "Note". */
  public void aside(Kind kind, String word, List<Markup> blocks, int line) {
    List<Markup> prefix = List.of(MarkupNodes.of(Kind.BOLD, word));
    body.add(MarkupNodes.around(kind, MarkupNodes.prefixed(prefix, blocks, line), line));
  }

  /** Marks the declaration as deprecated, with the reasons. */
  public void deprecate(List<Markup> blocks, int line) {
    modifiers.add(Modifier.DEPRECATED);
    aside(Kind.CAUTION, "Deprecated.", blocks, line);
  }

  /** Shows a tag that has no text. */
  public void label(String word, int line) {
    labelLine = labels.isEmpty() ? line : labelLine;
    labels.add(MarkupNodes.of(Kind.LABEL, word));
  }

  /** Gives the declaration a trait. */
  public void modifier(Modifier modifier) {
    modifiers.add(modifier);
  }

  /** Gives the declaration a visibility. */
  public void visibility(Visibility visibility) {
    this.visibility = visibility;
  }

  /** Leaves the declaration out. */
  public void hide() {
    hidden = true;
  }

  /** Names what the comment is about; the first name counts. */
  public void subject(String name) {
    subject = subject == null ? name : subject;
  }

  /** Returns whether a tag has named a subject other than this one. */
  public boolean hasOtherSubject(String name) {
    return subject != null && !subject.equals(name);
  }

  /** Returns whether a tag has named a subject. */
  public boolean hasSubject() {
    return subject != null;
  }

  /** Says what the subject is a member of. */
  public void owner(String name) {
    placement =
        new Placement(
            name,
            placement.type(),
            placement.retypes(),
            placement.prototype(),
            placement.overload());
  }

  /** Gives the subject a topic type, by its name. */
  public void type(String name) {
    placement =
        new Placement(placement.owner(), name, true, placement.prototype(), placement.overload());
  }

  /** Gives the subject a topic type in case the file does not declare it. */
  public void declares(String type) {
    placement =
        new Placement(placement.owner(), type, false, placement.prototype(), placement.overload());
  }

  /** Gives the subject a prototype in case the file does not declare it. */
  public void prototype(String code) {
    placement =
        new Placement(
            placement.owner(), placement.type(), placement.retypes(), code, placement.overload());
  }

  /** Says that the comment is about one signature of its declaration. */
  public void overload(String signature) {
    placement =
        new Placement(
            placement.owner(),
            placement.type(),
            placement.retypes(),
            placement.prototype(),
            signature);
  }

  /** Sets the comment's grouping tags. */
  public void structure(GroupingTags stated) {
    structure = stated;
  }

  /** Adds what the comment says of a further subject. */
  public void addOther(BodySections other) {
    others.add(other);
  }

  /** Returns the finished description. */
  public Description finish(CommentDialect dialect) {

    body.addAll(MarkupNodes.prefixed(labels, List.of(), labelLine));
    if (!sections.isEmpty()) {
      for (String heading : LEADING) {
        append(heading, sections.remove(heading));
      }
      for (Map.Entry<String, Section> section : sections.entrySet()) {
        append(section.getKey(), section.getValue());
      }
    }
    List<Description> further =
        others.isEmpty() ? List.of() : others.stream().map(other -> other.finish(dialect)).toList();
    return new Description(
        dialect, body, modifiers, visibility, hidden, subject, placement, structure, further);
  }

  private void append(String heading, @Nullable Section section) {
    if (section == null || section.parts().isEmpty()) {
      return;
    }
    body.add(MarkupNodes.of(Kind.HEADING, heading).withLines(section.line(), section.line()));
    List<Markup> parts = section.parts();
    for (int from = 0; from < parts.size(); ) {
      Markup first = parts.get(from);
      int to = from + 1;
      if (first.kind() == Kind.ITEM || first.kind() == Kind.DEFINITION) {
        while (to < parts.size() && parts.get(to).kind() == first.kind()) {
          to++;
        }
        Kind list = first.kind() == Kind.ITEM ? Kind.BULLET_LIST : Kind.DEFINITION_LIST;
        body.add(MarkupNodes.around(list, parts.subList(from, to), first.line()));
      } else {
        body.add(first);
      }
      from = to;
    }
  }
}
