package dev.plaindoc.html.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.output.BuildContext;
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

/** Gives Pebble the files of the project's template folder, and no others. */
final class TemplateLoader implements Loader<String> {
  private static final String BUILT_IN = "default/page.html";

  private final BuildContext context;
  private final Path folder;
  private final Set<Path> used = ConcurrentHashMap.newKeySet();

  TemplateLoader(BuildContext context, Path folder) {
    this.context = context;
    this.folder = folder.toAbsolutePath().normalize();
  }

  /** Pebble loads a template once, but every page that shows it must be rebuilt when it changes. */
  void noteDependencies() throws IOException {
    for (Path file : used) {
      context.read(file);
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
      if (name.equals(BUILT_IN)) {
        return Optional.of(Resources.text("templates/page.html"));
      }
      Path file = folder.resolve(name).normalize();
      if (!file.startsWith(folder)) {
        return Optional.empty();
      }
      used.add(file);
      return context.read(file).map(bytes -> new String(bytes, UTF_8).replace("\uFEFF", ""));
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
