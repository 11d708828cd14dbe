package dev.plaindoc.html.frame;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.Html;
import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.error.PebbleException;
import io.pebbletemplates.pebble.extension.escaper.SafeString;
import io.pebbletemplates.pebble.loader.Loader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Renders the Pebble templates. A file in the project's {@code Templates} folder replaces the
 * built-in one of its name; if it is faulty, that is reported and the built-in one is used.
 * Thread-safe.
 */
public final class Templates {
  static final List<String> NAMES =
      List.of("page.html", "home.html", "module.html", "type.html", "folder.html");

  /** Delimits the placeholder for a long value. Users' text never contains it. */
  private static final char MARK = '\0';

  private static final int LONG_PIECE = 256;

  private final BuildContext context;
  private final PebbleEngine builtIn;
  private final Set<String> replaced = new HashSet<>();
  private final @Nullable TemplateLoader loader;
  private final @Nullable PebbleEngine own;
  private final Set<Diagnostic> reported = ConcurrentHashMap.newKeySet();

  Templates(BuildContext context, PebbleEngine builtIn) throws IOException {
    this.context = context;
    this.builtIn = builtIn;
    Path folder =
        context.project().projectFolder().map(project -> project.resolve("Templates")).orElse(null);
    for (String name : NAMES) {
      if (folder != null && context.read(folder.resolve(name)).isPresent()) {
        replaced.add(name);
      }
    }
    loader = folder == null || replaced.isEmpty() ? null : new TemplateLoader(context, folder);
    own = loader == null ? null : builder(loader).build();
  }

  /** Returns an engine with the built-in templates compiled. One serves any number of builds. */
  public static PebbleEngine builtInEngine() {
    // Their values come escaped, and the tables of Pebble's own escaping are slow to load.
    PebbleEngine engine = builder(new TemplateLoader(null, null)).autoEscaping(false).build();
    NAMES.forEach(name -> engine.getTemplate(TemplateLoader.BUILT_IN + name));
    return engine;
  }

  private static PebbleEngine.Builder builder(Loader<?> loader) {
    return new PebbleEngine.Builder()
        .loader(loader)
        .strictVariables(true)
        .newLineTrimming(false)
        .defaultLocale(Locale.ROOT);
  }

  /**
   * Fills a template.
   *
   * @param values strings, pieces of {@link Html}, and lists and maps of them
   * @return the result in pieces
   */
  List<Html> render(String name, Map<String, ?> values) throws IOException {
    if (own != null && loader != null && replaced.contains(name)) {
      try {
        return List.of(
            new Html(0)
                .markup(evaluate(own, name, values, piece -> new SafeString(piece.toString()))));
      } catch (RuntimeException failure) {
        report(name, failure, loader);
      } catch (StackOverflowError failure) {
        report(
            name,
            new IllegalStateException("the template includes or extends itself", failure),
            loader);
      } finally {
        loader.noteDependencies();
      }
    }
    return renderBuiltIn(name, values);
  }

  /**
   * Fills a built-in template. These only output their values, so a long one is replaced by a
   * placeholder, which avoids decoding and encoding it again.
   */
  private List<Html> renderBuiltIn(String name, Map<String, ?> values) throws IOException {
    List<Html> held = new ArrayList<>();
    String text =
        evaluate(
            builtIn,
            TemplateLoader.BUILT_IN + name,
            values,
            piece -> {
              if (piece.size() < LONG_PIECE) {
                return new SafeString(piece.toString());
              }
              held.add(piece);
              return new SafeString(MARK + Integer.toString(held.size() - 1) + MARK);
            });
    List<Html> pieces = new ArrayList<>();
    int copied = 0;
    for (int mark = text.indexOf(MARK); mark >= 0; mark = text.indexOf(MARK, copied)) {
      pieces.add(new Html(0).markup(text.substring(copied, mark)));
      copied = text.indexOf(MARK, mark + 1) + 1;
      pieces.add(held.get(Integer.parseInt(text, mark + 1, copied - 1, 10)));
    }
    pieces.add(new Html(0).markup(text.substring(copied)));
    return pieces;
  }

  private static String evaluate(
      PebbleEngine engine, String name, Map<String, ?> values, Function<Html, Object> pieces)
      throws IOException {
    StringWriter out = new StringWriter(1 << 12);
    engine.getTemplate(name).evaluate(out, variables(values, pieces));
    return out.toString();
  }

  private static Map<String, Object> variables(Map<?, ?> values, Function<Html, Object> pieces) {
    Map<String, Object> variables = new HashMap<>();
    values.forEach((name, value) -> variables.put(name.toString(), variable(value, pieces)));
    return variables;
  }

  private static Object variable(Object value, Function<Html, Object> pieces) {
    if (value instanceof List<?> list) {
      return list.stream().map(item -> variable(item, pieces)).toList();
    }
    if (value instanceof Map<?, ?> map) {
      return variables(map, pieces);
    }
    Html piece = value instanceof Html html ? html : Html.of(value.toString());
    // An empty string is false in a condition, which an empty piece of HTML would not be.
    return piece.size() == 0 ? "" : pieces.apply(piece);
  }

  private void report(String template, RuntimeException failure, TemplateLoader files) {
    String file = template;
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
        Diagnostic.error("template", files.shownPath(file), line, message.replace('\n', ' '));
    if (reported.add(problem)) {
      context.report(problem);
    }
  }
}
