package dev.plaindoc.html.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.project.Site;
import dev.plaindoc.html.markup.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The style sheets and scripts. Their sources are separate files, and are concatenated to save
 * requests.
 */
public final class Assets {
  private static final List<String> STYLES =
      List.of(
          "theme",
          "layout",
          "menu",
          "content",
          "guides",
          "reference",
          "code",
          "listings",
          "source",
          "search",
          "versions",
          "print");
  private static final List<String> SCRIPTS =
      List.of(
          "data",
          "anchors",
          "menu",
          "outline",
          "topics",
          "print",
          "tabs",
          "tooltips",
          "versions",
          "segment",
          "names",
          "words",
          "signatures",
          "ranking",
          "search");

  private Assets() {}

  /**
   * Writes the built-in assets and the styles that the project chose.
   *
   * @param searchIndex the JSON that scripts need before they can load any of the search index
   */
  public static void write(BuildContext context, String searchIndex) throws IOException {
    context.write("styles/main.css", join("styles/", STYLES, ".css"));
    context.write("styles/icon.svg", Resources.text("styles/icon.svg"));
    context.write("javascript/start.js", Resources.text("scripts/start.js"));
    // Pages offer every view, so that they need no rebuilding when the first module appears.
    boolean hasModules =
        context.project().isApiOnly() || !context.documentation().modules().isEmpty();
    context.write(
        "javascript/main.js",
        "plaindoc.hasModules = "
            + hasModules
            + ";\n"
            + "plaindoc.searchIndex = "
            + searchIndex
            + ";\n"
            + version(context)
            + join("scripts/", SCRIPTS, ".js"));
    for (Map.Entry<String, String> style : chosenStyles(context.site()).entrySet()) {
      context.write(style.getKey(), style(context, style.getValue()));
    }
  }

  private static String version(BuildContext context) {
    String name = context.project().options().getOrDefault("HTML.version", "");
    return name.isEmpty()
        ? ""
        : "plaindoc.version = \"" + name.replaceAll("[^\\w.+-]", "-") + "\";\n";
  }

  /** Returns the names of the chosen styles in order, by their paths in the output. */
  static Map<String, String> chosenStyles(Site site) {
    Map<String, String> chosen = new LinkedHashMap<>();
    for (String name : site.styles()) {
      String lower = name.toLowerCase(Locale.ROOT);
      // All outputs share the list of styles. These entries are the PDF's fonts and paper size.
      if (!lower.endsWith(".ttf") && !lower.equals("letter")) {
        chosen.put("styles/" + (chosen.size() + 1) + ".css", name);
      }
    }
    return chosen;
  }

  private static byte[] style(BuildContext context, String name) throws IOException {
    String lower = name.toLowerCase(Locale.ROOT);
    String fileName = lower.endsWith(".css") ? name : name + ".css";
    Optional<Path> file = context.project().projectFolder().map(folder -> folder.resolve(fileName));
    Optional<byte[]> own = file.isPresent() ? context.read(file.get()) : Optional.empty();
    if (own.isPresent()) {
      return own.get();
    }
    if (lower.equals("small") || lower.equals("roman")) {
      return Resources.text("styles/" + lower + ".css").getBytes(UTF_8);
    }
    if (!lower.equals("default")) {
      context.report(
          Diagnostic.warning(
              "missing-style",
              file.map(Path::toString).orElse(""),
              0,
              "there is no style \""
                  + name
                  + "\": use Default, Small, Roman or a CSS file in the project folder"));
    }
    return new byte[0];
  }

  private static String join(String folder, List<String> names, String extension)
      throws IOException {
    StringBuilder joined = new StringBuilder();
    for (String name : names) {
      joined.append(Resources.text(folder + name + extension)).append('\n');
    }
    return joined.toString();
  }
}
