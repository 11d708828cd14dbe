package dev.plaindoc.api.edit;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.output.PageReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Changes the comments of a project. An edit is written in the comment's own dialect, box and
 * indentation, and in the file's encoding and line ends. It changes only the lines that differ, and
 * never the code. Thread-safe.
 *
 * <pre>{@code
 * Editor editor = plaindoc.edit(docs);
 * ResolvedTopic open = docs.find("Till.open").orElseThrow();
 * Editor.Text old = editor.read(open);
 * editor.propose(open, old.revision(), old.text().replace("drawr", "drawer")).accept();
 * }</pre>
 */
public interface Editor {
  /** Opens all comments of a topic. */
  Editable open(ResolvedTopic topic) throws IOException;

  /**
   * Opens the topic that an {@link Editable#revision} came from, perhaps in earlier documentation.
   * If its declaration has changed or moved, this is the topic that took its place, and saving with
   * the old revision is a conflict. Empty if it is gone.
   */
  Optional<Editable> reopen(String revision) throws IOException;

  /**
   * Opens the README or home page that the output of a format shows; empty if there is none, or it
   * is HTML.
   */
  Optional<Editable> openOverview(String format) throws IOException;

  /**
   * Returns a topic's first comment as it now stands in the source; empty text if it has none yet.
   */
  Text read(ResolvedTopic topic) throws IOException;

  /** Returns the resolved blocks that a topic would have with another text. Writes nothing. */
  List<Markup> preview(ResolvedTopic topic, String text) throws IOException;

  /**
   * Works out the change that gives a topic another text, and writes nothing.
   *
   * @param revision that of the {@link Text} which was edited
   * @throws EditException if the comment has changed since, or cannot hold the text
   */
  Proposal propose(ResolvedTopic topic, String revision, String text) throws IOException;

  /**
   * Saves a proposal in the project's {@code Review} folder for each topic whose text was edited in
   * the pages of a format. Pages whose edits are all saved may be overwritten by the next build.
   *
   * @param problems takes a warning for each conflict, and each edit that cannot be imported
   * @throws dev.plaindoc.api.ConfigException if the format cannot be read back, or the project has
   *     no folder
   */
  List<Proposal> importPages(String format, Path folder, Consumer<Diagnostic> problems)
      throws IOException;

  /**
   * Works out the change that one edited section of a page calls for, and writes nothing.
   *
   * @param builder the builder that wrote the page, which need not be registered
   * @param path the page's file in the output of that builder
   * @return nothing if the comment says the same already
   * @throws EditException if the comment has changed since the page was built, or cannot hold the
   *     text
   */
  Optional<Proposal> proposeFromPage(
      OutputBuilder builder, String path, PageReader.Section edited, Attribution attribution)
      throws IOException;

  /**
   * Saves a proposal in the project's {@code Review} folder, and returns the saved one, as {@link
   * #pending} lists it.
   */
  Proposal submit(Proposal proposal) throws IOException;

  /** Returns the proposals in the project's {@code Review} folder, sorted by id. */
  List<Proposal> pending() throws IOException;

  /** A comment without its symbols, box, indentation and header. */
  interface Text {
    /** Returns the lines. */
    String text();

    /** Returns the name of the dialect that they are in, such as {@code Javadoc}. */
    String dialect();

    /**
     * Returns where the comment stands, for people to read, such as {@code till.c:12, after int
     * force}.
     */
    String location();

    /** Returns an opaque value that changes when the comment does. */
    String revision();
  }
}
