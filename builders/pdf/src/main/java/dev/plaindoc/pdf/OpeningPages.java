package dev.plaindoc.pdf;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.project.Site;
import dev.plaindoc.pdf.layout.LinkTarget;
import dev.plaindoc.pdf.layout.Mark;
import dev.plaindoc.pdf.layout.Paginator;
import dev.plaindoc.pdf.layout.Paragraph;
import dev.plaindoc.pdf.layout.Sheet;
import dev.plaindoc.pdf.layout.Strip;
import dev.plaindoc.pdf.layout.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What comes before the chapters: title page, contents and overview. */
final class OpeningPages {
  static final String CONTENTS = "contents";
  static final String OVERVIEW = "overview";

  private OpeningPages() {}

  static List<Sheet> titlePage(BookResources resources) {
    Site site = resources.context().site();
    float width = resources.paper().textWidth();
    List<Strip> strips = new ArrayList<>();
    strips.add(new Strip(200).add(new Mark.Box(0, 172, 56, 4, Style.ACCENT)));
    strips.addAll(
        resources.paragraph().add(resources.title(), Style.HEADING.sized(34)).lines(0, width));
    strips.add(Strip.gap(6));
    strips.addAll(
        resources
            .paragraph()
            .add(site.subtitle().orElse(""), Style.TEXT.sized(16).colored(Style.MUTED))
            .lines(0, width));
    strips.add(Strip.gap(300));
    for (Optional<String> note : List.of(site.timestamp(), site.footer())) {
      strips.addAll(
          resources
              .paragraph()
              .add(note.orElse(""), Style.TEXT.colored(Style.MUTED))
              .lines(0, width));
    }
    return Paginator.sheets(resources.paper(), "", strips, 1);
  }

  static List<Sheet> overview(BookResources resources) {
    List<Markup> blocks = resources.context().overview();
    if (blocks.isEmpty()) {
      return List.of();
    }
    List<Strip> strips = opening(resources, "Overview", OVERVIEW, resources.paper().textWidth());
    strips.addAll(
        new BlockTypesetter(resources, BlockTypesetter.HOME, "")
            .set(blocks, 0, resources.paper().textWidth(), Style.TEXT));
    return Paginator.sheets(resources.paper(), "Overview", strips, 1);
  }

  static List<Sheet> contents(
      BookResources resources, List<Bookmark> bookmarks, Map<String, Integer> pageNumbers) {
    List<Strip> strips = opening(resources, "Contents", CONTENTS, resources.paper().textWidth());
    lines(resources, bookmarks, pageNumbers, 0, strips);
    return Paginator.sheets(resources.paper(), "Contents", strips, 1);
  }

  /** Returns the title of a part of the book. */
  static List<Strip> opening(BookResources resources, String title, String place, float width) {
    List<Strip> strips =
        resources.paragraph().place(place).add(title, Style.HEADING.sized(22)).lines(0, width);
    strips.add(Strip.gap(10));
    return strips;
  }

  private static void lines(
      BookResources resources,
      List<Bookmark> bookmarks,
      Map<String, Integer> pageNumbers,
      int depth,
      List<Strip> strips) {
    float width = resources.paper().textWidth();
    float indent = 14f * Math.min(depth, 10);
    boolean afterGroup = false;
    for (Bookmark bookmark : bookmarks) {
      boolean group = !bookmark.children().isEmpty() && bookmark.children().get(0).listed();
      if (group || afterGroup) {
        strips.add(Strip.gap(depth == 0 ? 8 : 3));
      }
      Style style =
          (group ? Style.HEADING : Style.TEXT).linked(new LinkTarget(bookmark.place(), false));
      Paragraph title = resources.paragraph().add(bookmark.title(), style);
      Paragraph number =
          resources.paragraph().add(String.valueOf(pageNumbers.get(bookmark.place())), style);
      Strip line = title.line(indent, width - indent - 40, 0).absorb(number.line(0, width, 1), 0);
      float leaderStart = indent + title.width() + 5;
      float leader = width - number.width() - 5 - leaderStart;
      if (!group && leader > 0) {
        line.add(new Mark.Box(leaderStart, line.height() * 0.72f, leader, 0.3f, Style.RULE));
      }
      strips.add(line);
      if (group) {
        line.keepWithNext();
        lines(resources, bookmark.children(), pageNumbers, depth + 1, strips);
      }
      afterGroup = group;
    }
  }
}
