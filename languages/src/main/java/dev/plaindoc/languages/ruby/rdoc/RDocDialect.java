package dev.plaindoc.languages.ruby.rdoc;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.languages.prose.BlockTag;
import dev.plaindoc.languages.prose.DialectClues;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** RDoc and YARD: any comment directly above a definition. */
public final class RDocDialect implements CommentDialect {
  /** Lines for the interpreter, a linter or a type checker, and directives that add no text. */
  private static final Pattern FOR_TOOLS =
      Pattern.compile(
          "\\s*+(?:!/|-\\*-|(?:frozen_string_literal|(?:en)?coding|typed|warn_indent|shareable_constant_value|vim?):"
              + "|(?:rubocop|standard|reek|steep):|:reek:|:nocov:|:(?:nodoc|doc|stopdoc|startdoc|enddoc|not[-_]?new):"
              + "|:(?:markup|main|title|include|section|category|method|singleton-method|attr\\w*+):|Document-\\w++:).*");

  @Override
  public String name() {
    return "RDoc";
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    if (place.name().isEmpty()) {
      return null;
    }
    List<String> lines = TextScans.dedent(publicLines(comment.lines()));
    if (DialectClues.hasNaturalBlocks(lines) && !DialectClues.hasTags(lines)) {
      return Description.of(
          this, DocComment.ofHeadings(place.natural().blocks(lines, comment.line())));
    }
    YardTags tags = new YardTags(place.name());
    BlockTag.split(lines, comment.line(), true).forEach(tags::add);
    if (comment.lines().stream().anyMatch(line -> line.strip().equals(":nodoc:"))) {
      tags.sections().visibility(Visibility.INTERNAL);
    }
    return tags.sections().finish(this);
  }

  /** Returns the blocks of a whole file. */
  public static List<Markup> page(List<String> lines) {
    return RDocBlocks.read(publicLines(lines), 1, "");
  }

  /** Blanks what is not for readers, such as all between {@code --} and {@code ++}. */
  private static List<String> publicLines(List<String> written) {
    List<String> lines = new ArrayList<>(written.size());
    boolean hidden = false;
    for (String line : written) {
      String text = line.strip();
      boolean label = lines.isEmpty() && text.equals("rdoc");
      hidden |= text.equals("--");
      lines.add(
          hidden || label || text.equals("++") || FOR_TOOLS.matcher(line).matches() ? "" : line);
      hidden &= !text.equals("++");
    }
    return lines;
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return new RDocWriter(targets).comment(comment);
  }

  @Override
  public Form form() {
    return Form.PLAIN_LINES;
  }

  @Override
  public boolean reachesOverBlankLines() {
    return true;
  }
}
