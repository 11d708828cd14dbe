package dev.plaindoc.core.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.config.Languages;
import dev.plaindoc.core.source.Encodings;
import dev.plaindoc.core.source.NearbyFiles;
import dev.plaindoc.core.source.Source;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Reads, decodes and parses a source file. Every failure becomes a warning. Thread-safe. */
public final class SourceReader {
  /** The largest file that is parsed. */
  public static final int LARGEST_MEGABYTES = 64;

  private static final int SHEBANG_BYTES = 256;
  private static final int SAMPLED_CHARACTERS = 8192;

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
      return TextFile.of(stream.readNBytes(SHEBANG_BYTES)).text();
    }
  }

  /** Returns the topics in a source's bytes, or null if there are none. */
  public @Nullable SourceFile parse(
      Source source, NearbyFiles.Visit nearby, byte[] bytes, FileProblems problems) {
    TextFile decoded =
        source.file() == null
            ? TextFile.of(bytes)
            : Encodings.decode(project, source.file(), bytes);
    Language language = languageOf(source, decoded.text());
    if (isBinary(decoded.text())) {
      problems.warn(
          "binary",
          0,
          "skipped: it holds binary data, not text; if it is UTF-16, save it with a byte-order mark, or name its encoding with -e");
      return null;
    }
    Optional<Diagnostic> garbled =
        Optional.ofNullable(source.file()).flatMap(file -> Encodings.problem(file, decoded));
    boolean notes = language != null && language.content() == Language.Content.TEXT;
    garbled.filter(problem -> !notes).ifPresent(problems::add);
    if (language == null) {
      if (source.file() == null) {
        problems.warn("unknown-language", 0, "skipped: no language has this extension");
      }
      return null;
    }
    try {
      SourceFile parsed =
          parser.parse(
              source.input(),
              source.path(),
              nearby,
              decoded.text(),
              syntaxes.of(language),
              problems);
      // Nothing is shown of a text file that has no topics, so nothing of it is garbled.
      garbled.filter(problem -> notes && parsed != null).ifPresent(problems::add);
      return parsed;
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (LinkageError broken) {
      // No other file of this language would fare better.
      String message =
          "the "
              + language.name()
              + " reader cannot be loaded: "
              + ErrorMessages.of(Throwables.getRootCause(broken));
      throw new ConfigException(List.of(Diagnostic.error("plugin", "", 0, message)));
    } catch (RuntimeException | StackOverflowError failure) {
      problems.failed(language.name() + " reader", failure);
      return null;
    } finally {
      nearby.problems().forEach(problems::add);
    }
  }

  /** A stray NUL, as in a string literal, does not make a file binary. */
  private static boolean isBinary(String text) {
    String start = text.substring(0, Math.min(text.length(), SAMPLED_CHARACTERS));
    return start.indexOf('\0') >= 0
        && start.chars().filter(c -> c < '\t' || (c > '\r' && c < ' ')).count()
            > 1 + start.length() / 50;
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
