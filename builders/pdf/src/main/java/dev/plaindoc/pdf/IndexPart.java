package dev.plaindoc.pdf;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.pdf.layout.LinkTarget;
import dev.plaindoc.pdf.layout.Paginator;
import dev.plaindoc.pdf.layout.Paragraph;
import dev.plaindoc.pdf.layout.Sheet;
import dev.plaindoc.pdf.layout.Strip;
import dev.plaindoc.pdf.layout.Style;
import java.util.List;
import java.util.Map;

/** An index, in two columns. */
final class IndexPart {
  private static final Style ENTRY = Style.TEXT.sized(8);

  private final BookResources resources;
  private final Map<String, Integer> pageNumbers;
  private final float width;

  IndexPart(BookResources resources, Map<String, Integer> pageNumbers) {
    this.resources = resources;
    this.pageNumbers = pageNumbers;
    width = resources.paper().columnWidth(2);
  }

  /**
   * Returns the general index, which holds all the others, and those that show signatures. Without
   * a general index, it returns all.
   */
  static List<Index> chosen(List<Index> indexes) {
    return indexes.stream().noneMatch(index -> index.type().isEmpty())
        ? indexes
        : indexes.stream().filter(index -> index.type().isEmpty() || isDetailed(index)).toList();
  }

  private static boolean isDetailed(Index index) {
    return !index.entries().isEmpty() && !index.entries().get(0).lines().isEmpty();
  }

  static String title(Index index) {
    return index.type().isEmpty() && !isDetailed(index) ? "Index" : index.title();
  }

  List<Sheet> sheets(Index index) {
    List<Strip> strips = OpeningPages.opening(resources, title(index), index.address(), width);
    String heading = "";
    for (Index.Entry entry : index.entries()) {
      if (!entry.heading().equals(heading)) {
        heading = entry.heading();
        strips.add(Strip.gap(8));
        strips.add(
            resources
                .paragraph()
                .add(heading, Style.HEADING.sized(12).colored(Style.ACCENT))
                .line(0, width, 0)
                .keepWithNext());
      }
      List<Outline.Item> lines = entry.lines();
      for (Outline.Item line : lines) {
        Paragraph label = resources.paragraph().add(line.label() + line.suffix() + " ", ENTRY);
        strips.addAll(
            reference(label, Markup.plainText(line.summary()), line.topic().orElseThrow(), 0));
      }
      if (!lines.isEmpty()) {
        continue;
      }
      Paragraph name = resources.paragraph().add(entry.prefix() + entry.name(), ENTRY);
      if (entry.topics().size() == 1) {
        ResolvedTopic topic = entry.topics().get(0);
        strips.addAll(reference(name.add(" ", ENTRY), String.join(".", topic.scope()), topic, 0));
        continue;
      }
      strips.addAll(Strip.keepTogether(name.lines(0, width)));
      for (ResolvedTopic topic : entry.topics()) {
        String scope =
            topic.scope().isEmpty() ? topic.page().path() : String.join(".", topic.scope());
        strips.addAll(reference(resources.paragraph(), scope, topic, 9));
      }
    }
    return Paginator.sheets(resources.paper(), title(index), strips, 2);
  }

  private List<Strip> reference(Paragraph line, String scope, ResolvedTopic topic, float indent) {
    String place = Chapter.place(topic);
    line.hanging(14).add(scope, ENTRY.colored(Style.MUTED));
    List<Strip> lines = line.lines(indent, width - indent - 28);
    Integer number = pageNumbers.get(place);
    if (number != null && !lines.isEmpty()) {
      Style style = ENTRY.colored(Style.ACCENT).linked(new LinkTarget(place, false));
      lines
          .get(lines.size() - 1)
          .absorb(resources.paragraph().add(number.toString(), style).line(0, width, 1), 0);
    }
    return lines;
  }
}
