package dev.plaindoc.html.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.Html;
import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.error.PebbleException;
import io.pebbletemplates.pebble.extension.escaper.SafeString;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The project's own Pebble template. If it is faulty, that is reported and the built-in used. */
final class ProjectLayout implements Layout {
  private final BuildContext context;
  private final Path folder;
  private final Layout fallback;
  private final TemplateLoader loader;
  private final PebbleEngine engine;
  private final Set<Diagnostic> reported = ConcurrentHashMap.newKeySet();

  ProjectLayout(BuildContext context, Path folder, Layout fallback) {
    this.context = context;
    this.folder = folder;
    this.fallback = fallback;
    loader = new TemplateLoader(context, folder);
    engine =
        new PebbleEngine.Builder()
            .loader(loader)
            .strictVariables(true)
            .newLineTrimming(false)
            .defaultLocale(Locale.ROOT)
            .build();
  }

  @Override
  public byte[] fill(Map<String, Html> values) throws IOException {
    Map<String, Object> variables = new HashMap<>();
    values.forEach((name, html) -> variables.put(name, new SafeString(html.toString())));
    StringWriter page = new StringWriter();
    try {
      engine.getTemplate("page.html").evaluate(page, variables);
      return page.toString().getBytes(UTF_8);
    } catch (RuntimeException e) {
      report(e);
      return fallback.fill(values);
    } catch (StackOverflowError e) {
      report(new IllegalStateException("the template includes or extends itself", e));
      return fallback.fill(values);
    } finally {
      loader.noteDependencies();
    }
  }

  private void report(RuntimeException failure) {
    String file = "page.html";
    int line = 0;
    String message = requireNonNullElse(failure.getMessage(), failure.toString());
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof PebbleException fault) {
        file = requireNonNullElse(fault.getFileName(), file);
        line = requireNonNullElse(fault.getLineNumber(), line);
        message = fault.getPebbleMessage();
      }
    }
    Diagnostic problem =
        Diagnostic.error(
            "template", folder.resolve(file).toString(), line, message.replace('\n', ' '));
    if (reported.add(problem)) {
      context.report(problem);
    }
  }
}
