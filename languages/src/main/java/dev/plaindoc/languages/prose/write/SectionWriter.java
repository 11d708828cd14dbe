package dev.plaindoc.languages.prose.write;

import dev.plaindoc.api.model.Markup;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Writes a body in which some sections are spelt as tags, one for each entry. */
public final class SectionWriter {
  private SectionWriter() {}

  /**
   * Returns the text of a comment.
   *
   * @param tags the name of the tag for each heading that has one
   * @param lead gives what stands before an entry's text, from its tag and its term, which may be
   *     empty
   */
  public static String write(
      List<Markup> body,
      Function<List<Markup>, String> prose,
      Map<String, String> tags,
      BiFunction<String, String, String> lead) {
    StringBuilder text = new StringBuilder();
    boolean amongTags = false;
    for (BodySection section : BodySection.split(body)) {
      String tag = tags.get(section.heading());
      if (tag == null) {
        text.append("\n\n").append(prose.apply(section.blocks()));
        amongTags = false;
        continue;
      }
      for (BodySection.Entry entry : section.entries()) {
        String start = lead.apply(tag, Objects.requireNonNullElse(entry.term(), ""));
        String written = (start + " " + prose.apply(entry.blocks())).indent(2).strip();
        text.append(amongTags ? "\n" : "\n\n").append(written.replaceAll("(?m)^ +$", ""));
        amongTags = true;
      }
    }
    return text.toString().replaceFirst("^\n+", "");
  }
}
