package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.comment.dialect.body.SiteAddresses;
import dev.plaindoc.core.resolve.define.Entity;
import dev.plaindoc.core.resolve.link.Linker;
import org.jspecify.annotations.Nullable;

/**
 * Finds the topics behind the addresses that a comment gives for javadoc's site. Anchors in the
 * text are not kept, so a link to one leads to the type or package whose page has it there.
 */
final class SiteLinks {
  private SiteLinks() {}

  /** Returns nothing for any other address, and for one that leads back to its own topic. */
  static @Nullable Entity find(Linker linker, Entity from, String address) {
    if (!from.file().isCode()) {
      return null;
    }
    Entity found =
        SiteAddresses.isPackagePage(address)
            ? inPackage(linker, from, address)
            : address.startsWith("#") ? onPage(linker, from, address) : null;
    return from.equals(found) ? null : found;
  }

  private static @Nullable Entity onPage(Linker linker, Entity from, String address) {
    Linker.Target member = linker.link(from, SiteAddresses.member(address));
    return member != null ? member.topic() : from.holdsMembers() ? from : linker.owner(from);
  }

  private static @Nullable Entity inPackage(Linker linker, Entity from, String address) {
    if (address.indexOf('/') >= 0) {
      Linker.Target named = linker.link(from, SiteAddresses.packageOf(address));
      return named == null ? null : named.topic();
    }
    Entity around = from;
    while (around != null
        && (!around.holdsMembers() || around.type().has(TopicType.Flag.VARIABLE_TYPE))) {
      around = linker.owner(around);
    }
    return around;
  }
}
