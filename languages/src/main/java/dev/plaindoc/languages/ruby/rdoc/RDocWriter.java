package dev.plaindoc.languages.ruby.rdoc;

import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.write.SectionWriter;
import java.util.regex.Pattern;

/** Writes RDoc's markup, with YARD's tags for the sections that have one. */
final class RDocWriter extends PlainWriter {
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(@param \\S++ |@return )(?:\\+([^+\\n]++)\\+|<tt>(.+?)</tt>)");

  RDocWriter(LinkTargets targets) {
    super(targets);
  }

  String comment(DocComment comment) {
    return TYPE.matcher(
            SectionWriter.write(comment, this::blocks, RDocWriter::tagOf, RDocWriter::lead))
        .replaceAll("$1[$2$3]");
  }

  private static String lead(String tag, String term) {
    return "@" + tag + (term.isEmpty() ? "" : tag.equals("raise") ? " [" + term + "]" : " " + term);
  }

  @Override
  protected String heading(String title) {
    return "== " + title;
  }

  @Override
  protected String afterTerm() {
    return ":: ";
  }

  @Override
  protected String codeBlock(String code) {
    return code.indent(2).stripTrailing();
  }

  @Override
  protected String span(Markup node, String inner) {
    boolean word = inner.matches("\\w+");
    return switch (node.kind()) {
      case BOLD -> word ? "*" + inner + "*" : "<b>" + inner + "</b>";
      case ITALIC, UNDERLINE -> word ? "_" + inner + "_" : "<em>" + inner + "</em>";
      case CODE -> word ? "+" + inner + "+" : "<tt>" + inner + "</tt>";
      default -> super.span(node, inner);
    };
  }

  @Override
  protected String link(String label, String target) {
    if (!target.equals(RubyNames.target(label))) {
      return "{" + label + "}[rdoc-ref:" + target.replace(".", "::") + "]";
    }
    return RubyNames.isEvident(label) ? label : "{" + label + "}";
  }

  @Override
  protected String url(String label, String address) {
    return "{" + label + "}[" + address + "]";
  }

  private static String tagOf(Section section) {
    return switch (SectionWriter.tagKind(section)) {
      case THROWS -> "raise";
      default -> SectionWriter.usualTag(section);
    };
  }
}
