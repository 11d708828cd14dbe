package dev.plaindoc.core.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.work.Workers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Builds pages in memory. Not thread-safe. */
public final class PageRenderer {
  private final LinkedProject documentation;
  private final OutputBuilder builder;
  private final List<OutputBuilder> formats;
  private final Map<String, byte[]> files = new ConcurrentHashMap<>();
  private @Nullable Build build;

  /** Prepares a build, which begins with the first page. */
  public PageRenderer(
      LinkedProject documentation, OutputBuilder builder, List<OutputBuilder> formats) {
    this.formats = formats;
    this.documentation = documentation;
    this.builder = builder;
  }

  /** Returns what a build would now write to a path for a page. */
  public String render(Page page, String path) throws IOException {
    if (build == null) {
      build = builder.begin(newContext());
    }
    files.clear();
    build.page(page);
    return new String(files.getOrDefault(path, new byte[0]), UTF_8);
  }

  /** Returns every file of a build. */
  public Map<String, byte[]> renderAll() throws IOException {
    OutputContext context = newContext();
    Build begun = builder.begin(context);
    context.runPlans();
    for (OutputContext.Call call : OutputRun.calls(documentation, begun, context)) {
      Workers.checkCancelled();
      call.work().run();
    }
    begun.end();
    return Collections.unmodifiableMap(new TreeMap<>(files));
  }

  /** Returns some blocks as a fragment, if the format has those. */
  public Optional<String> fragment(List<Markup> blocks) {
    return builder.fragment(newContext(), blocks);
  }

  private OutputContext newContext() {
    Output output = Output.builder(builder.format(), Path.of("")).build();
    return new OutputContext(
        documentation, OutputRun.datedSite(documentation, output), new InMemory(), formats);
  }

  private final class InMemory implements OutputFiles {
    @Override
    public WrittenFile write(String path, byte[] content) {
      files.put(path, content);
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
