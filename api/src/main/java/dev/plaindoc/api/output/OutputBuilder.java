package dev.plaindoc.api.output;

import java.io.IOException;
import java.util.List;

/**
 * An output format, found by {@link java.util.ServiceLoader}. Every builder is created at start-up,
 * so load what is costly in {@link #prepare} or {@link #begin}.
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

  /** Loads what is slow to load. May be called on another thread while sources are parsed. */
  default void prepare() {}

  /** Starts one build. Not called when nothing has changed. Two builds may run at once. */
  Build begin(BuildContext context) throws IOException;
}
