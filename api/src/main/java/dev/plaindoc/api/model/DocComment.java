package dev.plaindoc.api.model;

import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a comment says: a description and typed sections, the same whichever dialect it was written
 * in. Immutable.
 *
 * <pre>{@code
 * for (Parameter parameter : prototype.parameters()) {
 *   topic.comment().parameter(parameter.name()).ifPresent(entry -> tooltip(entry.blocks()));
 * }
 * }</pre>
 */
public final class DocComment {
  /** A comment that says nothing. */
  public static final DocComment EMPTY = new DocComment(List.of(), List.of());

  /** What a section is about. More may be added. */
  public enum SectionKind {
    /** Type parameters, by name. */
    TYPE_PARAMETERS("Type Parameters"),
    /** Parameters, by name. */
    PARAMETERS("Parameters"),
    /** The result. */
    RESULT("Returns"),
    /** Exceptions and errors, by name if the comment gives one. */
    THROWS("Throws"),
    /** What else to read. */
    SEE("See Also"),
    /** The version that added the subject. */
    SINCE("Since"),
    /** Why the subject should no longer be used. */
    DEPRECATED("Deprecated"),
    /** Examples of use. */
    EXAMPLE("Example"),
    /** The properties or attributes of a type, by name. */
    PROPERTIES("Properties"),
    /** The methods of a type, by name. */
    METHODS("Methods"),
    /** An author, version, date, copyright or licence. */
    CREDIT("Author"),
    /** What holds for this declaration, but not for those that override it. */
    IMPLEMENTATION("Implementation Note"),
    /** Work that remains. */
    TO_DO("To Do"),
    /** Anything else; its title says what. */
    OTHER("");

    private final String title;

    SectionKind(String title) {
      this.title = title;
    }

    /** Returns the title that such a section has unless its dialect or author gives another. */
    public String title() {
      return title;
    }

    /** Returns what a section is about, if only its title says so, as in Natural Docs. */
    public static SectionKind titled(String title) {
      return switch (title.toLowerCase(Locale.ROOT)) {
        case "type parameters" -> TYPE_PARAMETERS;
        case "parameters", "parameter", "params", "param", "arguments", "argument" -> PARAMETERS;
        case "args", "arg", "ports", "port", "keyword arguments", "other parameters" -> PARAMETERS;
        case "returns", "return" -> RESULT;
        case "throws", "raises", "exceptions", "errors" -> THROWS;
        case "see also" -> SEE;
        case "since" -> SINCE;
        case "deprecated" -> DEPRECATED;
        case "example", "examples", "samples" -> EXAMPLE;
        case "properties", "attributes" -> PROPERTIES;
        case "methods" -> METHODS;
        case "author", "authors", "version", "date", "copyright", "license" -> CREDIT;
        case "api note", "implementation requirements", "implementation note" -> IMPLEMENTATION;
        case "to do" -> TO_DO;
        default -> OTHER;
      };
    }
  }

  /**
   * What one tag says, or one definition or run of text under a heading.
   *
   * @param term the {@link Kind#TERM} node of what it describes, if it names anything
   * @param listed whether it stands in a list with its neighbours, as one with a term always does
   * @param line its first source line, counted from 1; 0 if it is from elsewhere, as inherited text
   *     is
   */
  public record Entry(
      @Nullable Markup term, List<Markup> blocks, boolean listed, int line, int lastLine) {
    /** Copies the blocks. */
    public Entry {
      blocks = List.copyOf(blocks);
      listed |= term != null;
    }

    /** Takes an entry that ends where its blocks do. */
    public Entry(@Nullable Markup term, List<Markup> blocks, boolean listed, int line) {
      this(
          term,
          blocks,
          listed,
          line,
          blocks.isEmpty() ? line : Math.max(line, blocks.get(blocks.size() - 1).lastLine()));
    }

    /** Returns the words of the term, or an empty string. */
    public String name() {
      return term == null ? "" : Markup.plainText(term.children());
    }

    /** Returns this entry with other text. */
    public Entry withBlocks(List<Markup> blocks) {
      return new Entry(term, blocks, listed, line, lastLine);
    }

    private Markup listItem() {
      if (term == null) {
        return Markup.of(Kind.ITEM, blocks).withLines(line, lastLine);
      }
      return Markup.of(
              Kind.DEFINITION, blocks.size() == 1 ? List.of(term, blocks.get(0)) : parts(term))
          .withLines(line, lastLine);
    }

    private List<Markup> parts(Markup first) {
      List<Markup> parts = new ArrayList<>(blocks);
      parts.add(0, first);
      return parts;
    }
  }

  /**
   * The entries that stand under one title.
   *
   * @param lead a {@link Markup.Heading}, or else the inline node that opens a callout, as the word
   *     "Deprecated." does
   */
  public record Section(SectionKind kind, Markup lead, List<Entry> entries) {
    /** Copies the entries. */
    public Section {
      entries = List.copyOf(entries);
    }

    /** Returns a section under a plain heading, which stands at the line of its first entry. */
    public static Section of(SectionKind kind, String title, List<Entry> entries) {
      int line = entries.isEmpty() ? 0 : entries.get(0).line;
      Markup heading = Markup.of(Kind.HEADING, List.of(Markup.ofText(title)));
      return new Section(kind, heading.withLines(line, line), entries);
    }

    /** Returns the words of the lead. */
    public String title() {
      return Markup.plainText(lead.kind() == Kind.TEXT ? List.of(lead) : lead.children());
    }

    /** Returns the first source line, counted from 1, or 0 if it has none. */
    public int line() {
      return lead.line() > 0 || entries.isEmpty() ? lead.line() : entries.get(0).line;
    }

    /** Returns the last source line. Other sections' tags may stand between the two. */
    public int lastLine() {
      return entries.stream().mapToInt(Entry::lastLine).reduce(lead.lastLine(), Math::max);
    }

    /** Returns this section with other entries. */
    public Section withEntries(List<Entry> entries) {
      return new Section(kind, lead, entries);
    }

    /** Returns the entries as prose, without the lead. */
    public List<Markup> blocks() {
      List<Markup> blocks = new ArrayList<>();
      addEntries(blocks);
      return blocks;
    }

    /** Returns this section with a function applied to its lead, and to each term and text. */
    @SuppressWarnings("ReferenceEquality") // What is unchanged is not made again.
    public Section map(UnaryOperator<List<Markup>> change) {
      Markup newLead = only(change, lead);
      Entry[] changed = null;
      for (int i = 0; i < entries.size(); i++) {
        Entry old = entries.get(i);
        Markup term = old.term == null ? null : only(change, old.term);
        List<Markup> blocks = change.apply(old.blocks);
        if (term != old.term || blocks != old.blocks) {
          changed = changed != null ? changed : entries.toArray(new Entry[entries.size()]);
          changed[i] = new Entry(term, blocks, old.listed, old.line, old.lastLine);
        }
      }
      return changed == null && newLead == lead
          ? this
          : new Section(kind, newLead, changed == null ? entries : List.of(changed));
    }

    private static Markup only(UnaryOperator<List<Markup>> change, Markup node) {
      List<Markup> changed = change.apply(List.of(node));
      return changed.size() == 1 ? changed.get(0) : node;
    }

    private void addEntries(List<Markup> blocks) {
      for (int at = 0; at < entries.size(); ) {
        Entry first = entries.get(at);
        if (!first.listed) {
          blocks.addAll(first.blocks);
          at++;
          continue;
        }
        List<Markup> items = new ArrayList<>();
        do {
          items.add(entries.get(at++).listItem());
        } while (at < entries.size()
            && entries.get(at).listed
            && (entries.get(at).term == null) == (first.term == null));
        blocks.add(
            Markup.of(first.term == null ? Kind.BULLET_LIST : Kind.DEFINITION_LIST, items)
                .withLines(first.line, Math.max(first.line, entries.get(at - 1).lastLine)));
      }
    }

    private Markup callout() {
      List<Markup> blocks = blocks();
      List<Markup> words = new ArrayList<>(List.of(lead));
      Markup opening = Markup.of(Kind.PARAGRAPH, List.of()).withLines(line(), line());
      if (!blocks.isEmpty() && blocks.get(0).kind() == Kind.PARAGRAPH) {
        opening = blocks.remove(0);
        words.add(Markup.ofText(" "));
        words.addAll(opening.children());
      }
      blocks.add(0, opening.withChildren(words));
      return Markup.of(Kind.CAUTION, blocks).withLines(line(), lastLine());
    }
  }

  private final List<Markup> description;
  private final List<Section> sections;

  private DocComment(List<Markup> description, List<Section> sections) {
    this.description = description;
    this.sections = sections;
  }

  /** Returns a comment of these parts. */
  public static DocComment of(List<Markup> description, List<Section> sections) {
    return new DocComment(List.copyOf(description), List.copyOf(sections));
  }

  /** Returns a comment that is all description. */
  public static DocComment of(List<Markup> description) {
    return of(description, List.of());
  }

  /**
   * Reads a text in which each heading starts a section, as in Natural Docs, rustdoc or an edited
   * page. Its {@link #blocks} are the same again.
   */
  public static DocComment ofHeadings(List<Markup> blocks) {
    int first = nextHeading(blocks, 0);
    List<Section> sections = new ArrayList<>(0);
    for (int at = first; at < blocks.size(); ) {
      Markup heading = blocks.get(at);
      int end = nextHeading(blocks, at + 1);
      SectionKind kind = SectionKind.titled(Markup.plainText(heading.children()).strip());
      sections.add(new Section(kind, heading, entriesOf(blocks.subList(at + 1, end))));
      at = end;
    }
    return of(sections.isEmpty() ? blocks : blocks.subList(0, first), sections);
  }

  private static int nextHeading(List<Markup> blocks, int from) {
    int at = from;
    while (at < blocks.size() && blocks.get(at).kind() != Kind.HEADING) {
      at++;
    }
    return at;
  }

  private static List<Entry> entriesOf(List<Markup> blocks) {
    List<Entry> entries = new ArrayList<>();
    int prose = 0;
    for (int at = 0; at <= blocks.size(); at++) {
      if (at < blocks.size() && !listsEntries(blocks, at, prose == at && at > 0)) {
        continue;
      }
      if (prose < at) {
        entries.add(new Entry(null, blocks.subList(prose, at), false, blocks.get(prose).line()));
      }
      prose = at + 1;
      for (Markup item : at < blocks.size() ? blocks.get(at).children() : List.<Markup>of()) {
        entries.add(
            item instanceof Markup.Definition named
                ? new Entry(named.term(), named.blocks(), true, item.line(), item.lastLine())
                : new Entry(null, item.children(), true, item.line(), item.lastLine()));
      }
    }
    return entries;
  }

  /** Definitions that are topics stay prose, and so does a list that would join the one before. */
  private static boolean listsEntries(List<Markup> blocks, int at, boolean followsEntries) {
    Markup list = blocks.get(at);
    Kind wanted =
        list.kind() == Kind.DEFINITION_LIST
            ? Kind.DEFINITION
            : list.kind() == Kind.BULLET_LIST && at == 0 ? Kind.ITEM : null;
    if (wanted == null || (followsEntries && blocks.get(at - 1).kind() == list.kind())) {
      return false;
    }
    for (Markup item : list.children()) {
      if (item.kind() != wanted || !item.target().isEmpty()) {
        return false;
      }
    }
    return !list.children().isEmpty();
  }

  /** Returns the blocks that are in no section. */
  public List<Markup> description() {
    return description;
  }

  /** Returns the sections, in the order in which they are shown. */
  public List<Section> sections() {
    return sections;
  }

  /** Returns the entries of all sections of a kind. */
  public List<Entry> entries(SectionKind kind) {
    List<Entry> entries = new ArrayList<>(0);
    for (Section section : sections) {
      if (section.kind == kind) {
        entries.addAll(section.entries);
      }
    }
    return entries;
  }

  /**
   * Returns what the comment says of a parameter. A sign such as {@code $} or {@code *} does not
   * count, and one entry may describe several, as in {@code x, y}.
   */
  public Optional<Entry> parameter(String name) {
    String wanted = bare(name);
    for (Entry entry : entries(SectionKind.PARAMETERS)) {
      for (String listed : entry.name().replaceFirst("\\s[(\\[].*", "").split(",", -1)) {
        if (!wanted.isEmpty() && bare(listed).equals(wanted)) {
          return Optional.of(entry);
        }
      }
    }
    return Optional.empty();
  }

  private static String bare(String name) {
    return name.replaceAll("^[\\s$@%&*.:]+|[\\s?.\\[\\]]+$", "");
  }

  /** Returns whether it has neither description nor sections. */
  public boolean isEmpty() {
    return description.isEmpty() && sections.isEmpty();
  }

  /** Returns this comment with a function applied to each run of prose, in order. */
  @SuppressWarnings("ReferenceEquality")
  public DocComment map(UnaryOperator<List<Markup>> change) {
    List<Markup> described = change.apply(description);
    Section[] changed = null;
    for (int i = 0; i < sections.size(); i++) {
      Section section = sections.get(i).map(change);
      if (section != sections.get(i)) {
        changed = changed != null ? changed : sections.toArray(new Section[sections.size()]);
        changed[i] = section;
      }
    }
    return changed == null && described == description
        ? this
        : of(described, changed == null ? sections : List.of(changed));
  }

  /**
   * Returns the whole comment as prose, as the built-in formats show it. Each section follows the
   * description under its heading, but a callout stays in it, where its author put it.
   */
  public List<Markup> blocks() {
    if (sections.isEmpty()) {
      return description;
    }
    List<Markup> blocks = new ArrayList<>(description.size() + 2 * sections.size());
    blocks.addAll(description);
    for (Section section : sections) {
      if (section.lead.kind().isInline()) {
        int at = 0;
        while (at < blocks.size() && precedes(blocks.get(at), section.line())) {
          at++;
        }
        blocks.add(at, section.callout());
      }
    }
    for (Section section : sections) {
      if (!section.lead.kind().isInline()) {
        blocks.add(section.lead);
        section.addEntries(blocks);
      }
    }
    return Collections.unmodifiableList(blocks);
  }

  /** The labels of tags that have no text end a description, wherever they were written. */
  private static boolean precedes(Markup block, int line) {
    boolean labels = !block.children().isEmpty() && block.children().get(0).kind() == Kind.LABEL;
    return !labels && (line == 0 || block.line() <= line);
  }

  /** Returns the outline of the {@link #blocks}, for tests and debugging. */
  @Override
  public String toString() {
    return blocks().toString();
  }
}
