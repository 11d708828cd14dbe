package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.ResolvedTopic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * An entry of an index that shows signatures.
 *
 * @param listed the topics that get a line
 * @param sentence gives what is said of each
 */
record DetailedEntry(
    Index.Entry plain, List<LinkedTopic> listed, Function<LinkedTopic, List<Markup>> sentence)
    implements Index.Entry {

  static Index.Entry constants(Index.Entry plain, List<LinkedTopic> topics) {
    return new DetailedEntry(plain, topics, LinkedTopic::summary);
  }

  static Index.Entry deprecated(Index.Entry plain, List<LinkedTopic> overloads) {
    return new DetailedEntry(plain, overloads, DetailedEntry::reason);
  }

  /** Returns the first paragraph of a topic's notice of deprecation, or else its summary. */
  private static List<Markup> reason(LinkedTopic topic) {
    for (DocComment.Entry notice : topic.comment().entries(DocComment.SectionKind.DEPRECATED)) {
      for (Markup block : notice.blocks()) {
        if (block.kind() == Markup.Kind.PARAGRAPH && !block.children().isEmpty()) {
          return block.children();
        }
      }
    }
    return topic.summary();
  }

  @Override
  public List<Outline.Item> lines() {
    List<Outline.Item> lines = new ArrayList<>();
    for (LinkedTopic topic : listed) {
      Synopsis synopsis = Synopsis.of(TypeLabels.ofMember(topic.text, topic), topic);
      lines.add(OutlineItem.line(synopsis, sentence.apply(topic), topic, 0, false));
    }
    return lines;
  }

  @Override
  public String heading() {
    return plain.heading();
  }

  @Override
  public String prefix() {
    return plain.prefix();
  }

  @Override
  public String name() {
    return plain.name();
  }

  @Override
  public List<ResolvedTopic> topics() {
    return plain.topics();
  }
}
