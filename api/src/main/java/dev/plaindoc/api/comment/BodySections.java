package dev.plaindoc.api.comment;

import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Entry;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.DocComment.SectionKind;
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

/** Collects what the tags of a comment say, and orders its sections alike for every dialect. */
public final class BodySections {

  /** These come first, in this order; the other headings follow as they were met. */
  private static final List<String> LEADING =
      List.of(
          "API Note",
          "Implementation Requirements",
          "Implementation Note",
          SectionKind.TYPE_PARAMETERS.title(),
          SectionKind.PARAMETERS.title(),
          SectionKind.RESULT.title(),
          SectionKind.THROWS.title());

  private final List<Markup> body = new ArrayList<>();
  private final List<Markup> labels = new ArrayList<>(0);
  private final Map<String, Open> sections = new LinkedHashMap<>();
  private final List<Section> deprecations = new ArrayList<>(0);
  private final Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
  private @Nullable Visibility visibility;
  private @Nullable String subject;
  private final List<BodySections> others = new ArrayList<>(0);
  private Placement placement = Placement.NONE;
  private GroupingTags structure = GroupingTags.NONE;
  private boolean hidden;
  private int briefBlocks;
  private int labelLine;

  private record Open(SectionKind kind, int line, List<Entry> entries) {}

  /** Starts an empty description. */
  public BodySections() {}

  /** Adds to the description. */
  public void describe(List<Markup> blocks) {
    body.addAll(blocks);
  }

  /** Returns whether the description has begun. */
  public boolean isDescribed() {
    return !body.isEmpty() || !deprecations.isEmpty();
  }

  /** Adds to the start of the description, where the summary comes from. */
  public void brief(List<Markup> blocks) {
    body.addAll(briefBlocks, blocks);
    briefBlocks += blocks.size();
  }

  /** Adds what a tag says to the section of a kind. */
  public void add(SectionKind kind, List<Markup> blocks, int line) {
    add(open(kind, kind.title(), line), blocks, line);
  }

  /** Adds what a tag says to the section with a title, whose kind follows from that. */
  public void add(String title, List<Markup> blocks, int line) {
    add(open(null, title, line), blocks, line);
  }

  private static void add(List<Entry> entries, List<Markup> blocks, int line) {
    if (!blocks.isEmpty()) {
      entries.add(new Entry(null, blocks, false, line));
    }
  }

  /** Adds what a tag says of a name to the section of a kind. */
  public void define(SectionKind kind, Markup name, List<Markup> blocks, int line) {
    open(kind, kind.title(), line).add(named(List.of(name), blocks, line));
  }

  /** Adds what a tag says of a name to the section with a title. */
  public void define(String title, Markup name, List<Markup> blocks, int line) {
    open(null, title, line).add(named(List.of(name), blocks, line));
  }

  /** Adds an item to the list of things to see. */
  public void see(List<Markup> blocks, int line) {
    if (!blocks.isEmpty()) {
      list(SectionKind.SEE, List.of(), blocks, line);
    }
  }

  /** Adds a list item to the section of a kind, with the inline nodes of its term if it has any. */
  public void list(SectionKind kind, List<Markup> term, List<Markup> blocks, int line) {
    open(kind, kind.title(), line)
        .add(term.isEmpty() ? new Entry(null, blocks, true, line) : named(term, blocks, line));
  }

  private static Entry named(List<Markup> term, List<Markup> blocks, int line) {
    return new Entry(Markup.of(Kind.TERM, term).withLines(line, line), blocks, true, line);
  }

  private List<Entry> open(@Nullable SectionKind kind, String title, int line) {
    Open section = sections.get(title);
    if (section == null) {
      section = new Open(kind != null ? kind : SectionKind.titled(title), line, new ArrayList<>());
      sections.put(title, section);
    }
    return section.entries();
  }

  /** Adds blocks as a callout that starts with a word such as "Note". */
  public void aside(Kind kind, String word, List<Markup> blocks, int line) {
    List<Markup> prefix = List.of(MarkupNodes.of(Kind.BOLD, word));
    body.add(MarkupNodes.around(kind, MarkupNodes.prefixed(prefix, blocks, line), line));
  }

  /** Marks the declaration as deprecated, with the reasons. */
  public void deprecate(List<Markup> blocks, int line) {
    deprecate(MarkupNodes.of(Kind.BOLD, "Deprecated."), blocks, line);
  }

  /** Marks the declaration as deprecated, with the author's own words before the reasons. */
  public void deprecate(Markup lead, List<Markup> blocks, int line) {
    modifiers.add(Modifier.DEPRECATED);
    deprecations.add(
        new Section(SectionKind.DEPRECATED, lead, List.of(new Entry(null, blocks, false, line))));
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
    List<Section> ordered = new ArrayList<>(deprecations);
    if (!sections.isEmpty()) {
      for (String title : LEADING) {
        close(title, sections.remove(title), ordered);
      }
      sections.forEach((title, section) -> close(title, section, ordered));
    }
    List<Description> further =
        others.isEmpty() ? List.of() : others.stream().map(other -> other.finish(dialect)).toList();
    return new Description(
        dialect,
        DocComment.of(body, ordered),
        modifiers,
        visibility,
        hidden,
        subject,
        placement,
        structure,
        further);
  }

  private static void close(String title, @Nullable Open section, List<Section> ordered) {
    if (section != null && !section.entries().isEmpty()) {
      Markup heading =
          MarkupNodes.of(Kind.HEADING, title).withLines(section.line(), section.line());
      ordered.add(new Section(section.kind(), heading, section.entries()));
    }
  }
}
