package dev.plaindoc.core.comment.dialect.kdoc;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.comment.Targets;
import dev.plaindoc.core.comment.dialect.body.Sections;
import dev.plaindoc.core.comment.dialect.write.PlainWriter;
import dev.plaindoc.core.comment.dialect.write.SectionWriter;
import java.util.List;
import java.util.Map;

/** Writes a body with KDoc's tags for the sections that have one. */
final class KDocWriter extends PlainWriter {
  private static final Map<String, String> TAGS =
      Map.of(
          Sections.PARAMETERS,
          "param",
          Sections.TYPE_PARAMETERS,
          "param",
          Sections.PROPERTIES,
          "property",
          Sections.RETURNS,
          "return",
          Sections.THROWS,
          "throws",
          Sections.SEE_ALSO,
          "see",
          "Receiver",
          "receiver",
          "Constructor",
          "constructor",
          "Since",
          "since",
          "Author",
          "author");

  KDocWriter(Targets targets) {
    super(targets);
  }

  String comment(List<Markup> body) {
    return SectionWriter.write(
        body, this, TAGS, (tag, term) -> "@" + tag + (term.isEmpty() ? "" : " " + term));
  }
}
