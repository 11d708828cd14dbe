package dev.plaindoc.languages.prose.tags;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.write.BodySection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes a body with block tags for the sections that have one. */
public final class TagWriter {
  private static final Map<String, String> TAGS =
      Map.ofEntries(
          Map.entry(BodySections.PARAMETERS, "param"),
          Map.entry(BodySections.TYPE_PARAMETERS, "param"),
          Map.entry(BodySections.RETURNS, "return"),
          Map.entry(BodySections.THROWS, "throws"),
          Map.entry(BodySections.SEE_ALSO, "see"),
          Map.entry("Since", "since"),
          Map.entry("Author", "author"),
          Map.entry("Deprecated", "deprecated"));

  private TagWriter() {}

  /** Returns the text of a comment. */
  public static String write(List<Markup> body, Function<List<Markup>, String> prose) {
    StringBuilder text = new StringBuilder();
    for (BodySection section : BodySection.split(body)) {
      String tag = TAGS.get(section.heading());
      String written = tag == null ? prose.apply(section.blocks()) : tags(tag, section, prose);
      boolean amongTags = written.startsWith("@") && text.indexOf("\n@") >= 0;
      text.append(text.isEmpty() ? "" : amongTags ? "\n" : "\n\n").append(written);
    }
    return text.toString();
  }

  private static String tags(
      String tag, BodySection section, Function<List<Markup>, String> prose) {
    boolean generic = section.heading().equals(BodySections.TYPE_PARAMETERS);
    List<String> lines = new ArrayList<>();
    for (BodySection.Entry entry : section.entries()) {
      String term = entry.term();
      String name = term == null ? "" : generic ? "<" + term + "> " : term + " ";
      lines.add(("@" + tag + " " + name + prose.apply(entry.blocks())).strip());
    }
    return String.join("\n", lines);
  }
}
