package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.FormerPage;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.config.OtherSites;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Collects what has taken the place of each page of the project's former site. The manuals' configs
 * tell the addresses of guides, and the old site those of all else.
 */
final class FormerPages {
  private final TextResolver text;
  private final Map<String, FormerPage> byPath = new TreeMap<>();

  private FormerPages(TextResolver text) {
    this.text = text;
  }

  static List<FormerPage> of(TextResolver text) {
    FormerPages former = new FormerPages(text);
    text.model.pages().forEach(former::addGuide);
    text.settings.oldSite().ifPresent(former::addSite);
    return List.copyOf(former.byPath.values());
  }

  private void addGuide(LinkedPage page) {
    if (page.kind() != Page.Kind.GUIDE) {
      return;
    }
    for (String label : text.model.shape(page).topics().get(0).grouping().labels()) {
      if (label.startsWith("/")) {
        String path = label.substring(1) + (label.endsWith("/") ? "index.html" : "");
        byPath.putIfAbsent(path, new FormerPage(path, Optional.of(page.topics().get(0)), Map.of()));
        return;
      }
    }
  }

  private void addSite(Path site) {
    try {
      List<FormerPage> pages =
          new OtherSites(text.syntaxes.configuration().importers())
              .former(site)
              .pagesIn(
                  List.copyOf(text.model.pages()),
                  this::labelled,
                  note -> text.report(Diagnostic.note("inventory", site.toString(), 0, note)));
      for (FormerPage page : pages) {
        byPath.merge(
            page.path(),
            page,
            (guide, old) -> new FormerPage(old.path(), guide.topic(), old.anchors()));
      }
    } catch (IOException failure) {
      String message = "the old site cannot be read: " + ErrorMessages.of(failure);
      text.report(Diagnostic.warning("inventory", site.toString(), 0, message));
    }
  }

  private Optional<ResolvedTopic> labelled(String label) {
    TopicShape topic = text.model.labelled(label);
    return Optional.ofNullable(topic == null ? null : text.model.shown(topic));
  }
}
