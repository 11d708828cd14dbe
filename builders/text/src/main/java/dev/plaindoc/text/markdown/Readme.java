package dev.plaindoc.text.markdown;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.project.Site;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** The front page, which GitHub shows for the folder: title, overview and menu. */
final class Readme {
  private static final String ADDRESS = "README";

  private Readme() {}

  static String title(BuildContext context) {
    return context.site().title().orElse("Documentation");
  }

  static String linkFrom(BuildContext context, String address) {
    return Syntax.link(title(context), Syntax.path(address, ADDRESS + ".md"));
  }

  static void write(BuildContext context, List<MenuEntry> menu) throws IOException {
    Site site = context.site();
    StringJoiner blocks =
        new StringJoiner("\n\n", "", "\n").add("# " + Syntax.escape(title(context)));
    site.subtitle().ifPresent(subtitle -> blocks.add(Syntax.paragraph(Syntax.escape(subtitle))));
    Pictures pictures = new Pictures(context);
    String overview = new BlockWriter(ADDRESS, pictures).blocks(context.overview(), 2);
    if (!overview.isEmpty()) {
      blocks.add(overview);
    }
    StringJoiner lines = new StringJoiner("\n");
    entries(lines, menu, "");
    blocks.add("## Contents").add(lines.toString());
    for (Optional<String> note : List.of(site.footer(), site.timestamp())) {
      note.ifPresent(text -> blocks.add(Syntax.paragraph(Syntax.escape(text))));
    }
    pictures.copy();
    context.write(ADDRESS + ".md", blocks.toString());
  }

  private static void entries(StringJoiner lines, List<MenuEntry> entries, String indent) {
    for (MenuEntry entry : entries) {
      Optional<String> destination =
          entry
              .page()
              .map(Page::address)
              .or(() -> entry.index().map(Index::address))
              .map(address -> Syntax.path(ADDRESS, address + ".md"))
              .or(
                  () ->
                      entry
                          .url()
                          .filter(url -> url.indexOf(':') < 0 || Syntax.isSafe(url))
                          .map(Syntax::url));
      String line =
          destination
              .map(to -> Syntax.link(entry.title(), to))
              .orElse(Syntax.paragraph(Syntax.escape(entry.title())));
      lines.add(indent + "- " + line);
      entries(lines, entry.children(), indent + "  ");
    }
  }
}
