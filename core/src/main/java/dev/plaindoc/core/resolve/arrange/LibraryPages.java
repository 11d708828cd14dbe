package dev.plaindoc.core.resolve.arrange;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.resolve.arrange.PagePlan.Heading;
import dev.plaindoc.core.resolve.arrange.PagePlan.Named;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.surface.PublicName;
import dev.plaindoc.core.resolve.surface.Surface;
import dev.plaindoc.core.topic.ScopedName;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Plans a page for each public module and type. A topic is described in the module or type of its
 * preferred public name, and other modules that export it only list it.
 */
final class LibraryPages {
  private final LibraryModel library;
  private final Surface surface;
  private final SiteLayout layout;
  private final TopicType groupType;
  private final Map<TopicShape, String> titles;

  private final List<PagePlan> pages = new ArrayList<>();
  private final Set<TopicShape> planned = new HashSet<>();

  private final NavigableMap<String, CodeModule> moduleAt = new TreeMap<>();

  /** The prose that stands at the top level of each module. */
  private final ListMultimap<CodeModule, TopicShape> prose = ArrayListMultimap.create();

  /** The type that a function or value of a module is shown under, and the reverse. */
  private final Map<TopicShape, TopicShape> relatedTypes = new HashMap<>();

  private final ListMultimap<TopicShape, Named> relatedTopics = ArrayListMultimap.create();

  LibraryPages(
      LibraryModel library,
      SiteLayout layout,
      TopicType groupType,
      Map<TopicShape, String> titles) {
    this.library = library;
    this.surface = library.surface();
    this.layout = layout;
    this.groupType = groupType;
    this.titles = titles;
  }

  List<PagePlan> plan() {
    for (TopicShape topic : library.definitions().all()) {
      CodeModule module = library.modules().of(topic);
      TopicShape holder = library.members().holder(topic);
      if (module != null
          && isProse(topic)
          && !topic.is(Role.GROUP)
          && topic.grouping().labels().isEmpty()
          && library.modules().describedBy(topic) == null
          && (holder == null || library.modules().describedBy(holder) != null)) {
        prose.put(module, topic);
      }
    }
    List<CodeModule> shown = new ArrayList<>(library.modules().all());
    shown.removeIf(module -> !library.isShown(module.topic()));
    shown.sort(Comparator.comparing(library::titleOf));
    Map<CodeModule, String> places = new LinkedHashMap<>();
    for (CodeModule module : shown) {
      places.put(module, layout.placeModule(module, surface.of(module.topic()).get(0).segments()));
    }
    places.forEach((module, address) -> moduleAt.put(address, module));
    places.forEach(this::module);
    for (TopicShape topic : library.definitions().all()) {
      if (isGlobalClass(topic) && !planned.contains(topic)) {
        type(topic, SiteLayout.GLOBAL_FOLDER, null);
      }
    }
    return pages;
  }

  /**
   * Returns whether a topic is a class in a header, outside any namespace, and so needs a page of
   * its own. A struct with no methods stays on its file's page.
   */
  private boolean isGlobalClass(TopicShape topic) {
    return topic.holdsMembers()
        && topic.file().syntax().libraryRules().hasHeaderFiles()
        && library.modules().of(topic) == null
        && library.modules().describedBy(topic) == null
        && library.members().holder(topic) == null
        && topic.isDeclaration()
        && library.isShown(topic)
        && library.members().of(topic).stream()
            .anyMatch(member -> member.is(Role.CALLABLE) && library.isShown(member));
  }

  private static boolean isProse(TopicShape topic) {
    return !topic.isDeclaration()
        && !topic.isList()
        && topic.is(Trait.DOCUMENTED)
        && topic.isVisible();
  }

  private void module(CodeModule module, String address) {
    TopicShape head = module.topic();
    titles.put(head, library.titleOf(module));
    List<TopicShape> topics = new ArrayList<>(List.of(head));
    for (TopicShape description : module.descriptions()) {
      if (!description.equals(head) && description.is(Trait.DOCUMENTED)) {
        topics.add(description);
      }
    }
    topics.addAll(prose.get(module));
    List<Named> exports = new ArrayList<>();
    surface
        .exportsOf(module)
        .forEach(
            (name, topic) -> {
              if (library.isShown(topic)
                  && library.modules().describedBy(topic) == null
                  && !(topic.is(Role.CONSTANT) && !topic.grouping().related().isEmpty())) {
                exports.add(
                    new Named(module.exportsByNameOnly(name) ? topic.title() : name, topic));
              }
            });
    exports.forEach(export -> relate(export, module));
    String folder = SiteLayout.folderAround(address);
    for (CodeModule inner : moduleAt.subMap(folder, folder + Character.MAX_VALUE).values()) {
      if (!inner.equals(module) && !folder.isEmpty()) {
        exports.add(new Named(library.titleOf(inner), inner.topic()));
      }
    }
    compose(Page.Kind.MODULE, address, topics, exports, folder, null);
  }

  private void relate(Named export, CodeModule module) {
    TopicShape topic = export.topic();
    String name = topic.file().syntax().typeRules().relatedType(topic.withoutText());
    for (TopicShape type : surface.exportsOf(module).get(name)) {
      if (type.is(Role.CONTAINER) && library.isShown(type)) {
        relatedTypes.putIfAbsent(topic, type);
        relatedTopics.put(type, export);
      }
    }
  }

  private void type(TopicShape type, String folder, @Nullable TopicShape outer) {
    List<TopicShape> parts = new ArrayList<>(library.members().parts(type));
    parts.removeIf(
        part -> !library.isShown(part) || !surface.isPublic(part) || !part.file().isCode());
    planned.addAll(parts);
    TopicShape whole =
        library.members().parts(type).stream()
            .filter(surface::standsForWhole)
            .findFirst()
            .orElse(type);
    List<Named> offered = new ArrayList<>(relatedTopics.get(type));
    library.groups().relatedTo(type).stream()
        .filter(library::isShown)
        .forEach(related -> offered.add(new Named(related.title(), related)));
    List<TopicShape> topics = new ArrayList<>(parts);
    for (TopicShape member :
        Iterables.concat(library.members().of(type), surface.handedDownTo(whole))) {
      if (!member.file().isCode()) {
        // It is in a guide whose title is the type's name, and stays on the guide's page.
        continue;
      }
      if (library.selection().isShown(member)
          || (member.is(Role.GROUP) && member.is(Trait.DOCUMENTED))) {
        offered.add(new Named(member.title(), member));
      } else if (isProse(member)) {
        topics.add(member);
      }
    }
    String address = layout.placeType(folder, typeName(type, false));
    compose(Page.Kind.TYPE, address, topics, offered, folder, outer);
  }

  /**
   * Returns the name of a type in its module, with those of the types around it.
   *
   * @param telling whether to add the type parameters that tell it from a namesake
   */
  private String typeName(TopicShape type, boolean telling) {
    PublicName name = surface.of(type).get(0);
    PublicName outer = name.outer();
    String own =
        titles.getOrDefault(type, type.bareName())
            + (telling ? TypeArguments.telling(library.catalog(), type) : "");
    return outer == null || outer.inModule().isEmpty()
        ? own
        : typeName(outer.topic(), telling) + "." + own;
  }

  /** Adds a page with its members under their headings, and then the pages of its types. */
  private void compose(
      Page.Kind kind,
      String address,
      List<TopicShape> topics,
      List<Named> offered,
      String folder,
      @Nullable TopicShape outer) {
    TopicShape head = topics.get(0);
    List<Heading> contents = new ArrayList<>();
    List<TopicShape> types = new ArrayList<>();
    Set<TopicShape> onPage = new HashSet<>(topics);
    String subject =
        kind == Page.Kind.TYPE ? String.join(".", head.symbol()) : requireNonNull(titles.get(head));
    List<MemberGroups.Group> groups =
        MemberGroups.takeListed(library.groups().listedBy(head, subject), subject, offered);
    groups.addAll(
        MemberGroups.of(
            offered, kind == Page.Kind.TYPE ? head : null, library.modules(), relatedTypes));
    for (MemberGroups.Group group : groups) {
      List<TopicShape> described = new ArrayList<>();
      for (Named item : group.items()) {
        TopicShape topic = item.topic();
        boolean hasPage = hasPage(topic);
        if (library.modules().describedBy(topic) != null
            || !isAtHome(topic, head, kind == Page.Kind.TYPE && !hasPage)) {
          continue;
        }
        if (kind == Page.Kind.MODULE
            && !item.name().equals(topic.bareName())
            && isPreferred(item)) {
          titles.put(topic, item.name());
        }
        TopicShape shown =
            topic.slot().entry() < 0 ? topic : topic.file().topics().get(topic.slot().topic());
        if (hasPage) {
          types.add(topic);
        } else if (onPage.add(shown) && !(hasPage(shown) && !shown.equals(topic))) {
          described.add(shown);
        }
      }
      TopicShape written = group.written();
      if (written != null || !described.isEmpty()) {
        ScopedName name = ScopedName.in(head.symbol(), List.of(group.title()));
        topics.add(
            written != null
                ? written
                : TopicShape.added(
                    TopicShape.UNNUMBERED, head.file(), groupType, group.title(), name));
        topics.addAll(described);
      }
      contents.add(new Heading(group.title(), group.items()));
    }

    String title = kind == Page.Kind.TYPE ? typeName(head, true) : requireNonNull(titles.get(head));
    pages.add(
        new PagePlan(
            kind, address, title, topics, layout.anchors(kind, topics, titles), contents, outer));
    for (TopicShape type : types) {
      if (planned.add(type)) {
        type(type, folder, head);
      }
    }
  }

  private boolean isPreferred(Named item) {
    return Symbols.last(surface.of(item.topic()).get(0).segments()).equals(item.name());
  }

  /**
   * Returns whether a topic is described under a module or type.
   *
   * @param repeatable whether it may be described on several pages, like a member inherited from a
   *     hidden parent
   */
  private boolean isAtHome(TopicShape topic, TopicShape head, boolean repeatable) {
    PublicName outer = surface.of(topic).get(0).outer();
    return repeatable
        || (outer != null
            && library
                .members()
                .firstPart(outer.topic())
                .equals(library.members().firstPart(head)));
  }

  private boolean hasPage(TopicShape topic) {
    return library.selection().isShown(topic)
        && (topic.type().scope() == TopicType.Scope.START
            || topic.type().has(TopicType.Flag.ENUM)
            || library.members().of(topic).stream()
                .anyMatch(member -> member.file().isCode() && library.selection().isShown(member)));
  }
}
