package dev.plaindoc.languages.php.phpdoc;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.languages.prose.BlockTag;
import dev.plaindoc.languages.prose.DialectClues;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PHPDoc: Markdown with block tags whose types stand bare before the names. */
public final class PhpDocDialect implements CommentDialect {
  /** A block comment of one line may hold a tag after its first words. */
  private static final Pattern TAG_IN_LINE =
      Pattern.compile("(?<=\\S) ++(?=@(?:param|return|var|throws) )");

  @Override
  public String name() {
    return "PHPDoc";
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    List<String> lines = comment.lines();
    if (!comment.isMarked()
        || DialectClues.isXml(lines)
        || (DialectClues.isNatural(lines) && !DialectClues.hasTags(lines))) {
      return null;
    }
    PhpDocTags tags = new PhpDocTags();
    if (lines.size() == 1) {
      for (String part : TAG_IN_LINE.split(lines.get(0), -1)) {
        BlockTag.split(List.of(part), comment.line(), false).forEach(tags::add);
      }
    } else {
      BlockTag.split(lines, comment.line(), false).forEach(tags::add);
    }
    return tags.finish(this);
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return new PhpDocWriter(targets).comment(comment);
  }
}
