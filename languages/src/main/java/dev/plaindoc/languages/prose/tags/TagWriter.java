package dev.plaindoc.languages.prose.tags;

import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Entry;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.write.SectionWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes a body with block tags for the sections that have one. */
public final class TagWriter {

  private TagWriter() {}

  /** Returns the text of a comment. */
  public static String write(DocComment comment, Function<List<Markup>, String> prose) {
    StringBuilder text = new StringBuilder(prose.apply(comment.description()));
    for (Section section : comment.sections()) {
      String tag = tagOf(section);
      String written =
          tag.isEmpty() ? prose.apply(SectionWriter.asProse(section)) : tags(tag, section, prose);
      boolean amongTags = written.startsWith("@") && text.indexOf("\n@") >= 0;
      text.append(text.isEmpty() ? "" : amongTags ? "\n" : "\n\n").append(written);
    }
    return text.toString();
  }

  private static String tags(String tag, Section section, Function<List<Markup>, String> prose) {
    boolean generic = section.kind() == SectionKind.TYPE_PARAMETERS;
    List<String> lines = new ArrayList<>();
    for (Entry entry : SectionWriter.tagged(section)) {
      String term = entry.name();
      String name = term.isEmpty() ? "" : generic ? "<" + term + "> " : term + " ";
      lines.add(("@" + tag + " " + name + prose.apply(entry.blocks())).strip());
    }
    return String.join("\n", lines);
  }

  private static String tagOf(Section section) {
    return switch (SectionWriter.tagKind(section)) {
      case TYPE_PARAMETERS -> "param";
      case DEPRECATED -> "deprecated";
      default -> SectionWriter.usualTag(section);
    };
  }
}
