package dev.plaindoc.html;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.html.frame.PageFrame;
import dev.plaindoc.html.frame.Templates;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.MarkupWriter;
import dev.plaindoc.html.markup.PageLinks;
import io.pebbletemplates.pebble.PebbleEngine;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The HTML site: static files that work from a folder, offline, and without scripts. */
public final class HtmlBuilder implements OutputBuilder {
  private @Nullable PebbleEngine templates;

  /** Creates the builder, and loads nothing yet. */
  public HtmlBuilder() {}

  @Override
  public String format() {
    return "HTML";
  }

  @Override
  public List<String> aliases() {
    return List.of("FramedHTML");
  }

  @Override
  public Optional<String> fragment(BuildContext context, List<Markup> blocks) {
    Html html = new Html(1 << 10);
    new MarkupWriter(context, html, PageLinks.givenByCaller()).blocks(blocks, 4);
    return Optional.of(html.toString());
  }

  @Override
  public Map<String, String> options() {
    return Versions.OPTIONS;
  }

  @Override
  public void warmUp() {
    templates();
  }

  private synchronized PebbleEngine templates() {
    if (templates == null) {
      templates = Templates.builtInEngine();
    }
    return templates;
  }

  @Override
  public Build begin(BuildContext context) throws IOException {
    Optional<Build> list = Versions.list(context);
    if (list.isPresent()) {
      return list.get();
    }
    SiteBuild build = new SiteBuild(context, new PageFrame(context, templates()));
    context.plan(build::addTasks);
    context.plan(() -> Versions.addTask(context));
    return build;
  }
}
