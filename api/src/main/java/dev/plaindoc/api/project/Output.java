package dev.plaindoc.api.project;

import java.nio.file.Path;
import java.util.Arrays;

/** A format and the folder that it is built into. Immutable. */
public final class Output {
  private final Builder values;

  private Output(Builder values) {
    this.values = values;
  }

  /** Starts an output. The case of the format is ignored. */
  public static Builder builder(String format, Path folder) {
    return new Builder(format, folder);
  }

  /** Returns the format. */
  public String format() {
    return values.format;
  }

  /** Returns the folder. */
  public Path folder() {
    return values.folder;
  }

  /** Returns what this output presents differently from the project. */
  public Site site() {
    return values.site;
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Lists every value, so that equal settings give equal text. */
  @Override
  public String toString() {
    return Arrays.asList(values.format, values.folder, values.site).toString();
  }

  /** Collects the values. Not thread-safe. */
  public static final class Builder {
    private final String format;
    private final Path folder;
    private Site site = Site.builder().build();

    private Builder(String format, Path folder) {
      this.format = format;
      this.folder = folder;
    }

    /** Sets what this output presents differently from the project. */
    public Builder site(Site site) {
      this.site = site;
      return this;
    }

    /** Returns the immutable result. */
    public Output build() {
      return new Output(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(format, folder);
      copy.site = site;
      return copy;
    }
  }
}
