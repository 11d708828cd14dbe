package dev.plaindoc.api.project;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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

  /** Returns the character set with this name or Windows code page number, if Java has it. */
  public static Optional<Charset> charsetNamed(String name) {
    String known =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "65001", "unicode" -> "UTF-8";
          case "1200" -> "UTF-16LE";
          case "1201" -> "UTF-16BE";
          case "12000" -> "UTF-32LE";
          case "12001" -> "UTF-32BE";
          case "10000", "macintosh" -> "x-MacRoman";
          case "20127" -> "US-ASCII";
          case "20866" -> "KOI8-R";
          case "21866" -> "KOI8-U";
          case "51932" -> "EUC-JP";
          case "51949" -> "EUC-KR";
          case "54936" -> "GB18030";
          case "28603" -> "ISO-8859-13";
          case "28605" -> "ISO-8859-15";
          default -> name.startsWith("2859") ? "ISO-8859-" + name.substring(4) : name;
        };
    if (!known.matches("[A-Za-z0-9][\\w.:+-]*")) {
      return Optional.empty();
    }
    for (String prefix : List.of("windows-", "", "cp")) {
      if (Charset.isSupported(prefix + known)) {
        return Optional.of(Charset.forName(prefix + known));
      }
    }
    return Optional.empty();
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
