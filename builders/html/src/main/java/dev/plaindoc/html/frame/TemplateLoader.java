package dev.plaindoc.html.frame;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.html.markup.Resources;
import io.pebbletemplates.pebble.error.LoaderException;
import io.pebbletemplates.pebble.loader.Loader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives Pebble the built-in templates and the files of the project's template folder, and no
 * others.
 */
final class TemplateLoader implements Loader<String> {
  /** Starts the name of a built-in template. */
  static final String BUILT_IN = "default/";

  private final @Nullable BuildContext context;
  private final @Nullable Path shownFolder;
  private final Set<Path> used = ConcurrentHashMap.newKeySet();

  /** Creates a loader. With null arguments it loads only the built-in templates. */
  TemplateLoader(@Nullable BuildContext context, @Nullable Path folder) {
    this.context = context;
    this.shownFolder = folder;
  }

  String shownPath(String name) {
    return shownFolder == null ? name : shownFolder.resolve(name).toString();
  }

  /**
   * Records the templates in use as dependencies of the current page. Pebble loads a template only
   * once, but every page must be rebuilt when it changes.
   */
  void noteDependencies() throws IOException {
    for (Path file : used) {
      requireNonNull(context).read(file);
    }
  }

  @Override
  public Reader getReader(String name) {
    return new StringReader(
        find(name)
            .orElseThrow(
                () ->
                    new LoaderException(
                        null, "there is no template \"" + name + "\" in this folder")));
  }

  @Override
  public boolean resourceExists(String name) {
    return find(name).isPresent();
  }

  private Optional<String> find(String name) {
    try {
      if (name.startsWith(BUILT_IN)
          && Templates.NAMES.contains(name.substring(BUILT_IN.length()))) {
        return Optional.of(Resources.text("templates/" + name.substring(BUILT_IN.length())));
      }
      if (context == null || shownFolder == null) {
        return Optional.empty();
      }
      Path folder = shownFolder.toAbsolutePath().normalize();
      Path file = folder.resolve(name).normalize();
      if (!file.startsWith(folder)) {
        return Optional.empty();
      }
      used.add(file);
      return context.read(file).map(bytes -> TextFile.of(bytes).text());
    } catch (IOException e) {
      throw new LoaderException(e, "cannot read the template \"" + name + "\": " + e.getMessage());
    }
  }

  @Override
  public String resolveRelativePath(String relativePath, String anchorPath) {
    return relativePath;
  }

  @Override
  public String createCacheKey(String name) {
    return name;
  }

  @Override
  public void setCharset(String charset) {}

  @Override
  public void setPrefix(String prefix) {}

  @Override
  public void setSuffix(String suffix) {}
}
