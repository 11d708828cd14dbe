package dev.plaindoc.languages.kotlin.kdoc;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.write.SectionWriter;
import java.util.List;
import java.util.Map;

/** Writes a body with KDoc's tags for the sections that have one. */
final class KDocWriter extends PlainWriter {
  private static final Map<String, String> TAGS =
      Map.of(
          BodySections.PARAMETERS,
          "param",
          BodySections.TYPE_PARAMETERS,
          "param",
          BodySections.PROPERTIES,
          "property",
          BodySections.RETURNS,
          "return",
          BodySections.THROWS,
          "throws",
          BodySections.SEE_ALSO,
          "see",
          "Receiver",
          "receiver",
          "Constructor",
          "constructor",
          "Since",
          "since",
          "Author",
          "author");

  KDocWriter(LinkTargets targets) {
    super(targets);
  }

  String comment(List<Markup> body) {
    return SectionWriter.write(
        body, this::blocks, TAGS, (tag, term) -> "@" + tag + (term.isEmpty() ? "" : " " + term));
  }
}
