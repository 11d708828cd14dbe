package dev.plaindoc.core.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Site;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.source.SourcePaths;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A folder of pages that people may have edited, beside what a build would write there now. */
public final class EditedPages implements AutoCloseable {
  private final LinkedProject documentation;
  private final OutputBuilder builder;
  private final Path folder;
  private final Manifest manifest;
  private final Map<String, byte[]> rendered = new ConcurrentHashMap<>();
  private @Nullable Build build;

  /** Opens a folder. */
  public EditedPages(LinkedProject documentation, OutputBuilder builder, Path folder)
      throws IOException {
    this.documentation = documentation;
    this.builder = builder;
    this.folder = folder;
    this.manifest = new Manifest(folder, builder.format());
  }

  /** Returns a page's path as diagnostics give it. */
  public String shownPath(String path) {
    return SourcePaths.resolve(folder, path).toString();
  }

  /** Returns a page, unless it is missing or known to be as a build left it. */
  public byte @Nullable [] readIfChanged(String path) throws IOException {
    Path file = SourcePaths.resolve(folder, path);
    byte[] content = Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
    return content == null || manifest.built(path, content) ? null : content;
  }

  /** Returns whether the folder has a page. */
  public boolean holds(String path) {
    return Files.isRegularFile(SourcePaths.resolve(folder, path));
  }

  /** Returns whether a build has written a page into this folder. */
  public boolean isTracked(String path) {
    return manifest.lists(path);
  }

  /** Returns what a build would now write for a page. */
  public String render(Page page, String path) throws IOException {
    if (build == null) {
      Site site = OutputRun.site(documentation, Output.builder(builder.format(), folder).build());
      build = builder.begin(new Context(documentation, site, new InMemory()));
    }
    rendered.clear();
    build.page(page);
    return new String(rendered.getOrDefault(path, new byte[0]), UTF_8);
  }

  /** Lets the next build overwrite a page that has this content. */
  public void release(String path, byte[] content) throws IOException {
    manifest.announce(path, Checksums.of(content));
  }

  @Override
  public void close() throws IOException {
    manifest.close();
  }

  private final class InMemory implements OutputFiles {
    @Override
    public WrittenFile write(String path, byte[] content) {
      rendered.put(path, content);
      return new WrittenFile(path, content.length, 0, 0);
    }

    @Override
    public WrittenFile stream(String path, BuildContext.Content content) throws IOException {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      content.writeTo(out);
      return write(path, out.toByteArray());
    }
  }
}
