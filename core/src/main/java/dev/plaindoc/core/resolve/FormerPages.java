package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.FormerPage;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.inventory.OldAddress;
import dev.plaindoc.core.resolve.inventory.OldAddress.Style;
import dev.plaindoc.core.resolve.inventory.OldNames;
import dev.plaindoc.core.resolve.inventory.OldSite;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Works out what has taken the place of each page of the project's former site. The manuals'
 * configs tell the addresses of guides, and the old site those of all else.
 */
final class FormerPages {
  private final TextResolver text;
  private final List<Page> pages;
  private final Map<String, ResolvedTopic> subjects = new HashMap<>();
  private final Map<String, Map<String, ResolvedTopic>> anchors = new TreeMap<>();

  private FormerPages(TextResolver text) {
    this.text = text;
    pages = List.copyOf(text.model.pages());
  }

  static List<FormerPage> of(TextResolver text) {
    FormerPages former = new FormerPages(text);
    text.model.pages().forEach(former::addGuide);
    text.settings.oldSite().ifPresent(former::addSite);
    return former.anchors.keySet().stream().map(former::page).toList();
  }

  private Map<String, ResolvedTopic> anchorsOf(String path) {
    return anchors.computeIfAbsent(path, key -> new LinkedHashMap<>());
  }

  private void addGuide(LinkedPage page) {
    if (page.kind() != Page.Kind.GUIDE) {
      return;
    }
    for (String label : text.model.shape(page).topics().get(0).grouping().labels()) {
      if (label.startsWith("/")) {
        String path = label.substring(1) + (label.endsWith("/") ? "index.html" : "");
        subjects.putIfAbsent(path, page.topics().get(0));
        anchorsOf(path);
        return;
      }
    }
  }

  private void addSite(Path source) {
    List<OldAddress> addresses;
    try {
      addresses = OldSite.read(source);
    } catch (IOException failure) {
      String message = "the old site cannot be read: " + ErrorMessages.of(failure);
      text.report(Diagnostic.warning("inventory", source.toString(), 0, message));
      return;
    }
    OldNames names = new OldNames(pages);
    Set<String> seen = new HashSet<>();
    int named = 0;
    int lost = 0;
    for (OldAddress address : addresses) {
      anchorsOf(address.path());
      int length = address.name().size();
      if (length > 0 && seen.add(address.path() + "#" + address.anchor())) {
        Optional<ResolvedTopic> found = unnamed(address).or(() -> names.find(address, length));
        named++;
        lost += found.isEmpty() ? 1 : 0;
        for (int outer = length - 1; outer > 0 && found.isEmpty(); outer--) {
          found = names.find(address, outer);
        }
        found.ifPresent(topic -> add(address, topic));
      }
    }
    String message =
        "%d of its %d names have no topic, and lead to what held them or to the home page";
    if (lost > 0) {
      text.report(
          Diagnostic.note("inventory", source.toString(), 0, message.formatted(lost, named)));
    }
  }

  /** Finds what one of Doxygen's pages is about, if that is a group, a page of prose or a file. */
  private Optional<ResolvedTopic> unnamed(OldAddress address) {
    if (address.style() != Style.LISTED || !address.anchor().isEmpty()) {
      return Optional.empty();
    }
    String stem = address.path().replaceFirst("^(?:.*/)?(?:group__)?(.*)\\.html$", "$1");
    TopicShape labelled = text.model.labelled(stem.replace("__", "_"));
    labelled = labelled != null ? labelled : text.model.labelled(stem);
    String file = "/" + String.join(".", address.name());
    return labelled != null
        ? Optional.ofNullable(text.model.shown(labelled))
        : pages.stream()
            .filter(page -> page.kind() == Page.Kind.FILE || page.kind() == Page.Kind.GUIDE)
            .filter(page -> stem.contains("_8") && ("/" + page.path()).endsWith(file))
            .findFirst()
            .map(page -> page.topics().get(0));
  }

  private void add(OldAddress address, ResolvedTopic topic) {
    Map<String, ResolvedTopic> here = anchorsOf(address.path());
    if (!address.anchor().isEmpty()) {
      here.putIfAbsent(address.anchor(), topic);
      return;
    }
    subjects.putIfAbsent(address.path(), topic);
    if (address.style() == Style.RUSTDOC || address.style() == Style.TYPEDOC) {
      for (Entity member : topic.allMembers()) {
        member
            .topic()
            .ifPresent(
                own ->
                    anchors(address.style(), Symbols.last(member.name()), own)
                        .forEach(anchor -> here.putIfAbsent(anchor, own)));
      }
    }
  }

  /** Some versions of TypeDoc write anchors in small letters. */
  private static List<String> anchors(Style style, String name, ResolvedTopic member) {
    if (style == Style.TYPEDOC) {
      return List.of(name, name.toLowerCase(Locale.ROOT));
    }
    return switch (member.type().role()) {
      case CALLABLE -> List.of("method." + name, "tymethod." + name);
      case CONSTANT -> List.of("variant." + name, "associatedconstant." + name);
      case VARIABLE -> List.of("structfield." + name);
      default -> name.contains(" ") ? List.of() : List.of("associatedtype." + name);
    };
  }

  /** A page with no subject of its own leads to where the first thing on it now is. */
  private FormerPage page(String path) {
    Map<String, ResolvedTopic> moved = anchorsOf(path);
    ResolvedTopic subject =
        subjects.get(path.replaceFirst("(?:-members|_source)\\.html$", ".html"));
    return new FormerPage(
        path,
        Optional.ofNullable(subjects.getOrDefault(path, subject))
            .or(
                () ->
                    moved.values().stream().findFirst().map(first -> first.page().topics().get(0))),
        moved);
  }
}
