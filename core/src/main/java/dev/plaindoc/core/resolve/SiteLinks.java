package dev.plaindoc.core.resolve;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.comment.dialect.body.SiteAddresses;
import org.jspecify.annotations.Nullable;

/**
 * Finds the topics behind the addresses that a comment gives for javadoc's site. Anchors in the
 * text are not kept, so a link to one leads to the type or package whose page has it there.
 */
final class SiteLinks {
  private SiteLinks() {}

  /** Returns nothing for any other address, and for one that leads back to its own topic. */
  static @Nullable LinkedTopic find(LinkedTopic from, String address) {
    if (from.source.syntax().language().content() != Language.Content.CODE) {
      return null;
    }
    LinkedTopic found =
        SiteAddresses.isPackagePage(address)
            ? inPackage(from, address)
            : address.startsWith("#") ? onPage(from, address) : null;
    return from.equals(found) ? null : found;
  }

  private static @Nullable LinkedTopic onPage(LinkedTopic from, String address) {
    Linker linker = from.page.project.linker();
    Linker.Target member = linker.link(from, SiteAddresses.member(address));
    return member != null ? member.topic() : from.holdsMembers() ? from : linker.owner(from);
  }

  private static @Nullable LinkedTopic inPackage(LinkedTopic from, String address) {
    Linker linker = from.page.project.linker();
    if (address.indexOf('/') >= 0) {
      Linker.Target named = linker.link(from, SiteAddresses.packageOf(address));
      return named == null ? null : named.topic();
    }
    LinkedTopic around = from;
    while (around != null
        && (!around.holdsMembers() || around.type().has(TopicType.Flag.VARIABLE_TYPE))) {
      around = linker.owner(around);
    }
    return around;
  }
}
