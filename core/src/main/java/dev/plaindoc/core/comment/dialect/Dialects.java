package dev.plaindoc.core.comment.dialect;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.GuideFormat;
import dev.plaindoc.api.language.Language;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The dialects and guide formats of an engine. It finds the one that a text is written in.
 * Immutable.
 */
public final class Dialects {
  /** The dialect of a comment that has a header, or that no other recognises. */
  public static final CommentDialect NATURAL_DOCS = new NaturalDialect();

  private static final CommentDialect ARROW = new ArrowDialect();

  private final Map<String, CommentDialect> listable = new LinkedHashMap<>();
  private final Map<String, GuideFormat> formats = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Takes the dialects that a language may list, and the formats. */
  public Dialects(List<CommentDialect> dialects, List<GuideFormat> formats) {
    dialects.forEach(dialect -> listable.put(dialect.name(), dialect));
    formats.forEach(format -> this.formats.put(format.name(), format));
  }

  /** Returns the names that a language may list. */
  public List<String> names() {
    return List.copyOf(listable.keySet());
  }

  /** Returns those that a language lists, in its order. */
  public List<CommentDialect> of(Language language) {
    return language.dialects().stream().map(listable::get).filter(Objects::nonNull).toList();
  }

  /** Returns the format of a language whose files are guides, or null if there is none. */
  public @Nullable GuideFormat formatOf(Language language) {
    Language.Content content = language.content();
    return !content.isGuide()
        ? null
        : formats.get(
            content == Language.Content.GUIDE ? language.name() : content.name().replace("_", ""));
  }

  /** Returns the format of guides in HTML, or null if no plugin offers one. */
  public @Nullable GuideFormat htmlFormat() {
    return formats.get(Language.Content.HTML.name());
  }

  /** Returns whether a comment has the markup of some dialect, and so is not Natural Docs. */
  public boolean isRecognized(Comment comment) {
    return recognizing(comment) != null;
  }

  private @Nullable CommentDialect recognizing(Comment comment) {
    for (CommentDialect dialect : listable.values()) {
      if (dialect.recognizes(comment)) {
        return dialect;
      }
    }
    return null;
  }

  /** Returns what a comment says, or null if it is an ordinary comment or Natural Docs markup. */
  public @Nullable Description read(Comment comment, CommentDialect.Place place) {
    // Check for arrow notation first, since several dialects accept any prose.
    if (ArrowDialect.hasArrows(comment) && !isRecognized(comment)) {
      return ARROW.read(comment, place);
    }
    List<String> names = place.language().dialects();
    for (String name : names) {
      CommentDialect dialect = listable.get(name);
      Description description = dialect == null ? null : dialect.read(comment, place);
      if (description != null) {
        return description;
      }
    }
    CommentDialect unlisted = names.isEmpty() && comment.isMarked() ? recognizing(comment) : null;
    return requireNonNullElse(unlisted, ARROW).read(comment, place);
  }

  /** Returns what a snippet shows of a file, if some dialect has its own marks for that file. */
  public Optional<List<String>> excerpt(String path, List<String> lines, String region) {
    return listable.values().stream()
        .flatMap(dialect -> dialect.excerpt(path, lines, region).stream())
        .findFirst();
  }
}
