package dev.plaindoc.text.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Reads the state and the history of pages. */
final class WikiPages {
  private final ActionApi api;
  private final WikiSite site;

  WikiPages(ActionApi api, WikiSite site) {
    this.api = api;
    this.site = site;
  }

  /**
   * Returns the latest revision of each page that has one of some titles or that a push has made,
   * without its text.
   */
  SortedMap<String, Revision> latest(Set<String> titles) throws IOException {
    Request all =
        Request.query()
            .with("generator", "allpages")
            .with("gapnamespace", site.namespace)
            .with("gaplimit", "max")
            .with("prop", "revisions")
            .with("rvprop", Revision.FIELDS);
    List<Revision> found =
        revisions(
            api.list(
                site.barePrefix().isEmpty() ? all : all.with("gapprefix", site.barePrefix()),
                "pages"));
    Set<String> pushers = new TreeSet<>();
    found.stream().filter(Revision::isPush).forEach(revision -> pushers.add(revision.user()));
    pushers.add(site.user);
    pushers.remove("");
    Set<String> created = createdBy(pushers);
    SortedMap<String, Revision> latest = new TreeMap<>();
    for (Revision revision : found) {
      if (revision.isPush()
          || titles.contains(revision.title())
          || created.contains(revision.title())) {
        latest.put(revision.title(), revision);
      }
    }
    return latest;
  }

  /** Finds the pushed pages that have been edited since, and whose sources may be gone. */
  private Set<String> createdBy(Set<String> users) throws IOException {
    Request request =
        Request.query()
            .with("list", "usercontribs")
            .with("ucshow", "new")
            .with("ucnamespace", site.namespace)
            .with("ucprop", "title|comment")
            .with("uclimit", "max");
    Set<String> titles = new HashSet<>();
    for (JsonValue creation : api.list(request, "usercontribs", "ucuser", users)) {
      if (creation
          .text("comment")
          .startsWith(Revision.signatureStart(site.prefix, creation.text("title")))) {
        titles.add(creation.text("title"));
      }
    }
    return titles;
  }

  Optional<Revision> latest(String title) throws IOException {
    Request request =
        Request.query()
            .with("prop", "revisions")
            .with("rvprop", Revision.FIELDS)
            .with("titles", title);
    return revisions(api.list(request, "pages")).stream().findFirst();
  }

  /**
   * Returns the revisions from the last whole push up to a later one, with their texts and in the
   * order of time; none if the page was never pushed.
   */
  List<Revision> sinceLastPush(Revision last) throws IOException {
    Request request =
        Request.query()
            .with("prop", "revisions")
            .with("rvprop", Revision.FIELDS)
            .with("titles", last.title())
            .with("rvlimit", ActionApi.BATCH);
    List<Revision> history = new ArrayList<>();
    api.query(
        request,
        part -> {
          for (Revision revision : revisions(part.items("pages"))) {
            if (revision.id() == last.id() || !history.isEmpty()) {
              history.add(revision);
              if (revision.isWholePush()) {
                return false;
              }
            }
          }
          return true;
        });
    if (history.stream().noneMatch(Revision::isWholePush)) {
      return List.of();
    }
    Request texts =
        Request.query()
            .with("prop", "revisions")
            .with("rvprop", Revision.FIELDS + "|content")
            .with("rvslots", "main");
    List<String> ids = history.stream().map(revision -> Long.toString(revision.id())).toList();
    List<Revision> whole = revisions(api.list(texts, "pages", "revids", ids));
    whole.sort(Comparator.comparingInt(revision -> -ids.indexOf(Long.toString(revision.id()))));
    return whole;
  }

  private List<Revision> revisions(List<JsonValue> pages) {
    List<Revision> revisions = new ArrayList<>();
    for (JsonValue page : pages) {
      page.items("revisions")
          .forEach(
              revision -> revisions.add(Revision.of(site.prefix, page.text("title"), revision)));
    }
    return revisions;
  }
}
