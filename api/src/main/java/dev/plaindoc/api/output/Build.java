package dev.plaindoc.api.output;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import java.io.IOException;
import java.util.List;

/**
 * One run of an {@link OutputBuilder}. The engine calls {@link #purge}, {@link #page}, {@link
 * #listing}, {@link #index}, {@link #menu} and {@link #end}, in that order; each is optional.
 *
 * <p>A builder declares no dependencies. The engine notes what a call of {@code page}, {@code
 * index} or {@code menu} reads from the documentation and which files it writes. Next time it skips
 * the call if all of that is unchanged, and deletes the files that no call writes any more. A call
 * that wrote nothing is never skipped, so a single-file format can gather pages and write in {@code
 * end}. A call that does write should not also gather, and must do its reading on its own thread.
 */
public interface Build {
  /** Returns whether pages, indexes and tasks may be built on several threads at once. */
  default boolean isParallel() {
    return false;
  }

  /** Tells the addresses of the pages that are gone. The engine deletes their files. */
  default void purge(List<String> addresses) throws IOException {}

  /** Builds a page. */
  default void page(Page page) throws IOException {}

  /** Builds a listing of a source file. */
  default void listing(Listing listing) throws IOException {}

  /** Builds an index. */
  default void index(Index index) throws IOException {}

  /** Builds the menu. */
  default void menu(List<MenuEntry> menu) throws IOException {}

  /** Finishes the build, after all else, tasks included. */
  default void end() throws IOException {}
}
