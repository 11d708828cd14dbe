package dev.plaindoc.api.project;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An entry in a table of contents: a guide, a heading over some, both, or a link. Immutable. */
public final class Guide {
  private final String title;
  private final @Nullable Path file;
  private final @Nullable String url;
  private final List<Guide> children;

  private Guide(String title, @Nullable Path file, @Nullable String url, List<Guide> children) {
    this.url = url;
    this.title = title;
    this.file = file;
    this.children = List.copyOf(children);
  }

  /**
   * Returns the entry of a file.
   *
   * @param title empty to take the file's own
   * @param file an absolute path
   */
  public static Guide page(String title, Path file, List<Guide> children) {
    return new Guide(title, file.normalize(), null, children);
  }

  /** Returns a heading that has no page. */
  public static Guide section(String title, List<Guide> children) {
    return new Guide(title, null, null, children);
  }

  /** Returns the entry of another site. */
  public static Guide link(String title, String url) {
    return new Guide(title, null, url, List.of());
  }

  /** Returns the address of a {@link #link}. */
  public Optional<String> url() {
    return Optional.ofNullable(url);
  }

  /** Returns the title, or an empty string for the file's own. */
  public String title() {
    return title;
  }

  /** Returns the file; none for a heading. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Returns the entries under this one. */
  public List<Guide> children() {
    return children;
  }

  /** Lists every value, so that equal entries give equal text. */
  @Override
  public String toString() {
    return Arrays.asList(title, file != null ? file : url, children).toString();
  }
}
