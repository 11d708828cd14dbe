package dev.plaindoc.html;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.DataScript;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.PageLinks;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The files that join the sites of several versions. The list lies beside their folders, so a site
 * need not be built again when a version is added.
 */
final class Versions {
  static final Map<String, String> OPTIONS =
      Map.of(
          "version",
          "the name of this site's folder, beside those of other versions",
          "versions",
          "write only the list of those folders, oldest first, with * before the latest release");

  private Versions() {}

  /** Returns the build of the list and of the page that leads to the latest, if it is asked for. */
  static Optional<Build> list(BuildContext context) {
    return Optional.ofNullable(context.project().options().get("HTML.versions"))
        .map(
            names ->
                new Build() {
                  @Override
                  public void end() throws IOException {
                    writeList(context, List.of(names.strip().split("\\s+", -1)));
                  }
                });
  }

  private static void writeList(BuildContext context, List<String> marked) throws IOException {
    List<String> names = marked.stream().map(name -> name.replace("*", "")).toList();
    String latest =
        marked.stream().filter(name -> name.startsWith("*")).findFirst().orElse(names.get(0));
    latest = latest.replace("*", "");
    DataScript script = new DataScript("../versions").raw("{\"latest\":").string(latest);
    script.raw(",\"all\":").strings(names).raw("}").write(context, "versions");
    String target = new PageLinks("index").toPage(latest + "/index");
    Html html = new Html(512);
    html.raw("<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\"><title>").text(latest);
    html.raw("</title><meta http-equiv=\"refresh\" content=\"0; url=").raw(target).raw("\">");
    html.raw("<p>The latest version is ").link("", target, latest).raw(".</p></html>\n");
    context.write("index.html", html.toString());
  }

  /**
   * Adds the task that writes where each declaration is, if the site is one of several versions.
   */
  static void addTask(BuildContext context) {
    String version = context.project().options().get("HTML.version");
    if (version != null) {
      List<Page> pages = context.documentation().pages();
      context.task("places", pages, () -> writePlaces(context, version, pages));
    }
  }

  private static void writePlaces(BuildContext context, String version, List<Page> pages)
      throws IOException {
    DataScript script = new DataScript("../" + version + "/places").raw("[");
    for (Page page : pages) {
      script.next().raw("[").string(page.address());
      for (ResolvedTopic topic : page.topics()) {
        addPlace(topic, script);
        topic.entries().forEach(entry -> addPlace(entry, script));
      }
      script.raw("]");
    }
    script.raw("]").write(context, "places");
  }

  private static void addPlace(ResolvedTopic topic, DataScript script) {
    List<List<String>> names = topic.publicNames();
    for (List<String> name : names.isEmpty() ? List.of(topic.symbol()) : names) {
      script.next().string(topic.anchor()).next().string(String.join(" ", name));
    }
  }
}
