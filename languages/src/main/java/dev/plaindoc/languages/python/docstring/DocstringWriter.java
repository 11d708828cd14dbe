package dev.plaindoc.languages.python.docstring;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.write.BodySection;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a body as a docstring with Google's sections. */
final class DocstringWriter extends PlainWriter {
  DocstringWriter(LinkTargets targets) {
    super(targets);
  }

  String write(List<Markup> body) {
    return BodySection.split(body).stream().map(this::section).collect(Collectors.joining("\n\n"));
  }

  private String section(BodySection section) {
    if (!section.isHeaded()) {
      return blocks(section.blocks());
    }
    String title =
        switch (section.heading()) {
          case BodySections.PARAMETERS -> "Args";
          case BodySections.THROWS -> "Raises";
          default -> section.heading();
        };
    return heading(title) + "\n" + indented(blocks(section.content()));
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
