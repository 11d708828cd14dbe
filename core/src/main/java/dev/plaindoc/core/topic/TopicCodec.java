package dev.plaindoc.core.topic;

import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.syntax.CompiledLanguages;
import java.util.List;

/**
 * Writes the topics of a file as bytes, and reads them back. Their <em>text</em> is what editing a
 * comment changes: summaries, bodies and positions. All else is their <em>shape</em>. The two are
 * written apart, so that the checksums in {@link FileChecksums} cover exactly what the cache
 * stores.
 */
public final class TopicCodec {
  private static final Visibility[] VISIBILITIES = Visibility.values();

  /** What a topic shares with the one before it, or does not need written. */
  private static final int SAME_TYPE = 1;

  private static final int SAME_SCOPE = 2;
  private static final int NAMED_BY_TITLE = 4;
  private static final int OWN_WRITTEN_NAME = 8;
  private static final int FILED = 16;

  private TopicCodec() {}

  /** Writes the shapes of some topics and of their entries. */
  public static void writeShapes(List<SourceTopic> topics, ByteWriter out) {
    out.number(topics.size());
    SourceTopic previous = null;
    for (SourceTopic topic : topics) {
      List<String> symbol = topic.symbol();
      List<String> own = symbol.subList(topic.scope().size(), symbol.size());
      ScopedName written = topic.written();
      int form =
          (previous != null && previous.type().equals(topic.type()) ? SAME_TYPE : 0)
              | (previous != null && Symbols.areEqual(previous.scope(), topic.scope())
                  ? SAME_SCOPE
                  : 0)
              | (own.size() == 1 && own.get(0).equals(topic.title()) ? NAMED_BY_TITLE : 0)
              | (written.isSameAs(topic.name()) ? 0 : OWN_WRITTEN_NAME)
              | (topic.grouping().isEmpty() ? 0 : FILED);
      out.number(form).text((form & SAME_TYPE) == 0 ? topic.type().name() : "").text(topic.title());
      out.texts((form & SAME_SCOPE) == 0 ? topic.scope() : List.of());
      out.texts((form & NAMED_BY_TITLE) == 0 ? own : List.of());
      if ((form & OWN_WRITTEN_NAME) != 0) {
        out.texts(written.scope()).texts(written.symbol());
      }
      Visibility access = topic.access();
      out.text(topic.arities()).number(topic.traits());
      out.number(access == null ? 0 : access.ordinal() + 1);
      out.texts(topic.labels());
      if ((form & FILED) != 0) {
        topic.grouping().writeTo(out);
      }
      out.texts(topic.parents()).text(topic.code()).text(topic.inferredType());
      writeShapes(topic.entries(), out);
      previous = topic;
    }
  }

  /** Writes the texts of some topics and of their entries. */
  public static void writeTexts(List<SourceTopic> topics, ByteWriter out) {
    for (SourceTopic topic : topics) {
      writeLines(topic.lines(), out);
      topic.packedSummary().writeTo(out);
      topic.packedBody().writeTo(out);
      writeTexts(topic.entries(), out);
    }
  }

  static void writeLines(TopicLines lines, ByteWriter out) {
    out.number(lines.name()).number(lines.firstCode()).number(lines.lastCode());
    out.number(lines.column());
  }

  /** Reads topics from what {@link #writeShapes} and {@link #writeTexts} wrote. */
  public static List<SourceTopic> read(
      ByteReader shapes, ByteReader texts, CompiledLanguage syntax, CompiledLanguages syntaxes) {
    int count = shapes.number();
    if (count == 0) {
      return List.of();
    }
    SourceTopic[] topics = new SourceTopic[count];
    for (int i = 0; i < count; i++) {
      int form = shapes.number();
      String typeName = shapes.text();
      String title = shapes.text();
      List<String> scope = shapes.texts();
      List<String> own = shapes.texts();
      ScopedName name =
          ScopedName.in(
              (form & SAME_SCOPE) == 0 ? scope : topics[i - 1].scope(),
              (form & NAMED_BY_TITLE) == 0 ? own : List.of(title));
      ScopedName written =
          (form & OWN_WRITTEN_NAME) == 0 ? name : new ScopedName(shapes.texts(), shapes.texts());
      String arities = shapes.text();
      int traits = shapes.number();
      int access = shapes.number();
      topics[i] =
          new SourceTopic(
              (form & SAME_TYPE) == 0 ? syntaxes.type(typeName) : topics[i - 1].type(),
              title,
              name,
              written,
              arities,
              new TopicLines(texts.number(), texts.number(), texts.number(), texts.number()),
              traits,
              access == 0 ? null : VISIBILITIES[access - 1],
              shapes.texts(),
              (form & FILED) == 0 ? TopicGrouping.NONE : TopicGrouping.read(shapes),
              shapes.texts(),
              shapes.text(),
              shapes.text(),
              syntax,
              PackedMarkup.read(texts),
              PackedMarkup.read(texts),
              read(shapes, texts, syntax, syntaxes));
    }
    return List.of(topics);
  }
}
