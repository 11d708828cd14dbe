package dev.plaindoc.text.pages;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.ResolvedTopic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The files of one index. A long one is split, because hosts do not render large files. */
final class IndexFiles {
  private static final int MOST_LINKS = 2000;
  private static final String DASH = " \u2014 ";

  private IndexFiles() {}

  static void write(Index index, Function<String, PageBuffer> buffers) throws IOException {
    List<List<Index.Entry>> parts = new ArrayList<>();
    parts.add(new ArrayList<>());
    int links = 0;
    for (Index.Entry entry : index.entries()) {
      if (links >= MOST_LINKS) {
        parts.add(new ArrayList<>());
        links = 0;
      }
      parts.get(parts.size() - 1).add(entry);
      links += entry.topics().size();
    }
    List<Markup> starts = new ArrayList<>();
    for (int part = 0; parts.size() > 1 && part < parts.size(); part++) {
      GeneratedMarkup.join(
          starts,
          " \u00b7 ",
          GeneratedMarkup.link(parts.get(part).get(0).name(), address(index, part)));
    }
    for (int part = 0; part < parts.size(); part++) {
      PageBuffer page = buffers.apply(address(index, part));
      page.add(GeneratedMarkup.paragraph(page.homeLink()));
      page.title(1, "", index.address().endsWith("/General") ? "Index" : index.title());
      page.add(Markup.of(Kind.PARAGRAPH, starts));
      entries(page, parts.get(part));
      page.write();
    }
  }

  private static String address(Index index, int part) {
    return part == 0 ? index.address() : index.address() + (part + 1);
  }

  private static void entries(PageBuffer page, List<Index.Entry> entries) {
    Map<String, List<Markup>> letters = new LinkedHashMap<>();
    for (Index.Entry entry : entries) {
      List<Markup> items = letters.computeIfAbsent(entry.heading(), heading -> new ArrayList<>());
      List<Outline.Item> lines = entry.lines();
      lines.forEach(line -> items.add(item(detailed(line))));
      if (lines.isEmpty()) {
        items.add(item(places(entry)));
      }
    }
    letters.forEach(
        (heading, items) -> {
          page.title(2, "", heading);
          page.add(Markup.of(Kind.BULLET_LIST, items));
        });
  }

  private static Markup item(List<Markup> line) {
    return GeneratedMarkup.of(Kind.ITEM, Markup.of(Kind.PARAGRAPH, line));
  }

  private static List<Markup> places(Index.Entry entry) {
    List<Markup> line = new ArrayList<>();
    for (ResolvedTopic topic : entry.topics()) {
      String place =
          topic.scope().isEmpty() ? topic.page().path() : String.join(".", topic.scope());
      GeneratedMarkup.join(line, ", ", GeneratedMarkup.link(place, topic));
    }
    line.add(0, Markup.ofText(entry.prefix() + entry.name() + DASH));
    return line;
  }

  private static List<Markup> detailed(Outline.Item item) {
    List<Markup> line = new ArrayList<>(List.of(TopicPage.link(item)));
    line.add(Markup.ofText(item.suffix() + (item.summary().isEmpty() ? "" : DASH)));
    line.addAll(item.summary());
    return line;
  }
}
