package dev.plaindoc.api.importer;

import dev.plaindoc.api.model.FormerPage;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The site that another generator made of the project, whose addresses are to keep working. Its
 * {@code toString} lists them, so that a build notices a change. Immutable.
 */
public interface FormerSite {
  /**
   * Returns what has taken the place of each of its pages.
   *
   * @param labelled gives the group, page or topic that has a label
   * @param notes takes what the user should know, such as how many names have no topic
   */
  List<FormerPage> pagesIn(
      List<Page> pages, Function<String, Optional<ResolvedTopic>> labelled, Consumer<String> notes);
}
