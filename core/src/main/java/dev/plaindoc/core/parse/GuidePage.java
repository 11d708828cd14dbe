package dev.plaindoc.core.parse;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.GroupingTags;
import dev.plaindoc.api.comment.GuideFormat;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.comment.dialect.Dialects;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.ScopedName;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes topics of a guide: one for its title, and one for each second-level heading. */
final class GuidePage {
  private GuidePage() {}

  static List<TopicDraft> read(FileInput source, String text, CompiledLanguages syntaxes) {
    GuideFormat format = source.syntax().dialects().formatOf(source.syntax().language());
    if (format == null) {
      return List.of();
    }
    Description page = format.read(text, new FileCommentContext(source, syntaxes.configuration()));
    GroupingTags structure = page.structure();
    String fallback = structure.title().isEmpty() ? source.fileName() : structure.title();
    List<TopicDraft> topics =
        topics(page.comment().blocks(), fallback, text, format.dialect(), syntaxes);
    for (TopicDraft topic : page.dialect().linksNames() ? topics : List.<TopicDraft>of()) {
      topic.with(Trait.LINKS_NAMES);
    }
    if (!topics.isEmpty()) {
      TopicDraft head = topics.get(0);
      head.grouping =
          head.grouping
              .labelled(structure.id().isEmpty() ? List.of() : List.of(structure.id()))
              .in(structure.groups())
              .above(structure.subpages());
      if (structure.defines() == GroupingTags.Part.MAIN_PAGE) {
        head.with(Trait.MAIN_PAGE);
      } else if (structure.defines() == GroupingTags.Part.GROUP
          || structure.defines() == GroupingTags.Part.GROUP_ADDITION) {
        head.with(Trait.GROUP);
      }
    }
    return topics;
  }

  private static List<TopicDraft> topics(
      List<Markup> blocks,
      String fallbackTitle,
      String text,
      CommentDialect dialect,
      CompiledLanguages syntaxes) {
    if (blocks.isEmpty()) {
      return new ArrayList<>();
    }
    Markup titled = title(blocks);
    String title = titled == null || words(titled).isEmpty() ? fallbackTitle : words(titled);
    int firstLine = Math.max(1, blocks.get(0).line());
    TopicDraft head = start(syntaxes.type("Section"), title, titled, firstLine);
    List<TopicDraft> topics = new ArrayList<>(List.of(head));
    TopicDraft current = head;
    List<Markup> body = new ArrayList<>();
    boolean aboveTitle = titled != null;
    for (Markup block : blocks) {
      if (block.equals(titled)) {
        aboveTitle = false;
        keepUnworded(block.children().subList(1, block.children().size()), block, body);
      } else if (isHeading(block, "1") || isHeading(block, "2")) {
        close(current, body, block.line() - 1, dialect);
        current = start(syntaxes.type("Generic"), words(block), block, 0);
        current.name = ScopedName.in(head.segments, current.segments);
        current.written = ScopedName.global(List.of(block.children().get(0).anchor()));
        keepUnworded(block.children().subList(1, block.children().size()), block, body);
        topics.add(current);
      } else if (!(aboveTitle && isSpacer(block))) {
        body.add(aboveTitle && block.kind() == Kind.IMAGE ? asLogo(block) : block);
      }
    }
    close(current, body, (int) text.lines().count(), dialect);
    return topics;
  }

  /** Returns the first heading if it is of the first level. A logo or badges may stand above it. */
  private static @Nullable Markup title(List<Markup> blocks) {
    for (Markup block : blocks) {
      if (block.kind() == Kind.HEADING) {
        return isHeading(block, "1") ? block : null;
      }
    }
    return null;
  }

  /** Authors put a no-break space above a title to make room, which would become the summary. */
  private static boolean isSpacer(Markup block) {
    return block.children().size() == 1 && block.children().get(0).text().equals("\u00A0");
  }

  private static String words(Markup heading) {
    return Markup.plainText(heading.children()).strip();
  }

  /** Moves a heading's anchors and images to the start of the body, since a title is plain text. */
  private static void keepUnworded(List<Markup> nodes, Markup heading, List<Markup> body) {
    List<Markup> kept =
        nodes.stream()
            .filter(node -> node.kind() != Kind.TEXT && Markup.plainText(List.of(node)).isEmpty())
            .toList();
    if (!kept.isEmpty()) {
      body.add(Markup.of(Kind.PARAGRAPH, kept).withLines(heading.line(), heading.line()));
    }
  }

  /** Returns a picture without a caption under it. */
  private static Markup asLogo(Markup image) {
    Markup inline = Markup.of(Kind.INLINE_IMAGE, image.text(), image.target(), List.of());
    return Markup.of(Kind.PARAGRAPH, List.of(inline)).withLines(image.line(), image.lastLine());
  }

  private static boolean isHeading(Markup block, String level) {
    return block.kind() == Kind.HEADING
        && block.text().equals(level)
        && !Markup.plainText(block.children()).isBlank();
  }

  private static TopicDraft start(
      TopicType type, String title, @Nullable Markup heading, int line) {
    int at = heading == null ? line : Math.max(1, heading.line());
    TopicDraft draft = new TopicDraft(type, title, List.of(title), at, at);

    int first = heading == null ? line : Math.max(at, heading.lastLine()) + 1;
    draft.origins =
        List.of(new BodyLines(null, Comment.Marker.NONE, first, first, Dialects.NATURAL_DOCS));
    return draft.with(Trait.DOCUMENTED).with(Trait.HEADED);
  }

  private static void close(
      TopicDraft draft, List<Markup> body, int lastLine, CommentDialect dialect) {
    draft.comment = DocComment.of(body);
    body.clear();
    BodyLines open = draft.origins.get(0);
    draft.origins =
        List.of(new BodyLines(null, open.marker(), open.firstLine(), lastLine, dialect));
  }
}
