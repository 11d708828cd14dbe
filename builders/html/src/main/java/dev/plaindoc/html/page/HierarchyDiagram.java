package dev.plaindoc.html.page;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline.Item;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.PageLinks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Draws a type's hierarchy as SVG. Names are wide and low, so generations stand in columns, the
 * oldest on the left, and each arrow leads to a parent.
 */
final class HierarchyDiagram {
  // In pixels. The style sheet sets a font whose characters are at most this wide.
  private static final double CHARACTER = 7.3;
  private static final int PADDING = 8;
  private static final int HEIGHT = 24;
  private static final int ROW = 32;
  private static final int GAP = 28;
  private static final int MOST_OPEN_ROWS = 13;

  /** A diagram up to this wide is still legible when it is shrunk to the page. */
  private static final int WIDEST_SHRUNK = 1050;

  /** A type, or the place where an arrow passes through a column. */
  private static final class Box {
    final @Nullable Item type;
    final List<Box> heirs = new ArrayList<>(2);

    /** Counted from the right. */
    int column;

    double y;

    Box(@Nullable Item type, int column) {
      this.type = type;
      this.column = column;
    }
  }

  private final Html html;
  private final PageLinks links;
  private final ResolvedTopic subject;
  private final List<List<Box>> columns = new ArrayList<>();

  private HierarchyDiagram(Html html, PageLinks links, ResolvedTopic subject) {
    this.html = html;
    this.links = links;
    this.subject = subject;
  }

  /**
   * Writes the diagram. It starts folded if it is tall, or shows no more than the lines above the
   * text.
   */
  static void write(
      Html html, PageLinks links, ResolvedTopic subject, Map<Item, List<Item>> parents) {
    if (parents.isEmpty()) {
      return;
    }
    HierarchyDiagram diagram = new HierarchyDiagram(html, links, subject);
    diagram.fillColumns(parents);
    int height = diagram.placeRows();
    boolean branches =
        parents.values().stream()
            .filter(direct -> direct.size() > 1)
            .flatMap(List::stream)
            .anyMatch(parent -> !requireNonNull(parents.get(parent)).isEmpty());
    html.raw("<details class=\"hierarchy\" data-generated")
        .raw(branches && height <= MOST_OPEN_ROWS * ROW ? " open" : "");
    html.raw("><summary>Hierarchy</summary>");
    diagram.draw(height);
    html.raw("</details>\n");
  }

  /** Puts each type just left of its leftmost heir. */
  private void fillColumns(Map<Item, List<Item>> parents) {
    Map<Item, Box> boxes = new HashMap<>();
    List<Box> all = new ArrayList<>();
    parents.forEach(
        (type, direct) -> {
          Box box = new Box(type, 0);
          direct.forEach(parent -> requireNonNull(boxes.get(parent)).heirs.add(box));
          boxes.put(type, box);
          all.add(box);
        });
    for (int i = all.size() - 1; i >= 0; i--) {
      Box box = all.get(i);
      box.heirs.forEach(heir -> box.column = Math.max(box.column, heir.column + 1));
    }
    for (Box box : all) {
      add(box);
      box.heirs.replaceAll(heir -> routed(heir, box.column));
    }
  }

  private Box routed(Box heir, int parentColumn) {
    Box last = heir;
    while (last.column + 1 < parentColumn) {
      Box passage = add(new Box(null, last.column + 1));
      passage.heirs.add(last);
      last = passage;
    }
    return last;
  }

  private Box add(Box box) {
    while (columns.size() <= box.column) {
      columns.add(new ArrayList<>());
    }
    columns.get(box.column).add(box);
    return box;
  }

  /** Puts each box level with its heirs as far as its neighbours allow, and returns the height. */
  private int placeRows() {
    double top = 0;
    double bottom = 0;
    for (List<Box> column : columns) {
      for (Box box : column) {
        box.heirs.forEach(heir -> box.y += heir.y / box.heirs.size());
      }
      column.sort(Comparator.comparingDouble(box -> box.y));
      double pushed = 0;
      for (int i = 1; i < column.size(); i++) {
        double y = Math.max(column.get(i).y, column.get(i - 1).y + ROW);
        pushed += y - column.get(i).y;
        column.get(i).y = y;
      }
      for (Box box : column) {
        box.y -= pushed / column.size();
        top = Math.min(top, box.y);
        bottom = Math.max(bottom, box.y);
      }
    }
    for (List<Box> column : columns) {
      for (Box box : column) {
        box.y += ROW / 2.0 - top;
      }
    }
    return (int) (bottom - top) + ROW;
  }

  private void draw(int height) {
    int[] widths = new int[columns.size()];
    int total = 2 - GAP;
    for (int i = 0; i < widths.length; i++) {
      for (Box box : columns.get(i)) {
        widths[i] = Math.max(widths[i], box.type == null ? 0 : widthOf(box.type.label()));
      }
      total += widths[i] + GAP;
    }
    html.raw(
        total <= WIDEST_SHRUNK ? "<div class=\"diagram shrinks\">" : "<div class=\"diagram\">");
    html.raw("<svg role=\"group\" aria-label=\"Each arrow leads to a parent type\" width=\"");
    html.number(total).raw("\" height=\"").number(height);
    html.raw("\" viewBox=\"0 0 ").number(total).raw(" ").number(height).raw("\">");
    int x = 1;
    for (int i = widths.length - 1; i >= 0; i--) {
      for (Box box : columns.get(i)) {
        arrows(box, x, widths[i]);
        if (box.type != null) {
          box(box.type, x, (int) box.y, widths[i]);
        }
      }
      x += widths[i] + GAP;
    }
    html.raw("</svg></div>");
  }

  private static int widthOf(String label) {
    // From here on the scripts have characters of double width.
    long wide = label.chars().filter(c -> c >= 0x1100).count();
    return (int) ((label.length() + wide) * CHARACTER) + 2 * PADDING;
  }

  private void arrows(Box box, int x, int width) {
    if (box.heirs.isEmpty()) {
      return;
    }
    int y = (int) box.y;
    html.raw("<path d=\"M").number(x + width).raw(" ").number(y);
    html.raw(box.type == null ? "h-" + width : "l6 -4v8z");
    for (Box heir : box.heirs) {
      int rise = (int) heir.y - y;
      html.raw("M").number(x + width + (box.type == null ? 0 : 6)).raw(" ").number(y);
      html.raw(box.type == null ? "h6" : "").raw("c12 0 8 ").number(rise);
      html.raw(" ").number(GAP - 6).raw(" ").number(rise);
    }
    html.raw("\"/>");
  }

  private void box(Item type, int x, int y, int width) {
    ResolvedTopic topic = type.topic().orElse(null);
    String url = type.url().filter(Markup::isSafeUrl).orElse("");
    boolean linked = topic == null ? !url.isEmpty() : !topic.equals(subject);
    if (!linked) {
      html.raw(topic == null ? "<g>" : "<g class=\"current\">");
    } else if (topic == null) {
      html.raw("<a href=\"").text(url).raw("\">");
    } else {
      links.start(html, topic, "").raw("\">");
    }
    html.raw("<rect x=\"").number(x).raw("\" y=\"").number(y - HEIGHT / 2);
    html.raw("\" width=\"").number(width).raw("\" height=\"").number(HEIGHT).raw("\" rx=\"5\"/>");
    html.raw("<text x=\"").number(x + width / 2).raw("\" y=\"").number(y + 4).raw("\">");
    html.text(type.label()).raw(linked ? "</text></a>" : "</text></g>");
  }
}
