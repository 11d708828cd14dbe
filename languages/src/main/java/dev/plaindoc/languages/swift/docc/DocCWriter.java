package dev.plaindoc.languages.swift.docc;

import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.languages.prose.write.SectionWriter;

/** Writes a body with DocC's callouts for the sections that have one. */
final class DocCWriter extends PlainWriter {

  DocCWriter(LinkTargets targets) {
    super(targets);
  }

  String comment(DocComment comment) {
    return SectionWriter.write(
        comment,
        this::blocks,
        DocCWriter::tagOf,
        (callout, term) -> "- " + callout + (term.isEmpty() ? "" : " " + term) + ":");
  }

  @Override
  protected String link(String label, String target) {
    String path = target.replace('.', '/');
    return path.endsWith(label.replace('.', '/'))
        ? "``" + path + "``"
        : "[" + label + "](doc:" + path + ")";
  }

  private static String tagOf(Section section) {
    return switch (SectionWriter.tagKind(section)) {
      case PARAMETERS -> "Parameter";
      case SEE -> "SeeAlso";
      case RESULT, THROWS, SINCE, CREDIT -> section.title();
      default -> "";
    };
  }
}
