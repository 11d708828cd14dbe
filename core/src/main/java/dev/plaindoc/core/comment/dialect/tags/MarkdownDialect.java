package dev.plaindoc.core.comment.dialect.tags;

import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.Description;
import dev.plaindoc.core.comment.Dialect;
import dev.plaindoc.core.comment.dialect.body.Clues;
import dev.plaindoc.core.comment.dialect.body.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Markdown with block tags: JSDoc and TSDoc, and the Markdown comments of Java and others. */
public final class MarkdownDialect implements Dialect {
  private final String name;
  private final boolean script;

  /** Takes the dialect's name, {@code JSDoc} or {@code Markdown}. */
  public MarkdownDialect(String name) {
    this.name = name;
    this.script = name.equals("JSDoc");
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    List<String> lines = comment.lines();
    if (!Clues.isMarked(comment)) {
      return null;
    }
    if (script && !lines.isEmpty() && isCompilerDirective(lines.get(0).trim())) {
      return Description.of(name, List.of());
    }
    if (!Clues.hasTags(lines) && isNatural(comment, place)) {
      return null;
    }
    Source source = Source.of(comment);
    Flavour flavour = script ? Flavour.JSDOC : Flavour.JAVADOC;
    return new BlockTags(source, new MarkdownProse(source, flavour), flavour).read().finish(name);
  }

  private static boolean isCompilerDirective(String line) {
    return line.startsWith("<reference ") || line.startsWith("<amd-");
  }

  private static boolean isNatural(Comment comment, Place place) {
    // Where block comments are Javadoc, one that Javadoc passed over is Natural Docs.
    return Clues.isNatural(comment.lines())
        || (comment.marker() == Comment.Marker.BLOCK
            && place.language().dialects().contains("Javadoc"));
  }
}
