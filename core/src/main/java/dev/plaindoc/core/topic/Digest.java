package dev.plaindoc.core.topic;

import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.binary.Checksums;
import java.util.List;

/** Checksums of the parts of a file that change apart from one another. Immutable. */
public final class Digest {
  /** Summaries are summed in this many groups, so that editing one leaves most readers be. */
  public static final int SUMMARY_GROUPS = 28;

  private static final int HEAD = 0;
  private static final int SHAPE = 1;
  private static final int BODIES = 2;
  private static final int SUMMARIES = 3;

  private final long[] sums = new long[SUMMARIES + SUMMARY_GROUPS];

  private Digest() {}

  static Digest of(String language, String title, List<SourceTopic> topics, List<Import> imports) {
    Digest digest = new Digest();
    ByteWriter shape = new ByteWriter();
    boolean documented = false;
    for (int i = 0; i < topics.size(); i++) {
      digest.add(topics.get(i), SUMMARIES + i % SUMMARY_GROUPS, shape);
      documented |= topics.get(i).isDocumented();
    }
    for (Import taken : imports) {
      shape.text(taken.alias()).texts(taken.symbol());
    }
    digest.sums[SHAPE] = shape.takeChecksum();
    digest.sums[HEAD] = shape.text(language).text(title).number(documented ? 1 : 0).takeChecksum();
    return digest;
  }

  private void add(SourceTopic topic, int group, ByteWriter shape) {
    Visibility access = topic.access();
    shape.text(topic.type().name()).text(topic.title()).text(topic.code()).texts(topic.parents());
    shape.texts(topic.symbol()).number(topic.scope().size()).number(topic.traits());
    shape.text(access == null ? "" : access.name()).number(topic.entries().size());
    if (topic.is(Trait.HEADED)) {
      shape.texts(topic.written().symbol()).number(topic.written().scope().size());
    }
    Lines lines = topic.lines();
    long place = ((long) lines.name() << 42) ^ ((long) lines.firstCode() << 21) ^ lines.lastCode();
    sums[BODIES] = Checksums.mix(Checksums.mix(sums[BODIES], place), topic.packedBody().checksum());
    sums[group] = Checksums.mix(sums[group], topic.packedSummary().checksum());
    for (SourceTopic entry : topic.entries()) {
      add(entry, group, shape);
    }
  }

  /** Reads what {@link #writeTo} wrote. */
  public static Digest read(ByteReader in) {
    Digest digest = new Digest();
    for (int i = 0; i < digest.sums.length; i++) {
      digest.sums[i] = in.wide();
    }
    return digest;
  }

  /** Writes the sums. */
  public void writeTo(ByteWriter out) {
    for (long sum : sums) {
      out.wide(sum);
    }
  }

  /** Returns the sum of the title, the language and whether there are comments. */
  public long head() {
    return sums[HEAD];
  }

  /** Returns the sum of the topics without their text and lines. */
  public long shape() {
    return sums[SHAPE];
  }

  /** Returns the sum of the bodies and lines. */
  public long bodies() {
    return sums[BODIES];
  }

  /** Returns the sum of the summaries of the topics whose position leaves this remainder. */
  public long summaries(int group) {
    return sums[SUMMARIES + group];
  }
}
