package dev.plaindoc.core.resolve.arrange;

import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Catalog;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.topic.Symbols;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Chooses the anchors on the pages of modules and types. */
final class MemberAnchors {
  private final Linker linker;

  MemberAnchors(Catalog catalog) {
    linker = new Linker(catalog);
  }

  /**
   * Returns the anchor of a page's first topic. It is not the topic's name, which a constructor or
   * function may need.
   */
  String ofHead(Page.Kind kind) {
    return kind == Page.Kind.MODULE ? "module-description" : "class-description";
  }

  /**
   * Returns the anchor that a topic's language prescribes, or else its name.
   *
   * @param publicName its name, if that is not its own
   */
  String of(TopicShape topic, @Nullable String publicName) {
    if (topic.isAdded()) {
      return PageAnchors.plain(topic.title().toLowerCase(Locale.ROOT).replace(' ', '-'))
          + "-section";
    }
    return topic
        .file()
        .syntax()
        .libraryRules()
        .anchor(topic.withoutText(), type -> fullName(topic, type))
        .orElseGet(() -> PageAnchors.plain(publicName != null ? publicName : topic.bareName()));
  }

  private String fullName(TopicShape from, String type) {
    List<String> name = Symbols.parse(type);
    TopicShape found = linker.type(from, name);
    if (found != null) {
      return String.join(".", found.symbol());
    }
    List<String> imported = from.file().imported(name.get(0));
    if (imported != null) {
      return String.join(".", Symbols.join(imported, name.subList(1, name.size())));
    }
    LibraryRules rules = from.file().syntax().libraryRules();
    for (List<String> scope : from.file().wholeImports()) {
      if (rules.standardUrl(Symbols.join(scope, name.subList(0, 1))).isPresent()) {
        return String.join(".", Symbols.join(scope, name));
      }
    }
    return type;
  }
}
