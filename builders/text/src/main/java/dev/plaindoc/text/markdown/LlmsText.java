package dev.plaindoc.text.markdown;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.text.pages.Notation;
import dev.plaindoc.text.pages.TextBuild;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Writes {@code llms.txt}: every page with its first sentence, in sections that follow the menu.
 */
final class LlmsText {
  private LlmsText() {}

  static void write(BuildContext context, Notation notation) throws IOException {
    StringBuilder out =
        new StringBuilder("# ")
            .append(MarkdownEscapes.escape(TextBuild.title(context)))
            .append('\n');
    context
        .site()
        .subtitle()
        .or(() -> firstParagraph(context.overview()))
        .ifPresent(
            about ->
                out.append("\n> ")
                    .append(MarkdownEscapes.paragraph(MarkdownEscapes.escape(about)))
                    .append('\n'));
    section(out, notation, "", context.documentation().menu());
    context.write(
        "llms.txt", notation.isTwin() ? MarkdownEscapes.disguised(out.toString()) : out.toString());
  }

  private static Optional<String> firstParagraph(List<Markup> blocks) {
    for (Markup block : blocks) {
      if (block.kind() == Markup.Kind.PARAGRAPH && !Markup.plainText(block.children()).isBlank()) {
        return Optional.of(Markup.plainText(block.children()));
      }
    }
    return Optional.empty();
  }

  private static void section(
      StringBuilder out, Notation notation, String title, List<MenuEntry> entries) {
    String heading = "\n## " + MarkdownEscapes.escape(title.isEmpty() ? "Pages" : title) + "\n\n";
    for (MenuEntry entry : entries) {
      if (entry.page().isPresent()) {
        Page page = entry.page().get();
        String summary = Markup.plainText(page.topics().get(0).summary());
        out.append(heading)
            .append("- ")
            .append(
                MarkdownEscapes.link(
                    page.kind() == Page.Kind.MODULE ? page.title() : entry.title(),
                    MarkdownEscapes.path("", notation.path(page.address()))));
        out.append(summary.isEmpty() ? "" : ": ")
            .append(MarkdownEscapes.escape(summary))
            .append('\n');
        heading = "";
      }
    }
    for (MenuEntry entry : entries) {
      if (!entry.children().isEmpty()) {
        section(
            out,
            notation,
            title.isEmpty() ? entry.title() : title + " / " + entry.title(),
            entry.children());
      }
    }
  }
}
