package dev.plaindoc.core.parse;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.dialect.markdown.MarkdownReader;
import dev.plaindoc.core.comment.dialect.tags.MarkdownDialect;
import dev.plaindoc.core.syntax.Syntaxes;
import dev.plaindoc.core.topic.Name;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Makes topics of a Markdown file: one for its title, and one for each second-level heading. */
final class GuidePage {
  private GuidePage() {}

  static List<Draft> read(String fileName, String text, Syntaxes syntaxes) {
    int skipped = frontMatterEnd(text);
    int firstLine = (int) text.substring(0, skipped).lines().count() + 1;
    List<Markup> blocks = MarkdownReader.blocks(text.substring(skipped), firstLine);
    if (blocks.isEmpty()) {
      return new ArrayList<>();
    }
    boolean titled = isHeading(blocks.get(0), "1");

    String title = titled ? Markup.plainText(blocks.get(0).children()) : fileName;
    Draft head = start(syntaxes.type("Section"), title, titled ? blocks.get(0) : null, firstLine);
    List<Draft> topics = new ArrayList<>(List.of(head));
    Draft current = head;
    for (Markup block : blocks.subList(titled ? 1 : 0, blocks.size())) {
      if (isHeading(block, "1") || isHeading(block, "2")) {
        close(current, block.line() - 1);
        current = start(syntaxes.type("Generic"), Markup.plainText(block.children()), block, 0);
        current.name = Name.in(head.segments, current.segments);
        current.written = Name.global(List.of(slug(current.title)));
        topics.add(current);
      } else {
        current.body.add(block);
      }
    }
    close(current, (int) text.lines().count());
    return topics;
  }

  /** Returns the anchor that GitHub gives a heading, which links between pages rely on. */
  private static String slug(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
  }

  private static int frontMatterEnd(String text) {
    int end = text.startsWith("---\n") ? text.indexOf("\n---\n", 3) : -1;
    return end < 0 ? 0 : end + "\n---\n".length();
  }

  private static boolean isHeading(Markup block, String level) {
    return block.kind() == Kind.HEADING
        && block.text().equals(level)
        && !Markup.plainText(block.children()).isBlank();
  }

  private static Draft start(TopicType type, String title, @Nullable Markup heading, int line) {
    int at = heading == null ? line : Math.max(1, heading.line());
    Draft draft = new Draft(type, title, List.of(title), at, at);
    draft.body = new ArrayList<>();
    int first = heading == null ? line : Math.max(at, heading.lastLine()) + 1;
    draft.origins =
        List.of(new Origin(null, Comment.Marker.NONE, first, first, MarkdownDialect.NAME));
    return draft.with(Trait.DOCUMENTED).with(Trait.HEADED);
  }

  private static void close(Draft draft, int lastLine) {
    Origin open = draft.origins.get(0);
    draft.origins =
        List.of(new Origin(null, open.marker(), open.firstLine(), lastLine, open.dialect()));
  }
}
