package dev.plaindoc.core.resolve;

import dev.plaindoc.core.resolve.Search.Want;
import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the topics that links, type names and parents stand for. Thread-safe. */
final class Linker {
  /** Longer text in angle brackets is no link. */
  private static final int LONGEST_LINK = 500;

  private final LinkedProject project;

  Linker(LinkedProject project) {
    this.project = project;
  }

  /**
   * What a link leads to.
   *
   * @param label what to show in place of the link's own text, if it is a named link
   * @param rival another topic that fits as well
   */
  record Target(LinkedTopic topic, @Nullable String label, @Nullable LinkedTopic rival) {}

  /** Resolves a link in a topic's text, or in the global scope. */
  @Nullable Target link(@Nullable LinkedTopic from, String text) {
    if (text.isBlank() || text.length() > LONGEST_LINK) {
      return null;
    }
    if (from != null && !from.is(Trait.NATURAL)) {
      return target(reference(from, text), null);
    }
    Target whole = target(natural(from, text), null);
    for (int at = 1; whole == null && at < text.length() - 2; at++) {
      int separator = text.startsWith(": ", at) ? 2 : text.startsWith(" at ", at) ? 4 : 0;
      if (separator > 0 && at + separator < text.length()) {
        whole = target(natural(from, text.substring(at + separator)), text.substring(0, at));
      }
    }
    return whole;
  }

  private static @Nullable Target target(Search search, @Nullable String label) {
    LinkedTopic topic = search.result();
    return topic == null ? null : new Target(topic, label, search.rival());
  }

  private Search natural(@Nullable LinkedTopic from, String text) {
    List<String> name = Symbols.parse(text);
    boolean called = text.endsWith(")") && text.indexOf('(') > 0;
    Search search = new Search(project, from, Want.ANY, called ? Signature.parse(text) : null);
    String last = Symbols.last(name);
    String bare = Symbols.withoutParameters(last);
    if (search.naturally(name) || (!bare.equals(last) && search.naturally(withLast(name, bare)))) {
      return search;
    }
    for (String singular : Plurals.singularsOf(last)) {
      if (search.naturally(withLast(name, singular))) {
        return search;
      }
    }
    if (from != null && !search.hasFit()) {
      inherited(search, from, withLast(name, bare));
    }
    return search;
  }

  private Search reference(LinkedTopic from, String text) {
    int open = text.endsWith(")") ? text.indexOf('(') : -1;
    List<String> name =
        Symbols.parse((open > 0 ? text.substring(0, open) : text).replace('#', '.'));
    Search search =
        open > 0
            ? new Search(project, from, Want.ANY, Signature.parse(text))
            : new Search(project, from, Want.NO_CONSTRUCTOR, null);
    if (!search.lexically(name)) {
      inherited(search, from, name);
    }
    if (search.result() == null && open < 0) {
      search = new Search(project, from, Want.ANY, null);
      search.lexically(name);
    }
    return search;
  }

  private static List<String> withLast(List<String> name, String last) {
    return Symbols.join(name.subList(0, name.size() - 1), List.of(last));
  }

  /** Looks for the last segment among the members that the type before it has inherited. */
  private void inherited(Search search, LinkedTopic from, List<String> name) {
    String member = Symbols.last(name);
    if (name.size() > 1) {
      LinkedTopic type = type(from, name.subList(0, name.size() - 1));
      if (type != null && !search.within(type, member)) {
        amongAncestors(search, type, member);
      }
      return;
    }
    LinkedTopic type = from.holdsMembers() ? from : owner(from);
    while (type != null && !amongAncestors(search, type, member)) {
      type = owner(type);
    }
  }

  private boolean amongAncestors(Search search, LinkedTopic type, String member) {
    for (LinkedTopic ancestor : project.hierarchy().ancestors(type)) {
      if (search.within(ancestor, member)) {
        return true;
      }
    }
    return false;
  }

  /** Resolves a name in a prototype. */
  @Nullable LinkedTopic type(LinkedTopic from, String name) {
    Search search = new Search(project, from, Want.TYPE, null);
    search.lexically(Symbols.parse(name));
    return search.result();
  }

  private @Nullable LinkedTopic type(LinkedTopic from, List<String> name) {
    Search search = new Search(project, from, Want.TYPE, null);
    if (!search.lexically(name)) {
      inherited(search, from, name);
    }
    return search.result();
  }

  /** Resolves the name of a parent, without the help of the hierarchy. */
  @Nullable LinkedTopic parent(LinkedTopic child, String name) {
    Search search = new Search(project, child, Want.PARENT, null);
    search.lexically(Symbols.parse(name));
    return search.result();
  }

  /** Returns what holds a topic: best a type on its own page. */
  @Nullable LinkedTopic owner(LinkedTopic topic) {
    if (topic.scope == SymbolTable.ROOT || topic.scope == topic.name) {
      return null;
    }
    project.tracker().name(Symbols.last(topic.scope()));
    LinkedTopic owner = null;
    for (LinkedTopic namesake : project.definitions().of(topic.scope)) {
      if (namesake.holdsMembers() && namesake.name == topic.scope) {
        if (namesake.page.equals(topic.page)) {
          return namesake;
        }
        owner = owner == null ? namesake : owner;
      }
    }
    return owner == null ? null : owner.noted();
  }
}
