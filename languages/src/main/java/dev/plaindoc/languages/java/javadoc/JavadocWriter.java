package dev.plaindoc.languages.java.javadoc;

import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.languages.prose.write.HtmlWriter;

/** Writes prose as HTML with Javadoc's inline tags. */
final class JavadocWriter extends HtmlWriter {
  JavadocWriter(LinkTargets targets) {
    super(targets);
  }

  @Override
  protected String code(String written, String plain) {
    boolean simple = plain.indexOf('{') < 0 && plain.indexOf('}') < 0 && !plain.contains("*/");
    return simple ? "{@code " + plain + "}" : element("code", written);
  }

  @Override
  protected String link(String label, String target) {
    String member =
        target.replaceFirst("^((?:[\\w.]*\\.)?[A-Z]\\w*)\\.([a-z]\\w*(?:\\(.*\\))?)$", "$1#$2");
    member = member.matches("[a-z]\\w*(?:\\(.*\\))?") ? "#" + member : member;
    return "{@link " + member + (target.endsWith(label) ? "" : " " + text(label)) + "}";
  }

  @Override
  protected String text(String text) {
    return escape(text).replaceAll("(?<![\\w.])@", "&#64;");
  }
}
