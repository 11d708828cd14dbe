package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Outline.Item;
import dev.plaindoc.api.model.Outline.Relation;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.types.Declared;
import dev.plaindoc.core.resolve.types.Member;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lists the members that a type has and does not declare, by where they come from. */
final class InheritedMembers {
  /**
   * A type lists no more inherited members than this. Past that it links to the ancestor that has
   * them, so that a site does not grow with the product of members and subtypes.
   */
  private static final int MOST_INHERITED = 120;

  private final TextResolver text;
  private final TopicShape type;
  private final List<Relation> relations = new ArrayList<>();

  private InheritedMembers(TextResolver text, TopicShape type) {
    this.text = text;
    this.type = type;
  }

  static List<Relation> of(TextResolver text, TopicShape type) {
    InheritedMembers members = new InheritedMembers(text, type);
    List<TopicShape> ancestors = text.model.ancestors(type);
    // Overloads, overrides and private members do not count, so a longer list may still fit.
    if (ancestors.stream().mapToInt(each -> text.model.members(each).size()).sum()
        > 8 * MOST_INHERITED) {
      for (TopicShape ancestor : ancestors) {
        LinkedTopic shown = text.model.shown(ancestor);
        if (shown != null && !members.isRoot(ancestor.symbol())) {
          String title = TypeLabels.of(text, ancestor);
          members.add(title, OutlineItem.link("All members of " + title, shown));
        }
      }
    } else {
      members.list();
    }
    return members.relations;
  }

  private boolean isRoot(List<String> name) {
    String root = type.file().syntax().language().rootType();
    return root.endsWith(Symbols.last(name)) && root.equals(String.join(".", name));
  }

  private void list() {
    Map<Declared, List<Member>> byOwner = new LinkedHashMap<>();
    List<Item> implicit = new ArrayList<>();
    List<Item> extensions = new ArrayList<>();
    for (Member member :
        text.types().members(type, Math.max(8 * MOST_INHERITED, text.model.members(type).size()))) {
      Declared declared = member.source() == Member.Source.INHERITED ? member.declared() : null;
      Declared owner = declared == null ? null : declared.holder();
      if (member.source() == Member.Source.IMPLICIT && text.settings.isApiOnly()) {
        implicit.add(item(member));
      } else if (member.source() == Member.Source.EXTENSION && member.topic().isPresent()) {
        extensions.add(item(member));
      } else if (owner != null) {
        byOwner.computeIfAbsent(owner, key -> new ArrayList<>()).add(member);
      }
    }
    addAll("Added by the compiler", implicit);
    addAll("Extensions", extensions);
    int room = MOST_INHERITED;
    for (Map.Entry<Declared, List<Member>> group : byOwner.entrySet()) {
      Declared owner = group.getKey();
      List<Member> items = listed(owner, group.getValue());
      if (items.isEmpty()) {
        continue;
      }
      String title =
          owner.inProject() == null
              ? owner.simpleName()
              : TypeLabels.of(text, requireNonNull(owner.inProject()));

      if (items.size() > room) {
        add(title, OutlineItem.link("All members of " + title, owner));
      } else {
        room -= items.size();
        addAll(
            "Inherited from " + title,
            items.stream()
                .sorted(Comparator.comparing(Member::simpleName))
                .map(InheritedMembers::item)
                .toList());
      }
    }
  }

  private static Item item(Member member) {
    Declared declared = requireNonNull(member.declared());
    Optional<ResolvedTopic> topic = member.topic();
    Synopsis synopsis =
        Synopsis.of(
            member.simpleName(),
            declared.is(TopicType.Role.CALLABLE),
            declared.prototypeText(),
            declared.signature(),
            member::inHeir);
    return OutlineItem.of(synopsis, topic, member);
  }

  /** The members of a hidden type of the project are described on its heirs' pages. */
  private List<Member> listed(Declared owner, List<Member> members) {
    boolean ours = owner.inProject() != null && owner.url().isEmpty();
    if (isRoot(owner.name()) || (ours && owner.topic().isEmpty())) {
      return List.of();
    }
    members.removeIf(member -> ours ? member.topic().isEmpty() : !member.isPublic());
    return members;
  }

  private void add(String owner, Item all) {
    addAll("Inherited from " + owner, List.of(all));
  }

  private void addAll(String title, List<Item> items) {
    Relations.add(relations, Relation.Kind.INHERITED, title, items);
  }
}
