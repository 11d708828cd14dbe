package dev.plaindoc.core.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.config.Languages;
import dev.plaindoc.core.encoding.Decoder;
import dev.plaindoc.core.encoding.Encodings;
import dev.plaindoc.core.source.NearbyFiles;
import dev.plaindoc.core.source.Source;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Reads, decodes and parses a source file. Every failure becomes a warning. Thread-safe. */
public final class SourceReader {
  /** The largest file that is parsed. */
  public static final int LARGEST_MEGABYTES = 64;

  private static final int SHEBANG_BYTES = 256;

  private final Project project;
  private final CompiledLanguages syntaxes;
  private final FileParser parser;

  /** Prepares for the sources of a project. */
  public SourceReader(Project project, CompiledLanguages syntaxes) {
    this.project = project;
    this.syntaxes = syntaxes;
    this.parser = new FileParser(project, syntaxes);
  }

  /**
   * Returns a source's bytes: an empty array if it is in no known language, and null if it cannot
   * be read.
   */
  public byte @Nullable [] bytes(Source source, FileProblems problems) {
    Path file = source.file();
    if (file == null) {
      return requireNonNull(project.sources().get(source.path())).getBytes(UTF_8);
    }
    try {
      if (languages().needsShebang(source.name()) && languageOf(source, start(file)) == null) {
        return new byte[0];
      }
      if (source.size() <= (long) LARGEST_MEGABYTES << 20) {
        return Files.readAllBytes(file);
      }
      problems.warn("too-large", 0, "skipped: over the limit of " + LARGEST_MEGABYTES + " MB");
    } catch (IOException failure) {
      problems.warn("unreadable", 0, "cannot be read: " + ErrorMessages.of(failure));
    }
    return null;
  }

  private static String start(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return Decoder.decode(stream.readNBytes(SHEBANG_BYTES), null).text();
    }
  }

  /** Returns the topics in a source's bytes, or null if there are none. */
  public @Nullable SourceFile parse(
      Source source, NearbyFiles.Visit nearby, byte[] bytes, FileProblems problems) {
    Decoder.Decoded decoded =
        source.file() == null
            ? Decoder.decode(bytes, UTF_8)
            : Encodings.decode(project, source.file(), bytes);
    Language language = languageOf(source, decoded.text());
    if (decoded.binary()) {
      problems.warn("binary", 0, "skipped: it holds binary data, not text");
      return null;
    }
    String problem = decoded.problem();
    if (problem != null) {
      problems.warn("encoding", decoded.problemLine(), problem);
    }
    if (language == null) {
      if (source.file() == null) {
        problems.warn("unknown-language", 0, "skipped: no language has this extension");
      }
      return null;
    }
    try {
      return parser.parse(
          source.input(), source.path(), nearby, decoded.text(), syntaxes.of(language), problems);
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | LinkageError | StackOverflowError failure) {
      problems.failed(language.name() + " reader", failure);
      return null;
    }
  }

  /** Returns the language that a source's first line or its name gives it. */
  private @Nullable Language languageOf(Source source, String text) {
    Language language = null;
    if (text.startsWith("#!") && languages().needsShebang(source.name())) {
      language = languages().forShebang(text.lines().findFirst().orElse(""));
    }
    return language != null ? language : languages().forPath(source.path());
  }

  private Languages languages() {
    return syntaxes.configuration().languages();
  }
}
