package dev.plaindoc.api.output;

import dev.plaindoc.api.model.Markup;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An output format, found by {@link java.util.ServiceLoader}. Every builder is created at start-up,
 * so load what is costly in {@link #begin}.
 *
 * <pre>{@code
 * public final class Titles implements OutputBuilder {
 *   public String format() { return "Titles"; }
 *   public Build begin(BuildContext context) {
 *     return new Build() {
 *       public void page(Page page) throws IOException {
 *         context.write(page.address() + ".txt", page.title());
 *       }
 *     };
 *   }
 * }
 * }</pre>
 */
public interface OutputBuilder {
  /** Returns the format's name, as in {@code -o PDF}. Case is ignored. */
  String format();

  /** Returns other names for the format. */
  default List<String> aliases() {
    return List.of();
  }

  /**
   * Returns the options that users can set, each with a line that says what it means. For the name
   * {@code paper}, the format {@code PDF} finds the value under {@code PDF.paper} in {@link
   * dev.plaindoc.api.project.Project#options}.
   */
  default Map<String, String> options() {
    return Map.of();
  }

  /**
   * Returns what reads edited pages back, if the format can be. A build then leaves a page alone
   * while it holds edits that have not been imported.
   */
  default Optional<PageReader> reader() {
    return Optional.empty();
  }

  /**
   * Loads what a first build will need, such as a template engine. It may be called on another
   * thread while the sources are parsed, so {@link #begin} must work without it.
   */
  default void warmUp() {}

  /**
   * Renders some blocks with no page around them, for {@code Plaindoc.fragment}. By default it
   * returns nothing, which means that the format has no fragments.
   *
   * @param blocks hold no pictures, and each link to a topic has become a {@code PAGE_LINK} whose
   *     target is a URL to use as it is
   */
  default Optional<String> fragment(BuildContext context, List<Markup> blocks) {
    return Optional.empty();
  }

  /**
   * Starts to write this format beside the pages of another, which asks for that with {@link
   * BuildContext#twins}. By default it returns nothing, which means that the format cannot.
   *
   * @param extension that of the other format's pages, such as {@code .html}; a twin's name adds
   *     its own extension to it
   */
  default Optional<Build> beginTwins(BuildContext context, String extension) throws IOException {
    return Optional.empty();
  }

  /** Starts one build. Not called when nothing has changed. Two builds may run at once. */
  Build begin(BuildContext context) throws IOException;
}
