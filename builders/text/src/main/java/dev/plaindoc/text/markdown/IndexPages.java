package dev.plaindoc.text.markdown;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.BuildContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The files of one index. A long one is split, because GitHub does not render large files. */
final class IndexPages {
  private static final int MOST_LINKS = 2000;

  private IndexPages() {}

  static void write(BuildContext context, Index index) throws IOException {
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
    for (int part = 0; part < parts.size(); part++) {
      String address = address(index, part);
      StringBuilder out = new StringBuilder(Readme.linkFrom(context, address));
      out.append("\n\n# ")
          .append(Syntax.escape(index.type().isPresent() ? index.title() : "Index"))
          .append('\n');
      for (int other = 0; parts.size() > 1 && other < parts.size(); other++) {
        String first = parts.get(other).get(0).name();
        out.append(other == 0 ? "\nFrom: " : " \u00b7 ");
        out.append(
            other == part
                ? Syntax.escape(first)
                : Syntax.link(first, Syntax.path(address, address(index, other) + ".md")));
        out.append(other == parts.size() - 1 ? "\n" : "");
      }
      entries(out, address, parts.get(part));
      context.write(address + ".md", out.toString());
    }
  }

  private static String address(Index index, int part) {
    return part == 0 ? index.address() : index.address() + (part + 1);
  }

  private static void entries(StringBuilder out, String address, List<Index.Entry> entries) {
    String heading = "";
    for (Index.Entry entry : entries) {
      if (!entry.heading().equals(heading)) {
        heading = entry.heading();
        out.append("\n## ").append(Syntax.escape(heading)).append("\n\n");
      }
      StringJoiner places = new StringJoiner(", ");
      for (ResolvedTopic topic : entry.topics()) {
        String place =
            topic.scope().isEmpty() ? topic.page().path() : String.join(".", topic.scope());
        places.add(Syntax.link(place, Syntax.path(address, topic)));
      }
      out.append("- ")
          .append(Syntax.paragraph(Syntax.escape(entry.prefix() + entry.name())))
          .append(" \u2014 ")
          .append(places)
          .append('\n');
    }
  }
}
