package dev.plaindoc.core.parse;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Entry;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Documents a member that has no comment with the text that its owner's comment lists under its
 * name, as for the component of a record or the attribute of a class.
 */
final class ListedMembers {
  private static final Set<SectionKind> LISTS =
      Set.of(SectionKind.PARAMETERS, SectionKind.PROPERTIES, SectionKind.METHODS);

  private ListedMembers() {}

  static void describe(List<TopicDraft> declared) {
    Map<List<String>, TopicDraft> undescribed = null;
    for (int index = 0; index < declared.size(); index++) {
      TopicDraft owner = declared.get(index);
      if (owner.is(Role.CALLABLE) && !holdsNext(declared, index)) {
        continue;
      }
      for (Section section :
          owner.is(Trait.NATURAL) || owner.dropped
              ? List.<Section>of()
              : owner.comment.sections()) {
        if (LISTS.contains(section.kind())) {
          undescribed = undescribed == null ? undescribed(declared) : undescribed;
          describe(owner, section, undescribed);
        }
      }
    }
  }

  /**
   * Returns whether the next declaration is in a function's signature, as a constructor's parameter
   * that declares a property is.
   */
  private static boolean holdsNext(List<TopicDraft> declared, int index) {
    return index + 1 < declared.size() && isInHead(declared.get(index + 1), declared.get(index));
  }

  private static Map<List<String>, TopicDraft> undescribed(List<TopicDraft> declared) {
    Map<List<String>, TopicDraft> members = new HashMap<>();
    for (TopicDraft draft : declared) {
      if (!draft.is(Trait.DOCUMENTED) && !draft.dropped) {
        members.putIfAbsent(
            key(draft.name.scope(), draft.bareName(), draft.is(Role.CALLABLE)), draft);
      }
    }
    return members;
  }

  /** A method and a property may have one name. */
  private static List<String> key(List<String> scope, String name, boolean callable) {
    String bare = name.startsWith("$") ? name.substring(1) : name;
    return Symbols.join(scope, List.of(callable ? bare + "()" : bare));
  }

  /** A parameter is a member only if the owner's own code declares it as one. */
  private static void describe(
      TopicDraft owner, Section section, Map<List<String>, TopicDraft> undescribed) {
    boolean parameters = section.kind() == SectionKind.PARAMETERS;
    List<String> scope = owner.is(Role.CALLABLE) ? owner.name.scope() : owner.name.symbol();
    for (Entry entry : section.entries()) {
      TopicDraft member =
          undescribed.get(key(scope, entry.name(), section.kind() == SectionKind.METHODS));
      if (member != null
          && !entry.blocks().isEmpty()
          && !member.is(Trait.DOCUMENTED)
          && (!parameters || isInHead(member, owner))) {
        member.append(DocComment.of(withoutType(entry.blocks())), List.of());
        member.with(Trait.DOCUMENTED);
      }
    }
  }

  private static boolean isInHead(TopicDraft member, TopicDraft owner) {
    Declaration outer = owner.declaration;
    return outer != null
        && member.offset > outer.nameStart()
        && member.offset < outer.end()
        && owner.code.contains(member.code);
  }

  /**
   * Removes the type from the start of a definition, so that it does not start the member's
   * summary.
   */
  private static List<Markup> withoutType(List<Markup> blocks) {
    List<Markup> words = blocks.get(0).children();
    if (blocks.get(0).kind() != Kind.PARAGRAPH
        || words.size() < 3
        || words.get(0).kind() != Kind.CODE
        || !words.get(1).text().equals(" ")) {
      return blocks;
    }
    List<Markup> bare = new ArrayList<>(blocks);
    bare.set(0, blocks.get(0).withChildren(words.subList(2, words.size())));
    return bare;
  }
}
