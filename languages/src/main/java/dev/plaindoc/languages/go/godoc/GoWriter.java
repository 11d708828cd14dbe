package dev.plaindoc.languages.go.godoc;

import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.Markup;

/** Writes a body as gofmt lays out a doc comment. */
final class GoWriter extends PlainWriter {
  GoWriter(LinkTargets targets) {
    super(targets);
  }

  @Override
  protected String heading(String title) {
    return "# " + title;
  }

  @Override
  protected String list(Markup list) {
    return super.list(list).indent(2).stripTrailing();
  }

  @Override
  protected String codeBlock(String code) {
    return indented(code);
  }
}
