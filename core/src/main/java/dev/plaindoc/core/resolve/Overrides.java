package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.topic.Trait;
import org.jspecify.annotations.Nullable;

/** Finds the members that others override, by name and parameters. */
final class Overrides {
  private Overrides() {}

  /** Returns what a member overrides in the nearest ancestor that has it, or has it documented. */
  static @Nullable LinkedTopic nearest(LinkedTopic member, boolean documented) {
    LinkedProject project = member.page.project;
    LinkedTopic owner = canOverride(member) ? project.linker().owner(member) : null;
    if (owner == null || !owner.type().has(TopicType.Flag.CLASS_HIERARCHY)) {
      return null;
    }
    for (LinkedTopic type : project.hierarchy().ancestors(owner)) {
      LinkedTopic overridden = in(type, member, documented);
      if (overridden != null) {
        return overridden;
      }
    }
    return null;
  }

  private static boolean canOverride(LinkedTopic member) {
    String type = member.type().name();
    return member.isDeclared()
        && (member.isCallable() || type.equals("Property") || type.equals("Event"))
        && !member.is(Trait.STATIC)
        && member.source.access() != Visibility.PRIVATE;
  }

  /** Returns the namesake of a member in one type. */
  static @Nullable LinkedTopic in(LinkedTopic type, LinkedTopic member, boolean documented) {
    LinkedProject project = member.page.project;
    SymbolTable table = project.definitions().table();
    String name = member.bareName();
    project.tracker().name(name);
    if (table.child(type.name, table.segment(name)) == SymbolTable.NONE) {
      return null;
    }
    Search search = new Search(project, null, Search.Want.ANY, member.signature());
    search.within(type, name);
    LinkedTopic found = search.result();
    return found != null
            && search.hasFit()
            && (found.isDocumented() || !documented)
            && found.type().equals(member.type())
            && found.source.access() != Visibility.PRIVATE
        ? found
        : null;
  }
}
