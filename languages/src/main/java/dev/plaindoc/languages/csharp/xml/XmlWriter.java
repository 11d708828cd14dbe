package dev.plaindoc.languages.csharp.xml;

import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Entry;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.write.HtmlWriter;
import dev.plaindoc.languages.prose.write.SectionWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes a body as the elements of an XML comment. */
final class XmlWriter extends HtmlWriter {

  XmlWriter(LinkTargets targets) {
    super(targets);
  }

  String write(DocComment comment) {
    List<String> elements = new ArrayList<>();
    if (!comment.description().isEmpty()) {
      elements.add(element("summary", blocks(comment.description())));
    }
    comment.sections().forEach(section -> elements.add(section(section)));
    return String.join("\n", elements);
  }

  private String section(Section section) {
    String name = tagOf(section);
    if (name.isEmpty()) {
      return element("remarks", blocks(SectionWriter.asProse(section)));
    }
    String key = name.equals("exception") ? " cref=\"" : " name=\"";
    List<String> lines = new ArrayList<>();
    for (Entry entry : SectionWriter.tagged(section)) {
      String term = entry.name();
      String tag = term.isEmpty() ? name : name + key + attribute(term) + "\"";
      lines.add(element(tag, blocks(entry.blocks())));
    }
    return String.join("\n", lines);
  }

  @Override
  protected String laterBlock(Markup block) {
    return "\n" + (block.kind() == Kind.PARAGRAPH ? element("para", block(block)) : block(block));
  }

  @Override
  protected String block(Markup block) {
    List<Markup> children = block.children();
    return switch (block.kind()) {
      case HEADING -> element("para", element("b", inline(children)));
      case BULLET_LIST -> lines("list type=\"bullet\"", children);
      case NUMBERED_LIST -> lines("list type=\"number\"", children);
      case DEFINITION_LIST -> lines("list type=\"table\"", children);
      case ITEM -> element("item", element("description", blocks(children)));
      case CODE_BLOCK -> element("code", "\n" + text(block.text()) + "\n");
      default -> super.block(block);
    };
  }

  @Override
  protected String definition(String term, String text) {
    return element("item", element("term", term) + element("description", text));
  }

  @Override
  protected String code(String written, String plain) {
    return element("c", written);
  }

  @Override
  protected String link(String label, String target) {
    return "<see cref=\"" + attribute(target) + "\"/>";
  }

  private static String tagOf(Section section) {
    return switch (SectionWriter.tagKind(section)) {
      case PARAMETERS -> "param";
      case TYPE_PARAMETERS -> "typeparam";
      case RESULT -> "returns";
      case THROWS -> "exception";
      case EXAMPLE -> "example";
      default ->
          section.title().matches("Value|Remarks") ? section.title().toLowerCase(Locale.ROOT) : "";
    };
  }
}
