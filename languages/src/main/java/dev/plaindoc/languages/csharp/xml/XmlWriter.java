package dev.plaindoc.languages.csharp.xml;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.write.BodySection;
import dev.plaindoc.languages.prose.write.HtmlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a body as the elements of an XML comment. */
final class XmlWriter extends HtmlWriter {
  private static final Map<String, String> ELEMENTS =
      Map.ofEntries(
          Map.entry(BodySections.PARAMETERS, "param"),
          Map.entry(BodySections.TYPE_PARAMETERS, "typeparam"),
          Map.entry(BodySections.RETURNS, "returns"),
          Map.entry(BodySections.THROWS, "exception"),
          Map.entry("Value", "value"),
          Map.entry("Example", "example"),
          Map.entry("Remarks", "remarks"));

  XmlWriter(LinkTargets targets) {
    super(targets);
  }

  String write(List<Markup> body) {
    return BodySection.split(body).stream().map(this::section).collect(Collectors.joining("\n"));
  }

  private String section(BodySection section) {
    String name = ELEMENTS.get(section.heading());
    if (name == null) {
      return element(section.isHeaded() ? "remarks" : "summary", blocks(section.blocks()));
    }
    String key = name.equals("exception") ? " cref=\"" : " name=\"";
    List<String> lines = new ArrayList<>();
    for (BodySection.Entry entry : section.entries()) {
      String term = entry.term();
      String tag = term == null ? name : name + key + attribute(term) + "\"";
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
}
