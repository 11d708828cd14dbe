package dev.plaindoc.languages.kotlin.kdoc;

import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.languages.prose.write.SectionWriter;
import java.util.Locale;

/** Writes a body with KDoc's tags for the sections that have one. */
final class KDocWriter extends PlainWriter {

  KDocWriter(LinkTargets targets) {
    super(targets);
  }

  String comment(DocComment comment) {
    return SectionWriter.write(
        comment,
        this::blocks,
        KDocWriter::tagOf,
        (tag, term) -> "@" + tag + (term.isEmpty() ? "" : " " + term));
  }

  private static String tagOf(Section section) {
    return switch (SectionWriter.tagKind(section)) {
      case TYPE_PARAMETERS -> "param";
      case PROPERTIES -> "property";
      case OTHER ->
          section.title().matches("Receiver|Constructor")
              ? section.title().toLowerCase(Locale.ROOT)
              : "";
      default -> SectionWriter.usualTag(section);
    };
  }
}
