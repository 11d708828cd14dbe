package dev.plaindoc.languages.prose;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.Comment.Marker;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.comment.DetachedContext;
import dev.plaindoc.core.comment.dialect.Dialects;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;

/** Reads comments that start on line 10, above a function called {@code f}. */
final class Samples {
  static final int FIRST_LINE = 10;

  /** Stands in for Natural Docs markup, so that these tests see only the dialects. */
  private static final CommentDialect.NaturalMarkup PLAIN =
      new CommentDialect.NaturalMarkup() {
        @Override
        public List<Markup> blocks(List<String> lines, int line) {
          String text = String.join(" ", lines).trim();
          return text.isEmpty()
              ? List.of()
              : List.of(
                  Markup.of(Kind.PARAGRAPH, inline(text)).withLines(line, line + lines.size() - 1));
        }

        @Override
        public List<Markup> inline(String text) {
          return List.of(Markup.ofText(text));
        }
      };

  private static final Dialects DIALECTS =
      new Dialects(
          ServiceLoader.load(CommentDialect.class).stream()
              .map(ServiceLoader.Provider::get)
              .toList(),
          List.of());

  private Samples() {}

  static Description read(String dialects, Marker marker, String text) {
    Language language =
        Language.builder("Any")
            .dialects(dialects.isEmpty() ? new String[0] : dialects.split(" "))
            .build();
    Comment comment =
        new Comment(text.lines().map(String::stripTrailing).toList(), FIRST_LINE, marker);
    return DIALECTS.read(
        comment,
        new CommentDialect.Place(
            language, "f", "", PLAIN, new DetachedContext(name -> Optional.empty())));
  }

  /** Returns a line for each block, with the longest names of kinds shortened. */
  static String outline(List<Markup> blocks) {
    return blocks.stream()
        .map(
            block ->
                block
                        .toString()
                        .replace("PARAGRAPH", "P")
                        .replace("DEFINITION_LIST", "DL")
                        .replace("DEFINITION", "D")
                    + "\n")
        .collect(Collectors.joining());
  }

  static String outline(String dialects, Marker marker, String text) {
    return outline(read(dialects, marker, text).comment().blocks());
  }
}
