package dev.plaindoc.text.markdown;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.text.pages.BlockWriter;
import dev.plaindoc.text.pages.MediaFiles;
import dev.plaindoc.text.pages.Notation;
import dev.plaindoc.text.pages.NotationBuilder;
import dev.plaindoc.text.pages.TextBuild;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** GitHub-flavoured Markdown: a file for each page, a README with the menu, and an llms.txt. */
public final class MarkdownBuilder extends NotationBuilder {

  /** Creates the builder. */
  public MarkdownBuilder() {
    super("Markdown");
  }

  @Override
  public Build begin(BuildContext context) throws IOException {
    addLlmsText(context, this);
    return super.begin(context);
  }

  @Override
  public Optional<Build> beginTwins(BuildContext context, String extension) throws IOException {
    Notation twins = new MarkdownTwins(extension);
    addLlmsText(context, twins);
    return Optional.of(new TextBuild(context, twins));
  }

  private static void addLlmsText(BuildContext context, Notation notation) throws IOException {
    context.plan(
        () ->
            context.task(
                "llms.txt",
                context.documentation().pages(),
                () -> LlmsText.write(context, notation)));
  }

  @Override
  public Optional<String> fragment(BuildContext context, List<Markup> blocks) {
    return Optional.of(writer("", new MediaFiles(context)).blocks(blocks, 4));
  }

  @Override
  public String frontPage() {
    return "README";
  }

  @Override
  public String path(String address) {
    return address + ".md";
  }

  @Override
  public BlockWriter writer(String address, MediaFiles pictures) {
    return new MarkdownBlockWriter(new MarkdownPage(this, address, pictures));
  }

  @Override
  public List<Markup> parse(String text) {
    return EditedSectionReader.parse(text);
  }
}
