package dev.plaindoc.html;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.html.frame.PageFrame;
import dev.plaindoc.html.frame.Templates;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.MarkupWriter;
import dev.plaindoc.html.markup.PageLinks;
import io.pebbletemplates.pebble.PebbleEngine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    Map<String, String> options = new HashMap<>(Versions.OPTIONS);
    options.put("twins", "\"off\" leaves out llms.txt and the Markdown twin of each page");
    return options;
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
    Build twins =
        hasTwins(context.project()) ? context.twins("Markdown", ".html").orElse(null) : null;
    SiteBuild build =
        new SiteBuild(context, new PageFrame(context, templates(), twins != null), twins);
    context.plan(build::addTasks);
    context.plan(() -> Versions.addTask(context));
    return build;
  }

  /** A Markdown output in the site's folder has an llms.txt of its own. */
  private static boolean hasTwins(Project project) {
    Set<Path> folders = new HashSet<>();
    for (Output output : project.outputs()) {
      if (output.format().matches("(?i)markdown|(framed)?html")
          && !folders.add(output.folder().toAbsolutePath().normalize())) {
        return false;
      }
    }
    return !project.options().getOrDefault("HTML.twins", "").matches("(?i)off|no|false");
  }
}
