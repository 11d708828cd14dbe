package dev.plaindoc.api.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The result of resolving: pages with links, hierarchy, indexes and menu. Immutable. */
public interface Documentation {
  /** Returns the pages, sorted by input folder and path. */
  List<Page> pages();

  /** Returns a listing of each source file; none unless the project asks for its source view. */
  List<Listing> listings();

  /** Returns the top level of the menu. */
  List<MenuEntry> menu();

  /** Returns the indexes that the menu lists. */
  List<Index> indexes();

  /** Returns the topic that a link such as {@code Till.open} or {@code add(int, int)} leads to. */
  Optional<ResolvedTopic> find(String link);

  /** Returns the file behind the target of a resolved image. */
  Optional<Path> image(String address);

  /** Returns the problems found while parsing and resolving. */
  List<Diagnostic> diagnostics();
}
