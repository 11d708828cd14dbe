package dev.plaindoc.languages.sites;

import dev.plaindoc.api.importer.FormerSite;
import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.FormerPage;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.languages.sites.OldAddress.Style;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Works out what has taken the place of each page and anchor of a former site. */
final class MovedPages {
  private final List<Page> pages;
  private final Function<String, Optional<ResolvedTopic>> labelled;
  private final Map<String, ResolvedTopic> subjects = new HashMap<>();
  private final Map<String, Map<String, ResolvedTopic>> anchors = new LinkedHashMap<>();

  /** A former site, by its addresses. */
  record Site(List<OldAddress> addresses) implements FormerSite {
    @Override
    public List<FormerPage> pagesIn(
        List<Page> pages,
        Function<String, Optional<ResolvedTopic>> labelled,
        Consumer<String> notes) {
      return new MovedPages(pages, labelled).of(addresses, notes);
    }
  }

  private MovedPages(List<Page> pages, Function<String, Optional<ResolvedTopic>> labelled) {
    this.pages = pages;
    this.labelled = labelled;
  }

  private Map<String, ResolvedTopic> anchorsOf(String path) {
    return anchors.computeIfAbsent(path, key -> new LinkedHashMap<>());
  }

  private List<FormerPage> of(List<OldAddress> addresses, Consumer<String> notes) {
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
      notes.accept(message.formatted(lost, named));
    }
    return anchors.keySet().stream().map(this::page).toList();
  }

  /** Finds what one of Doxygen's pages is about, if that is a group, a page of prose or a file. */
  private Optional<ResolvedTopic> unnamed(OldAddress address) {
    if (address.style() != Style.LISTED || !address.anchor().isEmpty()) {
      return Optional.empty();
    }
    String stem = address.path().replaceFirst("^(?:.*/)?(?:group__)?(.*)\\.html$", "$1");
    Optional<ResolvedTopic> found =
        labelled.apply(stem.replace("__", "_")).or(() -> labelled.apply(stem));
    String file = "/" + String.join(".", address.name());
    return found.isPresent()
        ? found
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
                    anchors(address.style(), OldNames.last(member.name()), own)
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
