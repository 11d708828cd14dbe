package dev.plaindoc.languages.prose.write;

import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Entry;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Writes a body in which some sections are spelt as tags, one for each entry. */
public final class SectionWriter {
  private SectionWriter() {}

  /**
   * Returns the text of a comment.
   *
   * @param tags gives the name of a section's tag, or an empty string if it has none
   * @param lead gives what stands before an entry's text, from its tag and its name, which may be
   *     empty
   */
  public static String write(
      DocComment comment,
      Function<List<Markup>, String> prose,
      Function<Section, String> tags,
      BiFunction<String, String, String> lead) {
    StringBuilder text = new StringBuilder(prose.apply(comment.description()));
    boolean amongTags = false;
    for (Section section : comment.sections()) {
      String tag = tags.apply(section);
      if (tag.isEmpty()) {
        text.append("\n\n").append(prose.apply(asProse(section)));
        amongTags = false;
        continue;
      }
      for (Entry entry : tagged(section)) {
        String written =
            (lead.apply(tag, entry.name()) + " " + prose.apply(entry.blocks())).indent(2).strip();
        text.append(amongTags ? "\n" : "\n\n").append(written.replaceAll("(?m)^ +$", ""));
        amongTags = true;
      }
    }
    return text.toString().replaceFirst("^\n+", "");
  }

  /** Returns the usual tag of a section, in the dialects that descend from Javadoc. */
  public static String usualTag(Section section) {
    return switch (tagKind(section)) {
      case PARAMETERS -> "param";
      case RESULT -> "return";
      case THROWS -> "throws";
      case SEE -> "see";
      case SINCE -> "since";
      case CREDIT -> "author";
      default -> "";
    };
  }

  /**
   * Returns the kind by which a section gets its tag. One that its author has titled, as
   * "Arguments" or "Copyright", has none, since the tag would lose that title.
   */
  public static SectionKind tagKind(Section section) {
    boolean usual =
        section.lead().kind().isInline() || section.title().equals(section.kind().title());
    return usual ? section.kind() : SectionKind.OTHER;
  }

  /** Returns a section with its title, for a dialect that has no tag for it. */
  public static List<Markup> asProse(Section section) {
    return DocComment.of(List.of(), List.of(section)).blocks();
  }

  /** Returns the entries that get a tag each. Text that follows a list item belongs to that. */
  public static List<Entry> tagged(Section section) {
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : section.entries()) {
      int last = entries.size() - 1;
      if (entry.listed() || last < 0 || !entries.get(last).listed()) {
        entries.add(entry);
      } else {
        List<Markup> blocks = new ArrayList<>(entries.get(last).blocks());
        blocks.addAll(entry.blocks());
        entries.set(last, entries.get(last).withBlocks(blocks));
      }
    }
    return entries;
  }
}
