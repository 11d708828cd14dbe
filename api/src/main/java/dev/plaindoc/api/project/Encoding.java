package dev.plaindoc.api.project;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The character set of some sources. A byte-order mark overrides it. Immutable. */
public final class Encoding {
  private final Builder values;

  private Encoding(Builder values) {
    this.values = values;
  }

  /** Starts a rule for all sources. */
  public static Builder builder(Charset charset) {
    return new Builder(charset);
  }

  /** Returns the character set. */
  public Charset charset() {
    return values.charset;
  }

  /** Returns the folder that the rule is limited to. */
  public Optional<Path> folder() {
    return Optional.ofNullable(values.folder);
  }

  /** Returns the extension that the rule is limited to. */
  public Optional<String> extension() {
    return Optional.ofNullable(values.extension);
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Lists every value, so that equal settings give equal text. */
  @Override
  public String toString() {
    return Arrays.asList(values.charset, values.folder, values.extension).toString();
  }

  /** Collects the values. Not thread-safe. */
  public static final class Builder {
    private final Charset charset;
    private @Nullable Path folder;
    private @Nullable String extension;

    private Builder(Charset charset) {
      this.charset = charset;
    }

    /** Limits the rule to a folder. */
    public Builder folder(Path folder) {
      this.folder = folder;
      return this;
    }

    /** Limits the rule to an extension, given without its dot. */
    public Builder extension(String extension) {
      this.extension = extension;
      return this;
    }

    /** Returns the immutable result. */
    public Encoding build() {
      return new Encoding(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(charset);
      copy.folder = folder;
      copy.extension = extension;
      return copy;
    }
  }
}
