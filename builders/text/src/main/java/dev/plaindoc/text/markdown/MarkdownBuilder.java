package dev.plaindoc.text.markdown;

import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.output.PageReader;
import dev.plaindoc.text.pages.Sections;
import dev.plaindoc.text.pages.TextBuild;
import java.util.Optional;

/** GitHub-flavoured Markdown: a file for each page, a README with the menu, and an llms.txt. */
public final class MarkdownBuilder implements OutputBuilder {
  /** Creates the builder. */
  public MarkdownBuilder() {}

  @Override
  public String format() {
    return "Markdown";
  }

  @Override
  public Build begin(BuildContext context) {
    context.task("llms.txt", context.documentation().pages(), () -> LlmsText.write(context));
    return new TextBuild(context, new Markdown());
  }

  @Override
  public Optional<PageReader> reader() {
    return Optional.of(new Sections(new Markdown()));
  }
}
