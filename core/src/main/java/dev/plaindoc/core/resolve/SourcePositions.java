package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.TopicLines;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the topic or link at a line and column of one source file. */
public final class SourcePositions {
  private final TextResolver text;
  private final DefinedFile file;

  SourcePositions(TextResolver text, DefinedFile file) {
    this.text = text;
    this.file = file;
  }

  /** Returns the shown topic with the fewest lines, of comment and code, that include a line. */
  public Optional<ResolvedTopic> topicAt(int line) {
    LinkedTopic best = null;
    int fewest = Integer.MAX_VALUE;
    for (TopicShape topic : file.topics()) {
      SourceTopic source = text.model.text(topic);
      TopicLines lines = source.lines();
      int first = lines.firstCode() > 0 ? Math.min(lines.firstCode(), lines.name()) : lines.name();
      int last = Math.max(lines.lastCode(), lines.name());
      for (Markup block : source.body()) {
        first = block.line() > 0 ? Math.min(first, block.line()) : first;
        last = Math.max(last, block.lastLine());
      }
      LinkedTopic shown =
          first <= line && line <= last && last - first <= fewest && !topic.is(Trait.AUTOMATIC)
              ? text.model.shown(topic)
              : null;
      if (shown != null) {
        best = shown;
        fewest = last - first;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the resolved link whose target is written at a position. */
  public Optional<Markup> linkAt(int line, int column) {
    for (TopicShape topic : file.topics()) {
      Markup link = find(text.model.text(topic).body(), line, column);
      if (link != null) {
        return new BodyResolver(text, topic)
            .resolveText(List.of(link)).stream().filter(SourcePositions::isLink).findFirst();
      }
    }
    return Optional.empty();
  }

  private static boolean isLink(Markup node) {
    return node.kind() == Markup.Kind.LINK
        || node.kind() == Markup.Kind.URL
        || node.kind() == Markup.Kind.PAGE_LINK;
  }

  private static @Nullable Markup find(List<Markup> nodes, int line, int column) {
    for (Markup node : nodes) {
      boolean here =
          node.line() == line
              && node.column() > 0
              && node.column() <= column
              && column <= node.column() + node.target().length();
      Markup found = here ? node : find(node.children(), line, column);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
