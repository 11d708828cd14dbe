package dev.plaindoc.api.language;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a build file such as {@code pom.xml} says of its package: enough to document it with no
 * settings. Immutable.
 */
public final class Manifest {
  private final Builder values;

  private Manifest(Builder values) {
    this.values = values;
  }

  /** Starts a published package with no sources. The name may be empty. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** Returns the name for the site's title, or an empty string. */
  public String name() {
    return values.name;
  }

  /** Returns the version, or an empty string. */
  public String version() {
    return values.version;
  }

  /** Returns the character set of the sources, if it is stated. */
  public Optional<Charset> charset() {
    return Optional.ofNullable(values.charset);
  }

  /** Returns whether the package is meant for others. */
  public boolean isPublished() {
    return values.whyUnpublished == null;
  }

  /** Returns why the package is not meant for others, if it is not. */
  public Optional<String> whyUnpublished() {
    return Optional.ofNullable(values.whyUnpublished);
  }

  /** Returns the compiled libraries that the package depends on, and that are on this machine. */
  public List<Path> libraries() {
    return values.libraries;
  }

  /** Returns the patterns of the names that the package keeps out of its documentation. */
  public List<String> hiddenNames() {
    return values.hiddenNames;
  }

  /** Returns whether the package is documented in ordinary comments. */
  public boolean hasPlainComments() {
    return values.plainComments;
  }

  /** Returns the patterns of the sources, by their folder. */
  public Map<String, List<String>> sources() {
    return Collections.unmodifiableMap(values.sources);
  }

  /** Returns the patterns of what is no part of the library. */
  public List<String> excludedPatterns() {
    return values.excludedPatterns;
  }

  /** Collects the values. Not thread-safe. */
  public static final class Builder {
    private final String name;
    private final Map<String, List<String>> sources = new LinkedHashMap<>();
    private String version = "";
    private boolean plainComments;
    private @Nullable Charset charset;
    private @Nullable String whyUnpublished;
    private List<String> hiddenNames = List.of();
    private List<Path> libraries = List.of();
    private List<String> excludedPatterns = List.of();

    private Builder(String name) {
      this.name = name;
    }

    /** Sets the version. */
    public Builder version(String version) {
      this.version = version;
      return this;
    }

    /** Sets the character set of the sources. */
    public Builder charset(Charset charset) {
      this.charset = charset;
      return this;
    }

    /**
     * Sets whether the package is meant for others. One that is not is left out, if the repository
     * has any that is.
     */
    public Builder published(boolean published) {
      whyUnpublished = published ? null : "not published";
      return this;
    }

    /**
     * Says that the package is not meant for others. The first reason is kept.
     *
     * @param reason a few words for the user, such as "private"
     */
    public Builder unpublished(String reason) {
      whyUnpublished = whyUnpublished == null ? reason : whyUnpublished;
      return this;
    }

    /** Sets the compiled libraries, as for {@code Project.Builder.libraries}. */
    public Builder libraries(List<Path> libraries) {
      this.libraries = List.copyOf(libraries);
      return this;
    }

    /** Sets whether any comment above a declaration documents it. By default none does. */
    public Builder plainComments(boolean plainComments) {
      this.plainComments = plainComments;
      return this;
    }

    /** Sets the names that are not public, as for {@code Project.Builder.hiddenNames}. */
    public Builder hiddenNames(List<String> hiddenNames) {
      this.hiddenNames = List.copyOf(hiddenNames);
      return this;
    }

    /**
     * Adds a folder of sources, or more patterns to one. One that does not exist is passed over.
     *
     * @param folder from that of the manifest; empty for that folder itself
     * @param patterns as for {@code Input.Builder.includedPatterns}
     */
    public Builder sources(String folder, List<String> patterns) {
      sources.merge(
          folder,
          List.copyOf(patterns),
          (old, more) -> Stream.concat(old.stream(), more.stream()).toList());
      return this;
    }

    /** Sets the patterns of tests and the like, as for {@code Project.Builder.excludedPatterns}. */
    public Builder excludedPatterns(String... excludedPatterns) {
      this.excludedPatterns = List.of(excludedPatterns);
      return this;
    }

    /** Returns the immutable result. */
    public Manifest build() {
      Builder copy = new Builder(name);
      copy.sources.putAll(sources);
      copy.version = version;
      copy.plainComments = plainComments;
      copy.charset = charset;
      copy.whyUnpublished = whyUnpublished;
      copy.hiddenNames = hiddenNames;
      copy.libraries = libraries;
      copy.excludedPatterns = excludedPatterns;
      return new Manifest(copy);
    }
  }
}
