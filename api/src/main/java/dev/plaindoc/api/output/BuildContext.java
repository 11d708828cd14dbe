package dev.plaindoc.api.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What a build reads from and writes to. Thread-safe. */
public interface BuildContext {
  /** Returns what to build. */
  Documentation documentation();

  /** Returns the project's settings. */
  Project project();

  /** Returns the title, footer, timestamp and styles of this output. */
  Site site();

  /** Returns the resolved blocks of the home page or README; empty if there is none, or HTML. */
  List<Markup> overview();

  /** Cuts code into tokens for highlighting. An unknown language has no keywords or comments. */
  Tokens tokenize(String code, String language);

  /**
   * Reads a file that the output depends on, such as a template or an image; empty if there is
   * none. When the file changes or appears, the call that read it runs again; if that was {@link
   * OutputBuilder#begin}, every call does.
   */
  Optional<byte[]> read(Path file) throws IOException;

  /**
   * Writes a file of the output. An equal file is left untouched; another is replaced atomically.
   *
   * @param path from the output folder, with forward slashes
   * @throws IOException also if the path leads out of the output folder
   */
  void write(String path, byte[] content) throws IOException;

  /** Writes a file of the output in UTF-8. */
  default void write(String path, String text) throws IOException {
    write(path, text.getBytes(UTF_8));
  }

  /** Writes a file of the output that is too large to hold in memory. */
  void stream(String path, Content content) throws IOException;

  /**
   * Adds work that spans some pages, such as one shard of a search index. It runs among the pages
   * and is skipped as they are. Call this from {@link OutputBuilder#begin}, or within {@link
   * #plan}.
   *
   * @param name tells the task from the others, and is the same in every build
   * @param pages what the task works on; it runs again when this list differs
   */
  void task(String name, List<Page> pages, Task task);

  /**
   * Adds tasks that depend on the documentation, such as one for each folder of pages. Call this
   * from {@link OutputBuilder#begin}.
   *
   * <p>Every call of a build runs again when something changes that {@code begin} has read. What
   * the planning reads does not count so, and it must not work out anything that other calls use.
   *
   * @param planning calls {@link #task}; it runs in every build, before the pages
   */
  default void plan(Task planning) throws IOException {
    planning.run();
  }

  /**
   * Starts the {@linkplain OutputBuilder#beginTwins twins} of this output's pages, if a format that
   * can write them is installed. Pass the calls of {@code page} and {@code menu} on to the result.
   * A page and its twin then share one outline, which is most of the work.
   */
  default Optional<Build> twins(String format, String extension) throws IOException {
    return Optional.empty();
  }

  /** Reports a problem that does not stop the build. */
  void report(Diagnostic diagnostic);

  /** The bytes of a file. */
  interface Content {
    /** Writes them. The stream is buffered, and closed afterwards. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Work that writes files. */
  interface Task {
    /** Does it. */
    void run() throws IOException;
  }
}
