package dev.plaindoc.languages.manual;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.language.Directory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the manual that a page belongs to, by the config files in the folders above it.
 * Thread-safe.
 */
public final class ManualFinder {
  private static final int MOST_FOLDERS_UP = 10;
  private static final int MOST_KEPT = 16;

  /** The settings in each text, since every page of a manual asks for the same. */
  private final Map<String, Map<String, Object>> parsed = new ConcurrentHashMap<>();

  /** Returns the manual of the page that is being read. */
  public Manual around(CommentContext context) {
    Optional<Directory> folder = context.directory();
    String below = "";
    for (int up = 0; up < MOST_FOLDERS_UP && folder.isPresent(); up++) {
      Manual manual = at(folder.get(), "../".repeat(up), below);
      if (manual != null) {
        return manual;
      }
      below = folder.get().name() + "/" + below;
      folder = folder.get().parent();
    }
    return Manual.NONE;
  }

  private @Nullable Manual at(Directory folder, String up, String below) {
    Map<String, Object> sphinx =
        folder
            .read(SphinxSite.FILE)
            .map(text -> settings(text, Literals::assignments))
            .orElse(Map.of());
    if (SphinxSite.isConfig(sphinx)) {
      return new Manual(Generator.SPHINX, up, up, below, sphinx);
    }
    Generator here =
        folder.name().endsWith(".docc")
            ? Generator.DOCC
            : folder.hasFile(DocFxSite.FILE)
                ? Generator.DOCFX
                : VitePressSite.config(folder).isPresent()
                    ? Generator.VITEPRESS
                    : DocsifySite.isSite(folder) ? Generator.DOCSIFY : Generator.NONE;
    if (here != Generator.NONE) {
      return new Manual(
          here,
          up,
          up,
          below,
          here == Generator.DOCSIFY
              ? DocsifySite.settings(folder)
              : here == Generator.VITEPRESS
                  ? settings(VitePressSite.config(folder).orElse(""), VitePressSite::settings)
                  : Map.of());
    }
    for (String file : MkDocsSite.FILES) {
      Optional<Map<String, Object>> settings =
          folder.read(file).map(text -> settings(text, MkDocsSite::settings));
      if (settings.isPresent()) {
        return under(
            Literals.text(settings.get().get("docs_dir")),
            Generator.MKDOCS,
            up,
            "",
            below,
            settings.get());
      }
    }
    for (String home : List.of("", "website/")) {
      Optional<Map<String, Object>> settings =
          DocusaurusSite.config(folder, home).map(text -> settings(text, DocusaurusSite::settings));
      if (settings.isPresent()) {
        return under(
            home + settings.get().get("path"),
            Generator.DOCUSAURUS,
            up,
            home,
            below,
            settings.get());
      }
    }
    return folder
        .read(MdBookSite.FILE)
        .map(text -> settings(text, MdBookSite::settings))
        .map(
            settings ->
                under(
                    Literals.text(settings.get("src")), Generator.MDBOOK, up, "", below, settings))
        .or(
            () ->
                folder
                    .read(FumadocsSite.FILE)
                    .map(
                        text ->
                            under(
                                FumadocsSite.pages(text),
                                Generator.FUMADOCS,
                                up,
                                "",
                                below,
                                Map.of())))
        .orElse(null);
  }

  /** Returns the manual with its pages in a subfolder, or null if this page is not in there. */
  private static @Nullable Manual under(
      String pages,
      Generator generator,
      String up,
      String home,
      String below,
      Map<String, Object> settings) {
    String top = Manual.normalized(pages + "/").substring(1);
    if (!below.startsWith(top)) {
      return null;
    }
    String folder = below.substring(top.length());
    return new Manual(generator, folder.replaceAll("[^/]+", ".."), up + home, folder, settings);
  }

  private Map<String, Object> settings(String text, Function<String, Map<String, Object>> parser) {
    if (parsed.size() > MOST_KEPT) {
      parsed.clear();
    }
    return parsed.computeIfAbsent(text, parser);
  }
}
