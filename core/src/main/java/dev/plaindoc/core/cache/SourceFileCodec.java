package dev.plaindoc.core.cache;

import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.source.Source;
import dev.plaindoc.core.syntax.Syntax;
import dev.plaindoc.core.syntax.Syntaxes;
import dev.plaindoc.core.topic.Digest;
import dev.plaindoc.core.topic.Import;
import dev.plaindoc.core.topic.Lines;
import dev.plaindoc.core.topic.Name;
import dev.plaindoc.core.topic.PackedMarkup;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import java.util.ArrayList;
import java.util.List;

/** Writes parsed files as bytes, and reads them back. */
final class SourceFileCodec {
  private static final Visibility[] VISIBILITIES = Visibility.values();

  /** What a topic shares with the one before it, or does not need written. */
  private static final int SAME_TYPE = 1;

  private static final int SAME_SCOPE = 2;
  private static final int NAMED_BY_TITLE = 4;
  private static final int OWN_WRITTEN_NAME = 8;

  private SourceFileCodec() {}

  static byte[] encode(SourceFile file) {
    ByteWriter out = new ByteWriter();
    out.text(file.language()).text(file.title()).number(file.imports().size());
    for (Import taken : file.imports()) {
      out.text(taken.alias()).texts(taken.symbol());
    }
    file.digest().writeTo(out);
    write(file.content(), out);
    return out.take();
  }

  private static void write(List<SourceTopic> topics, ByteWriter out) {
    out.number(topics.size());
    SourceTopic previous = null;
    for (SourceTopic topic : topics) {
      List<String> symbol = topic.symbol();
      List<String> own = symbol.subList(topic.scope().size(), symbol.size());
      Name written = topic.written();
      int form =
          (previous != null && previous.type().equals(topic.type()) ? SAME_TYPE : 0)
              | (previous != null && previous.scope().equals(topic.scope()) ? SAME_SCOPE : 0)
              | (own.size() == 1 && own.get(0).equals(topic.title()) ? NAMED_BY_TITLE : 0)
              | (written.symbol().equals(symbol) && written.scope().equals(topic.scope())
                  ? 0
                  : OWN_WRITTEN_NAME);
      out.number(form).text((form & SAME_TYPE) == 0 ? topic.type().name() : "").text(topic.title());
      out.texts((form & SAME_SCOPE) == 0 ? topic.scope() : List.of());
      out.texts((form & NAMED_BY_TITLE) == 0 ? own : List.of());
      if ((form & OWN_WRITTEN_NAME) != 0) {
        out.texts(written.scope()).texts(written.symbol());
      }
      Lines lines = topic.lines();
      Visibility access = topic.access();
      out.number(lines.name()).number(lines.firstCode()).number(lines.lastCode());
      out.number(topic.traits()).number(access == null ? 0 : access.ordinal() + 1);
      out.texts(topic.parents()).text(topic.code());
      topic.packedSummary().writeTo(out);
      topic.packedBody().writeTo(out);
      write(topic.entries(), out);
      previous = topic;
    }
  }

  static SourceFile decode(byte[] bytes, Source source, Syntaxes syntaxes) {
    ByteReader in = new ByteReader(bytes);
    Syntax syntax = syntaxes.named(in.text());
    String title = in.text();
    List<Import> imports = new ArrayList<>();
    for (int left = in.number(); left > 0; left--) {
      imports.add(new Import(in.text(), in.texts()));
    }
    Digest digest = Digest.read(in);
    List<SourceTopic> topics = read(in, syntax, syntaxes);
    return new SourceFile(source.input(), source.path(), syntax, title, topics, imports, digest);
  }

  private static List<SourceTopic> read(ByteReader in, Syntax syntax, Syntaxes syntaxes) {
    int count = in.number();
    if (count == 0) {
      return List.of();
    }
    SourceTopic[] topics = new SourceTopic[count];
    for (int i = 0; i < count; i++) {
      int form = in.number();
      String typeName = in.text();
      String title = in.text();
      List<String> scope = in.texts();
      List<String> own = in.texts();
      Name name =
          Name.in(
              (form & SAME_SCOPE) == 0 ? scope : topics[i - 1].scope(),
              (form & NAMED_BY_TITLE) == 0 ? own : List.of(title));
      Name written = (form & OWN_WRITTEN_NAME) == 0 ? name : new Name(in.texts(), in.texts());
      Lines lines = new Lines(in.number(), in.number(), in.number());
      int traits = in.number();
      int access = in.number();
      topics[i] =
          new SourceTopic(
              (form & SAME_TYPE) == 0 ? syntaxes.type(typeName) : topics[i - 1].type(),
              title,
              name,
              written,
              lines,
              traits,
              access == 0 ? null : VISIBILITIES[access - 1],
              in.texts(),
              in.text(),
              syntax,
              PackedMarkup.read(in),
              PackedMarkup.read(in),
              read(in, syntax, syntaxes));
    }
    return List.of(topics);
  }
}
