package dev.plaindoc.languages.python.docstring;

import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.languages.prose.write.SectionWriter;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a body as a docstring with Google's sections. */
final class DocstringWriter extends PlainWriter {
  DocstringWriter(LinkTargets targets) {
    super(targets);
  }

  String write(DocComment comment) {
    return Stream.concat(
            Stream.of(blocks(comment.description())),
            comment.sections().stream().map(this::section))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  private String section(Section section) {
    String title =
        switch (SectionWriter.tagKind(section)) {
          case PARAMETERS -> "Args";
          case THROWS -> "Raises";
          case DEPRECATED -> "Deprecated";
          default -> section.title();
        };
    return heading(title) + "\n" + indented(blocks(section.blocks()));
  }

  @Override
  protected String heading(String title) {
    return title + ":";
  }

  @Override
  protected String codeBlock(String code) {
    return "::\n\n" + indented(code);
  }

  @Override
  protected String link(String label, String target) {
    return ":obj:`" + target + "`";
  }
}
