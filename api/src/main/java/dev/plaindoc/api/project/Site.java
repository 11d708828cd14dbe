package dev.plaindoc.api.project;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How the documentation presents itself. Immutable. */
public final class Site {
  private final Builder values;

  private Site(Builder values) {
    this.values = values;
  }

  /** Starts with nothing set. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the project's title. */
  public Optional<String> title() {
    return Optional.ofNullable(values.title);
  }

  /** Returns the line under the title. */
  public Optional<String> subtitle() {
    return Optional.ofNullable(values.subtitle);
  }

  /** Returns the text at the foot of each page. */
  public Optional<String> footer() {
    return Optional.ofNullable(values.footer);
  }

  /** Returns the timestamp. A builder gets it with the date filled in. */
  public Optional<String> timestamp() {
    return Optional.ofNullable(values.timestamp);
  }

  /** Returns the names of the styles, in order. */
  public List<String> styles() {
    return values.styles;
  }

  /** Returns the file that the home page shows. */
  public Optional<Path> homePage() {
    return Optional.ofNullable(values.homePage);
  }

  /**
   * Returns the table of contents of a library's guides. Those that it leaves out follow it in the
   * menu.
   */
  public List<Guide> guides() {
    return values.guides;
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Lists every value, so that equal settings give equal text. */
  @Override
  public String toString() {
    return Arrays.asList(
            values.title,
            values.subtitle,
            values.footer,
            values.timestamp,
            values.styles,
            values.homePage,
            values.guides)
        .toString();
  }

  /** Collects the values. Not thread-safe. */
  public static final class Builder {
    private @Nullable String title;
    private @Nullable String subtitle;
    private @Nullable String footer;
    private @Nullable String timestamp;
    private List<String> styles = List.of();
    private @Nullable Path homePage;
    private List<Guide> guides = List.of();

    private Builder() {}

    /** Sets the project's title. */
    public Builder title(String title) {
      this.title = title;
      return this;
    }

    /** Sets the line under the title. */
    public Builder subtitle(String subtitle) {
      this.subtitle = subtitle;
      return this;
    }

    /** Sets the text at the foot of each page, such as a copyright notice. */
    public Builder footer(String footer) {
      this.footer = footer;
      return this;
    }

    /** Sets the pattern of the timestamp, such as {@code Updated month day, year}. */
    public Builder timestamp(String timestamp) {
      this.timestamp = timestamp;
      return this;
    }

    /** Sets the styles, in order: built-in names, or CSS files in the project folder. */
    public Builder styles(List<String> styles) {
      this.styles = List.copyOf(styles);
      return this;
    }

    /** Sets the file that the home page shows. The default is the README of an input folder. */
    public Builder homePage(Path homePage) {
      this.homePage = homePage;
      return this;
    }

    /** Sets the table of contents of a library's guides. */
    public Builder guides(List<Guide> guides) {
      this.guides = List.copyOf(guides);
      return this;
    }

    /** Returns the immutable result. */
    public Site build() {
      return new Site(copy());
    }

    private Builder copy() {
      Builder copy = new Builder();
      copy.title = title;
      copy.subtitle = subtitle;
      copy.footer = footer;
      copy.timestamp = timestamp;
      copy.styles = styles;
      copy.homePage = homePage;
      copy.guides = guides;
      return copy;
    }
  }
}
