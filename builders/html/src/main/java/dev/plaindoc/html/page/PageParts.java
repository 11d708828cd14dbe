package dev.plaindoc.html.page;

import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.DataScript;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.PageLinks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The further pages that take the sections of one that would be too large. Links still lead to the
 * first page, which passes them on, so no other page needs to know of the split.
 */
final class PageParts {
  /** What the content of a page may take, which leaves room for its frame below 1 MB. */
  static final int MOST_BYTES = 980_000;

  private static final int PART_BYTES = 500_000;

  private final String address;
  private final String title;
  private final PageLinks links;
  private final PartWriter writer;
  private final List<Part> parts = new ArrayList<>();
  private final Html content = new Html(PART_BYTES);
  private Part open = new Part("", new ArrayList<>());

  /** Puts the frame around a part. */
  interface PartWriter {
    void write(String address, Html content) throws IOException;
  }

  private record Part(String firstLabel, List<String> anchors) {}

  PageParts(String address, String title, PartWriter writer) {
    this.address = address;
    this.title = title;
    this.writer = writer;
    links = new PageLinks(addressOf(address, 0));
  }

  /** Returns the address of a part, which lies in the page's own folder. */
  static String addressOf(String page, int part) {
    return page + "~" + (part + 1);
  }

  /** Adds the section between two offsets. Its links within the page now need the page's name. */
  void add(String label, Html page, int start, int end, List<Html.Mark> marks) throws IOException {
    if (content.size() > 0 && content.size() + end - start > PART_BYTES) {
      writePart(label);
    }
    if (content.size() == 0) {
      open = new Part(label, new ArrayList<>());
      content.raw("<h1>").link("", links.toPage(address), title);
      content.raw(", part ").number(parts.size() + 1).raw("</h1>\n");
    }
    int copied = start;
    for (Html.Mark mark : marks) {
      if (mark.anchor().isEmpty()) {
        content.add(page, copied, mark.offset()).raw(links.toPage(address));
        copied = mark.offset();
      } else {
        open.anchors.add(mark.anchor());
      }
    }
    content.add(page, copied, end);
  }

  private void writePart(String nextLabel) throws IOException {
    int number = parts.size();
    content.raw("<nav class=\"pager\" aria-label=\"Parts\">");
    if (number > 0) {
      content.link("previous", links.toPage(addressOf(address, number - 1)), "Previous");
    }
    if (!nextLabel.isEmpty()) {
      content.link("next", links.toPage(addressOf(address, number + 1)), "Next: " + nextLabel);
    }
    writer.write(addressOf(address, number), content.raw("</nav>"));
    content.clear();
    parts.add(open);
  }

  /**
   * Writes the last part, and returns the list of all for the first page. It has a link for each
   * anchor if there is room for those, and otherwise names a script that lists them.
   */
  Html finish(BuildContext context, int room) throws IOException {
    if (content.size() > 0) {
      writePart("");
    }
    Html list = new Html(1 << 12).raw("<nav class=\"parts\" aria-label=\"Parts\" data-generated");
    Html moved = movedAnchors(room - 200 * parts.size());
    if (moved.size() == 0) {
      DataScript script = new DataScript(address + "~anchors").raw("[");
      parts.forEach(part -> script.next().strings(part.anchors));
      script.raw("]").write(context);
      list.raw(" data-anchors");
    }
    list.raw("><p>The entries are on ")
        .number(parts.size())
        .raw(" further pages, which start at:</p><ol>");
    for (int i = 0; i < parts.size(); i++) {
      list.raw("<li>")
          .link("", links.toPage(addressOf(address, i)), parts.get(i).firstLabel)
          .raw("</li>");
    }
    return list.raw("</ol>").add(moved).raw("</nav>\n");
  }

  private Html movedAnchors(int room) {
    Html moved = new Html(1 << 12).raw("<details><summary>All entries</summary><ul>");
    for (int i = 0; i < parts.size() && moved.size() <= room; i++) {
      for (String anchor : parts.get(i).anchors) {
        moved
            .raw("<li><a id=\"")
            .text(anchor)
            .raw("\" href=\"")
            .raw(links.toPage(addressOf(address, i)));
        moved.raw("#").raw(PageLinks.encode(anchor)).raw("\">").text(anchor).raw("</a></li>");
      }
    }
    return moved.size() > room ? moved.clear() : moved.raw("</ul></details>");
  }
}
