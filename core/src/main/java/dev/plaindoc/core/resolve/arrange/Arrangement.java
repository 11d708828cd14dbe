package dev.plaindoc.core.resolve.arrange;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.net.UrlEscapers;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The pages of a project: those of files, and then those of a library's modules and types.
 * Immutable.
 */
public final class Arrangement {
  /** The title of the page that gathers what comments list as still to do. */
  public static final String TO_DO_LIST = "To Do List";

  private final List<PagePlan> pages = new ArrayList<>();

  private final Map<TopicShape, String> urls = new HashMap<>();
  private final Map<TopicShape, String> titles = new HashMap<>();

  /** Arranges what is shown, and places its pages in a layout. */
  public Arrangement(
      LibraryModel library, Project project, SiteLayout layout, TopicType groupType) {
    for (DefinedFile file : library.definitions().files()) {
      if (!file.topics().isEmpty() || project.hasSourceView()) {
        layout.place(file);
      }
    }
    List<PagePlan> composed =
        project.isApiOnly()
            ? new LibraryPages(library, layout, groupType, titles).plan()
            : List.of();
    Set<TopicShape> placed = new HashSet<>();
    composed.forEach(page -> placed.addAll(page.topics()));
    List<PagePlan> grouped =
        project.isApiOnly() ? new GroupPages(library, layout, groupType, placed).plan() : List.of();
    for (DefinedFile file : library.definitions().files()) {
      List<TopicShape> topics =
          project.isApiOnly() && file.isCode() ? rest(file, library, placed) : file.topics();
      if (!topics.isEmpty()) {
        boolean guide = file.syntax().language().content().isGuide();
        String title = guide && project.isApiOnly() ? guideTitle(file) : file.title();
        Page.Kind kind = guide ? Page.Kind.GUIDE : Page.Kind.FILE;
        pages.add(
            new PagePlan(
                kind,
                layout.addressOf(file),
                title,
                topics,
                layout.anchors(kind, topics, Map.of()),
                List.of(),
                null));
      }
    }
    pages.addAll(grouped);
    pages.addAll(composed);
    pages.removeIf(page -> isElsewhere(page, library, project));
  }

  /** Returns whether a page is that of another library, and if so keeps the URLs of its topics. */
  private boolean isElsewhere(PagePlan page, LibraryModel library, Project project) {

    CodeModule module = library.modules().describedBy(page.topics().get(0));
    if (isOwn(page.file(), project)
        || (module != null
            && module.parts().stream().anyMatch(part -> isOwn(part.file(), project)))) {
      return false;
    }
    String site = project.inputs().get(page.file().input()).documentedAt().orElseThrow();
    Iterator<String> anchors = page.anchors().get().iterator();
    for (TopicShape topic : site.isEmpty() ? List.<TopicShape>of() : page.topics()) {
      for (TopicShape each : Iterables.concat(List.of(topic), topic.entries())) {
        String anchor = UrlEscapers.urlFragmentEscaper().escape(anchors.next());
        String url = site + UrlEscapers.urlFragmentEscaper().escape(page.address()) + ".html";
        urls.putIfAbsent(each, each.equals(page.topics().get(0)) ? url : url + "#" + anchor);
      }
    }
    return true;
  }

  /** Returns whether this site documents a file, and not another library's. */
  public static boolean isOwn(DefinedFile file, Project project) {
    return file.input() < 0 || project.inputs().get(file.input()).documentedAt().isEmpty();
  }

  /** Returns the URL of a topic that another library's site documents. */
  public @Nullable String urlOf(TopicShape topic) {
    return urls.isEmpty() ? null : urls.get(topic);
  }

  /**
   * Returns the topics for a file's own page: the public ones that are on no module's or type's
   * page, as in C, with the headings and prose among them.
   */
  private static List<TopicShape> rest(
      DefinedFile file, LibraryModel library, Set<TopicShape> placed) {
    Deque<TopicShape> kept = new ArrayDeque<>();
    boolean groupNeeded = false;
    boolean worthwhile = false;
    for (TopicShape topic : Lists.reverse(file.topics())) {
      boolean shown = library.isShown(topic) && !placed.contains(topic);
      TopicShape holder = library.members().holder(topic);
      boolean prose =
          !topic.isDeclaration()
              && !topic.isList()
              && topic.is(Trait.DOCUMENTED)
              && topic.isVisible()
              && library.modules().of(topic) == null
              && !placed.contains(topic)
              && (holder == null || library.isShown(holder));
      boolean heads = topic.slot().topic() == 0 && topic.is(Role.FILE) && !placed.contains(topic);
      if (topic.is(Role.GROUP) ? groupNeeded : shown || prose || heads) {
        kept.addFirst(topic);
      }
      worthwhile |= shown || (prose && !topic.is(Role.GROUP) && !topic.is(Role.FILE));
      groupNeeded = (shown || groupNeeded) && !topic.is(Role.GROUP) && !topic.holdsMembers();
    }
    return worthwhile ? List.copyOf(kept) : List.of();
  }

  /**
   * Returns a guide's title. With no heading at its top, that is its file name turned into words.
   */
  private String guideTitle(DefinedFile file) {
    int dot = file.title().lastIndexOf('.');
    if (dot < 1 || !("/" + file.path()).endsWith("/" + file.title())) {
      return file.title();
    }
    String words = file.title().substring(0, dot).replace('-', ' ').replace('_', ' ');
    String title = Character.toUpperCase(words.charAt(0)) + words.substring(1);
    titles.put(file.topics().get(0), title);
    return title;
  }

  /** Returns the pages. */
  public List<PagePlan> pages() {
    return pages;
  }

  /** Returns the title of a topic, which in a library's reference is its public name. */
  public String titleOf(TopicShape topic) {
    return titles.isEmpty() ? topic.title() : titles.getOrDefault(topic, topic.title());
  }
}
