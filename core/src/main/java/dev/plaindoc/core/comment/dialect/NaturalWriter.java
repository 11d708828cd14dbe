package dev.plaindoc.core.comment.dialect;

import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.Markup;

/** Writes a body as Natural Docs markup. */
final class NaturalWriter extends PlainWriter {
  NaturalWriter(LinkTargets targets) {
    super(targets);
  }

  @Override
  protected String heading(String title) {
    return title + ":";
  }

  @Override
  protected String image(String caption, String path) {
    return "(see " + path + ")";
  }

  @Override
  protected String afterTerm() {
    return " - ";
  }

  @Override
  protected String codeBlock(String code) {
    return "(code)\n" + code + "\n(end)";
  }

  @Override
  protected String span(Markup node, String inner) {
    return switch (node.kind()) {
      case BOLD -> "*" + inner + "*";
      case ITALIC, UNDERLINE -> "_" + inner + "_";
      default -> super.span(node, inner);
    };
  }

  @Override
  protected String link(String label, String target) {
    return "<" + target + ">";
  }

  @Override
  protected String url(String label, String address) {
    return "<" + label + ": " + address + ">";
  }
}
