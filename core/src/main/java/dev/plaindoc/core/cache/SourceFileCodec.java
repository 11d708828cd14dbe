package dev.plaindoc.core.cache;

import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.source.Source;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.FileChecksums;
import dev.plaindoc.core.topic.FileConnections;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.TopicCodec;
import java.util.List;

/** Writes parsed files as bytes, and reads them back. */
final class SourceFileCodec {
  private static final int BYTES_PER_TOPIC = 200;

  private SourceFileCodec() {}

  static byte[] encode(SourceFile file) {
    ByteWriter out = new ByteWriter(BYTES_PER_TOPIC * (file.content().size() + 1));
    TopicCodec.writeShapes(file.content(), out);
    byte[] shapes = out.take();
    out.text(file.language()).text(file.title()).bytes(shapes);
    file.connections().writeTo(out);
    file.checksums().writeTo(out);
    TopicCodec.writeTexts(file.content(), out);
    return out.take();
  }

  static SourceFile decode(byte[] bytes, Source source, CompiledLanguages syntaxes) {
    ByteReader in = new ByteReader(bytes);
    CompiledLanguage syntax = syntaxes.named(in.text());
    String title = in.text();
    ByteReader shapes = new ByteReader(in.bytes());
    FileConnections connections = FileConnections.read(in);
    FileChecksums checksums = FileChecksums.read(in);
    List<SourceTopic> topics = TopicCodec.read(shapes, in, syntax, syntaxes);
    return new SourceFile(
        source.input(), source.path(), syntax, title, topics, connections, checksums);
  }
}
