package dev.plaindoc.core.comment.dialect.docc;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.comment.LinkTargets;
import dev.plaindoc.core.comment.dialect.body.BodySections;
import dev.plaindoc.core.comment.dialect.write.PlainWriter;
import dev.plaindoc.core.comment.dialect.write.SectionWriter;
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
        this,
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
