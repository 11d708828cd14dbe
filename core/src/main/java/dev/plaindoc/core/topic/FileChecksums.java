package dev.plaindoc.core.topic;

import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.binary.Checksums;
import java.util.List;

/** Checksums of the aspects of a parsed file that change independently. Immutable. */
public final class FileChecksums {
  /**
   * The number of checksums that summaries are spread over, so that editing one summary invalidates
   * few readers.
   */
  public static final int SUMMARY_GROUPS = 28;

  private static final int HEAD = 0;
  private static final int SHAPE = 1;
  private static final int BODIES = 2;
  private static final int SUMMARIES = 3;

  private final long[] sums = new long[SUMMARIES + SUMMARY_GROUPS];

  private FileChecksums() {}

  static FileChecksums of(
      String language, String title, List<SourceTopic> topics, FileConnections connections) {
    FileChecksums checksums = new FileChecksums();
    ByteWriter out = new ByteWriter();
    boolean documented = false;
    for (int i = 0; i < topics.size(); i++) {
      checksums.addText(topics.get(i), SUMMARIES + i % SUMMARY_GROUPS, out);
      documented |= topics.get(i).isDocumented();
    }
    checksums.sums[BODIES] = Checksums.mix(checksums.sums[BODIES], out.takeChecksum());
    TopicCodec.writeShapes(topics, out);
    connections.writeTo(out);
    checksums.sums[SHAPE] = out.takeChecksum();
    checksums.sums[HEAD] = out.text(language).text(title).number(documented ? 1 : 0).takeChecksum();
    return checksums;
  }

  private void addText(SourceTopic topic, int group, ByteWriter positions) {
    TopicCodec.writeLines(topic.lines(), positions);
    sums[BODIES] = Checksums.mix(sums[BODIES], topic.packedBody().checksum());
    sums[group] = Checksums.mix(sums[group], topic.packedSummary().checksum());
    for (SourceTopic entry : topic.entries()) {
      addText(entry, group, positions);
    }
  }

  /** Reads what {@link #writeTo} wrote. */
  public static FileChecksums read(ByteReader in) {
    FileChecksums checksums = new FileChecksums();
    for (int i = 0; i < checksums.sums.length; i++) {
      checksums.sums[i] = in.wide();
    }
    return checksums;
  }

  /** Writes the checksums. */
  public void writeTo(ByteWriter out) {
    for (long sum : sums) {
      out.wide(sum);
    }
  }

  /** Returns the checksum of the title, the language and whether there are comments. */
  public long head() {
    return sums[HEAD];
  }

  /** Returns the checksum of the topics without their text and lines. */
  public long shape() {
    return sums[SHAPE];
  }

  /** Returns the checksum of the bodies and lines. */
  public long bodies() {
    return sums[BODIES];
  }

  /**
   * Returns the checksum of the summaries of the topics whose position modulo {@link
   * #SUMMARY_GROUPS} is {@code group}.
   */
  public long summaries(int group) {
    return sums[SUMMARIES + group];
  }
}
