package dev.plaindoc.html;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.PageLinks;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes {@code doxygen.tag}, by which Doxygen projects link to the C and C++ of this site. */
final class TagFileWriter {
  private static final int BUFFERED_BYTES = 1 << 15;

  private final Html xml = new Html(2 * BUFFERED_BYTES);

  private final OutputStream out;

  private TagFileWriter(OutputStream out) {
    this.out = out;
  }

  static void write(BuildContext context) throws IOException {
    List<Page> pages =
        context.documentation().pages().stream()
            .filter(page -> page.language().equals("C/C++"))
            .toList();
    if (!pages.isEmpty()) {
      context.stream("doxygen.tag", out -> new TagFileWriter(out).write(pages));
    }
  }

  private void write(List<Page> pages) throws IOException {
    xml.raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<tagfile>\n");
    for (Page page : pages) {
      page(page);
    }
    xml.raw("</tagfile>\n").drainTo(out);
  }

  /** Each scope on a page is a compound. What is in none is a member of the page's file. */
  private void page(Page page) throws IOException {
    Map<List<String>, List<ResolvedTopic>> byScope = new LinkedHashMap<>();
    Map<List<String>, ResolvedTopic> types = new HashMap<>();
    for (ResolvedTopic topic : page.topics()) {
      if ((topic.isDeclared()
              || topic.type().role() == Role.CONTAINER
              || topic.type().name().equals("Macro"))
          && topic.visibility().orElse(Visibility.PUBLIC) != Visibility.PRIVATE) {
        boolean type = topic.type().scope() == TopicType.Scope.START;
        List<ResolvedTopic> members =
            byScope.computeIfAbsent(
                type ? topic.symbol() : topic.scope(), scope -> new ArrayList<>());
        if (type) {
          types.put(topic.symbol(), topic);
        } else {
          members.add(topic);
        }
      }
    }
    String file = PageLinks.encode(page.address()) + ".html";
    if (page.kind() == Page.Kind.GROUP || page.kind() == Page.Kind.ARTICLE) {
      start(
          page.kind() == Page.Kind.GROUP ? "group" : "page",
          page.address().substring(page.address().indexOf('/') + 1),
          file);
      element("title", page.title()).raw("</compound>\n");
    }
    for (Map.Entry<List<String>, List<ResolvedTopic>> compound : byScope.entrySet()) {
      List<String> scope = compound.getKey();
      ResolvedTopic type = types.get(scope);
      boolean isClass =
          type != null && !type.prototype().map(Prototype::text).orElse("").startsWith("namespace");
      start(
          scope.isEmpty() ? "file" : isClass ? "class" : "namespace",
          scope.isEmpty()
              ? page.path().substring(page.path().lastIndexOf('/') + 1)
              : String.join("::", scope),
          file);
      for (ResolvedTopic member : compound.getValue()) {
        member(member, file);
        if (xml.size() > BUFFERED_BYTES) {
          xml.drainTo(out);
        }
      }
      xml.raw("</compound>\n");
    }
  }

  private void start(String kind, String name, String file) {
    xml.raw("<compound kind=\"").raw(kind).raw("\">");
    element("name", name);
    element("filename", file).raw("\n");
  }

  private void member(ResolvedTopic topic, String file) {
    String name = topic.symbol().get(topic.symbol().size() - 1);
    String code = topic.prototype().map(Prototype::text).orElse("");
    int open = code.indexOf(name + "(");
    String kind =
        switch (topic.type().name()) {
          case "Function" -> "function";
          case "Macro" -> "define";
          case "Type" -> "typedef";
          case "Enumeration" -> "enumeration";
          default -> "variable";
        };
    xml.raw(" <member kind=\"").raw(kind).raw("\"><name>").text(withoutControls(name));
    xml.raw("</name><anchorfile>").raw(file).raw("</anchorfile><anchor>");
    xml.raw(PageLinks.encode(topic.anchor())).raw("</anchor><arglist>");
    xml.text(open < 0 ? "" : withoutControls(code.substring(open + name.length())));
    xml.raw("</arglist></member>\n");
  }

  private Html element(String name, String text) {
    return xml.raw("<").raw(name).raw(">").text(withoutControls(text)).raw("</").raw(name).raw(">");
  }

  /** XML cannot hold most control characters. */
  private static String withoutControls(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = characters[i] < ' ' || characters[i] == '\u007F' ? ' ' : characters[i];
    }
    return new String(characters);
  }
}
