package dev.plaindoc.text.markdown;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import java.io.IOException;
import java.util.List;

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
    return new Build() {
      @Override
      public boolean isParallel() {
        return true;
      }

      @Override
      public void page(Page page) throws IOException {
        new TopicPage(context, page).write();
      }

      @Override
      public void index(Index index) throws IOException {
        IndexPages.write(context, index);
      }

      @Override
      public void menu(List<MenuEntry> menu) throws IOException {
        Readme.write(context, menu);
      }
    };
  }
}
