package dev.plaindoc.api.project;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A folder of sources, on any file system. Immutable. */
public final class Input {
  private final Builder values;

  private Input(Builder values) {
    this.values = values;
  }

  /** Starts an input. */
  public static Builder builder(Path folder) {
    return new Builder(folder);
  }

  /** Returns the folder. */
  public Path folder() {
    return values.folder;
  }

  /** Returns the name that the menu gives the folder. */
  public Optional<String> name() {
    return Optional.ofNullable(values.name);
  }

  /** Returns the number of the folder's pages, or 0 when the engine picks it. */
  public int number() {
    return values.number;
  }

  /** Returns the URL pattern of the folder's files in their repository. */
  public Optional<String> linkTemplate() {
    return Optional.ofNullable(values.linkTemplate);
  }

  /** Returns the URL of the site that documents the folder, if this project does not. */
  public Optional<String> documentedAt() {
    return Optional.ofNullable(values.documentedAt);
  }

  /** Returns the patterns of the files that are read; none if all are. */
  public List<String> includedPatterns() {
    return values.includedPatterns;
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Lists every value, so that equal settings give equal text. */
  @Override
  public String toString() {
    return Arrays.asList(
            values.folder,
            values.name,
            values.number,
            values.linkTemplate,
            values.includedPatterns,
            values.documentedAt)
        .toString();
  }

  /** Collects the values. Not thread-safe. */
  public static final class Builder {
    private Path folder;
    private @Nullable String name;
    private int number;
    private @Nullable String documentedAt;
    private List<String> includedPatterns = List.of();
    private @Nullable String linkTemplate;

    private Builder(Path folder) {
      this.folder = folder;
    }

    /** Sets the name that the menu gives the folder. */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /**
     * Sets the number of the folder's pages: 1 for {@code files}, 2 for {@code files2}. By default
     * the engine picks one and keeps it.
     */
    public Builder number(int number) {
      if (number < 0) {
        throw new IllegalArgumentException("an input's number cannot be " + number);
      }
      this.number = number;
      return this;
    }

    /**
     * Sets the URL pattern of the files in their repository, with <code>{File}</code> and <code>
     * {LineNumber}</code>.
     */
    public Builder linkTemplate(String linkTemplate) {
      this.linkTemplate = linkTemplate;
      return this;
    }

    /**
     * Limits the folder to the files that match any of some patterns, which are written like those
     * of {@link Project.Builder#excludedPatterns}. The first that matches decides, and one that
     * starts with {@code !} leaves out a file or folder. By default all files are read. A library's
     * reference lists its guides in the order of the patterns that they match.
     */
    public Builder includedPatterns(List<String> includedPatterns) {
      this.includedPatterns = List.copyOf(includedPatterns);
      return this;
    }

    /**
     * Says that the folder holds another library, whose reference is at a URL. It gets no pages,
     * but its comments are inherited, and links to it lead there. This needs {@link
     * Project.Builder#apiOnly}.
     *
     * @param url empty if it has no reference, which leaves its names unlinked
     */
    public Builder documentedAt(String url) {
      this.documentedAt = url.isEmpty() || url.endsWith("/") ? url : url + "/";
      return this;
    }

    /** Sets another folder, for the same sources in another place. */
    public Builder folder(Path folder) {
      this.folder = folder;
      return this;
    }

    /** Returns the immutable result. */
    public Input build() {
      return new Input(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(folder);
      copy.name = name;
      copy.number = number;
      copy.documentedAt = documentedAt;
      copy.includedPatterns = includedPatterns;
      copy.linkTemplate = linkTemplate;
      return copy;
    }
  }
}
