package dev.plaindoc.languages.swift.docc;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.write.SectionWriter;
import java.util.List;
import java.util.Map;

/** Writes a body with DocC's callouts for the sections that have one. */
final class DocCWriter extends PlainWriter {
  private static final Map<String, String> CALLOUTS =
      Map.of(
          BodySections.PARAMETERS,
          "Parameter",
          BodySections.RETURNS,
          "Returns",
          BodySections.THROWS,
          "Throws",
          BodySections.SEE_ALSO,
          "SeeAlso",
          "Since",
          "Since",
          "Author",
          "Author");

  DocCWriter(LinkTargets targets) {
    super(targets);
  }

  String comment(List<Markup> body) {
    return SectionWriter.write(
        body,
        this::blocks,
        CALLOUTS,
        (callout, term) -> "- " + callout + (term.isEmpty() ? "" : " " + term) + ":");
  }

  @Override
  protected String link(String label, String target) {
    String path = target.replace('.', '/');
    return path.endsWith(label.replace('.', '/'))
        ? "``" + path + "``"
        : "[" + label + "](doc:" + path + ")";
  }
}
