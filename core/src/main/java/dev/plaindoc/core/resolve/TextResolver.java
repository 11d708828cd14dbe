package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.resolve.define.Entity;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.syntax.Syntaxes;
import dev.plaindoc.core.topic.SourceProject;
import dev.plaindoc.core.track.Tracker;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives the text of topics its final form, each time it is read: links, snippets, pictures and what
 * is inherited. The classes that do the work find here what they read from. Thread-safe.
 */
final class TextResolver {
  final Project settings;
  final Syntaxes syntaxes;
  final TrackedModel model;
  final Linker linker;
  final ProjectFiles files;
  final Images images;
  final Inventories inventories;
  private final Tracker tracker;
  private @Nullable Map<Path, LinkedPage> byLocation;

  TextResolver(
      SourceProject parsed,
      TrackedModel model,
      Tracker tracker,
      int[] inputNumbers,
      Inventories inventories) {
    this.settings = parsed.project();
    this.syntaxes = parsed.syntaxes();
    this.model = model;
    this.linker = new Linker(model);
    this.files = new ProjectFiles(settings, tracker);
    this.images = new Images(settings, files, inputNumbers);
    this.inventories = inventories;
    this.tracker = tracker;
  }

  /**
   * Returns a topic's first sentence.
   *
   * @param depth how many overrides the text has passed through
   */
  List<Markup> summary(Entity topic, int depth) {
    return new Inheritance(this, topic, depth).summary(resolve(topic, model.summary(topic)));
  }

  /** Returns a topic's blocks. */
  List<Markup> body(Entity topic, int depth) {
    return new Inheritance(this, topic, depth).body(resolve(topic, model.text(topic).body()));
  }

  private List<Markup> resolve(Entity topic, List<Markup> nodes) {
    return nodes.isEmpty() ? nodes : new BodyResolver(this, topic).resolve(nodes);
  }

  /** Returns the topic that a link leads to, if that is on a page. */
  @Nullable LinkedTopic find(@Nullable Entity from, String link) {
    Linker.Target target = linker.link(from, link);
    return target == null ? null : model.shown(target.topic());
  }

  /** Reports a problem of the page that is being built. */
  void report(Diagnostic diagnostic) {
    tracker.report(diagnostic);
  }

  /** Returns the page of the source that a relative URL leads to. */
  @Nullable LinkedPage pageBeside(Path source, String url) {
    int fragment = url.indexOf('#');
    String path = (fragment < 0 ? url : url.substring(0, fragment)).replace("%20", " ");
    if (path.endsWith(".html") || (path.isEmpty() && !source.toString().endsWith(".md"))) {
      return null;
    }
    try {
      return pageAt(path.isEmpty() ? source : source.resolveSibling(path));
    } catch (InvalidPathException unusable) {
      return null;
    }
  }

  /** Returns the page of a source or, in a library's reference, the first that it heads. */
  synchronized @Nullable LinkedPage pageAt(Path source) {
    List<LinkedPage> pages = model.pages();
    if (byLocation == null) {
      byLocation = new HashMap<>();
      for (LinkedPage page : pages) {
        Path location = files.locate(page.file);
        if (location != null) {
          byLocation.putIfAbsent(location.toAbsolutePath().normalize(), page);
        }
      }
    }
    return byLocation.get(source.toAbsolutePath().normalize());
  }
}
