package dev.plaindoc.languages.rust.rustdoc;

import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;

/** Writes Markdown with rustdoc's top-level headings and links by path. */
final class RustdocWriter extends PlainWriter {
  RustdocWriter(LinkTargets targets) {
    super(targets);
  }

  @Override
  protected String heading(String title) {
    return "# " + title;
  }

  @Override
  protected String link(String label, String target) {
    String path = target.replace("#", "Self::").replace(".", "::");
    return target.equals(IntraDocLinks.target(label))
        ? "[`" + label.replace(".", "::") + "`]"
        : "[" + label + "](" + path + ")";
  }
}
