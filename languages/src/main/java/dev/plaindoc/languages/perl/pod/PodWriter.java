package dev.plaindoc.languages.perl.pod;

import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.Markup;
import java.net.URL;

/** Writes a body as POD. */
final class PodWriter extends PlainWriter {
  PodWriter(LinkTargets targets) {
    super(targets);
  }

  @Override
  protected String heading(String title) {
    return "=head2 " + title;
  }

  @Override
  protected String codeBlock(String code) {
    return indented(code);
  }

  @Override
  protected String span(Markup node, String inner) {
    return switch (node.kind()) {
      case BOLD -> "B<" + inner + ">";
      case ITALIC, UNDERLINE -> "I<" + inner + ">";
      case CODE -> "C<" + inner + ">";
      case LINK, URL -> "L<" + inner + ">";
      default -> inner;
    };
  }
}
