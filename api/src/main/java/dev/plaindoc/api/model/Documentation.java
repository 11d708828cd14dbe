package dev.plaindoc.api.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The result of resolving: pages with links, hierarchy, indexes and menu. Immutable. */
public interface Documentation {
  /** Returns the pages: those of files by input folder and path, then those of a library. */
  List<Page> pages();

  /** Returns the modules that users can import, sorted by name. */
  List<PublicModule> modules();

  /** Returns a listing of each source file; none unless the project asks for its source view. */
  List<Listing> listings();

  /**
   * Returns the pages of the site that another generator made of the project, sorted by path: those
   * of its guides, and those of {@link dev.plaindoc.api.project.Project#oldSite}.
   */
  List<FormerPage> formerPages();

  /** Returns the top level of the menu. */
  List<MenuEntry> menu();

  /** Returns the indexes that the menu lists. */
  List<Index> indexes();

  /**
   * Returns the topic that a link such as {@code add(int, int)} leads to. It may be a symbol, a
   * public name, or an end of either that only one topic has, such as {@code Till.open}.
   */
  Optional<ResolvedTopic> find(String link);

  /** Returns the topic that has an {@link ResolvedTopic#id}, or the first if several do. */
  Optional<ResolvedTopic> topic(String id);

  /** Returns the file behind the target of a resolved image. */
  Optional<Path> image(String address);

  /** Returns the problems found while parsing and resolving. */
  List<Diagnostic> diagnostics();
}
