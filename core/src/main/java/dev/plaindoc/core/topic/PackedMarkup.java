package dev.plaindoc.core.topic;

import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Entry;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.binary.Checksums;
import java.util.List;

/**
 * A comment as bytes. Trees take about eight times the memory and keep the collector busy, and
 * these bytes go into the cache as they are. Immutable.
 */
public final class PackedMarkup {
  /** No nodes. */
  public static final PackedMarkup EMPTY = new PackedMarkup(new byte[0]);

  private static final Markup.Kind[] KINDS = Markup.Kind.values();

  private static final SectionKind[] SECTION_KINDS = SectionKind.values();
  private static final int LISTED = 1;
  private static final int NAMED = 2;

  private final byte[] bytes;

  private PackedMarkup(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Packs a comment, using an empty writer as a buffer. */
  public static PackedMarkup of(DocComment comment, ByteWriter scratch) {
    if (comment.isEmpty()) {
      return EMPTY;
    }
    long kinds = pack(comment.description(), scratch);
    scratch.number(comment.sections().size());
    for (Section section : comment.sections()) {
      scratch.number(section.kind().ordinal());
      kinds |= pack(section.lead(), scratch);
      scratch.number(section.entries().size());
      for (Entry entry : section.entries()) {
        Markup term = entry.term();
        scratch.number(term != null ? NAMED : entry.listed() ? LISTED : 0);
        kinds |= (term == null ? 0 : pack(term, scratch)) | pack(entry.blocks(), scratch);
        scratch.number(entry.line()).number(entry.lastLine());
      }
    }
    scratch.wide(kinds);
    return new PackedMarkup(scratch.take());
  }

  /** Reads what {@link #writeTo} wrote. */
  public static PackedMarkup read(ByteReader in) {
    byte[] bytes = in.bytes();
    return bytes.length == 0 ? EMPTY : new PackedMarkup(bytes);
  }

  /** Returns a bit for each kind of node that it has written. These bits end the bytes. */
  private static long pack(List<Markup> nodes, ByteWriter out) {
    long kinds = 0;
    int count = nodes.size();
    out.number(count);
    for (int i = 0; i < count; i++) {
      kinds |= pack(nodes.get(i), out);
    }
    return kinds;
  }

  private static long pack(Markup node, ByteWriter out) {
    long kinds = 1L << node.kind().ordinal();
    out.number(node.kind().ordinal()).text(node.text());
    if (node.kind() != Markup.Kind.TEXT) {
      out.text(node.target()).number(node.line()).number(node.lastLine()).number(node.column());
      packRare(node, out);
      kinds |= pack(node.children(), out);
    }
    return kinds;
  }

  /** Writes the fields that few nodes use, or only a zero if the node has none of them. */
  private static void packRare(Markup node, ByteWriter out) {
    if (node.anchor().isEmpty()
        && node.width().isEmpty()
        && node.origin().isEmpty()
        && node.alignment() == Markup.Alignment.NONE) {
      out.number(0);
    } else {
      out.number(1 + node.alignment().ordinal()).text(node.anchor()).text(node.width());
      out.text(node.origin());
    }
  }

  /** Returns whether there are no nodes. */
  public boolean isEmpty() {
    return bytes.length == 0;
  }

  /** Returns whether there may be a node of a kind at any depth, without unpacking. */
  public boolean has(Markup.Kind kind) {
    int bit = kind.ordinal() % Long.SIZE;
    return !isEmpty() && (bytes[bytes.length - Long.BYTES + bit / 8] >> bit % 8 & 1) != 0;
  }

  /** Returns a new comment. */
  public DocComment unpack() {
    if (isEmpty()) {
      return DocComment.EMPTY;
    }
    ByteReader in = new ByteReader(bytes);
    List<Markup> description = unpack(in);
    Section[] sections = new Section[in.number()];
    for (int i = 0; i < sections.length; i++) {
      SectionKind kind = SECTION_KINDS[in.number()];
      Markup lead = node(in);
      Entry[] entries = new Entry[in.number()];
      for (int j = 0; j < entries.length; j++) {
        int form = in.number();
        entries[j] =
            new Entry(
                form == NAMED ? node(in) : null, unpack(in), form != 0, in.number(), in.number());
      }
      sections[i] = new Section(kind, lead, List.of(entries));
    }
    return DocComment.of(description, List.of(sections));
  }

  /** Returns new nodes of the description alone. */
  public List<Markup> description() {
    return isEmpty() ? List.of() : unpack(new ByteReader(bytes));
  }

  private static List<Markup> unpack(ByteReader in) {
    int count = in.number();
    if (count <= 1) {
      return count == 0 ? List.of() : List.of(node(in));
    }
    if (count == 2) {
      return List.of(node(in), node(in));
    }
    Markup[] nodes = new Markup[count];
    for (int i = 0; i < count; i++) {
      nodes[i] = node(in);
    }
    return List.of(nodes);
  }

  private static Markup node(ByteReader in) {
    Markup.Kind kind = KINDS[in.number()];
    String text = in.text();
    if (kind == Markup.Kind.TEXT) {
      return Markup.ofText(text);
    }
    String target = in.text();
    int line = in.number();
    int lastLine = in.number();
    int column = in.number();
    int rare = in.number();
    String anchor = rare == 0 ? "" : in.text();
    String width = rare == 0 ? "" : in.text();
    String origin = rare == 0 ? "" : in.text();
    Markup node = Markup.of(kind, text, target, unpack(in));
    if (rare != 0) {
      node =
          node.withAlignment(Markup.Alignment.values()[rare - 1])
              .withAnchor(anchor)
              .withWidth(width)
              .withOrigin(origin);
    }
    if (column > 0) {
      node = node.withPosition(line, column);
    }
    return line == 0 || (column > 0 && line == lastLine) ? node : node.withLines(line, lastLine);
  }

  /** Writes the bytes. */
  public void writeTo(ByteWriter out) {
    out.bytes(bytes);
  }

  /** Returns the checksum of the nodes. */
  public long checksum() {
    return isEmpty() ? 0 : Checksums.of(bytes);
  }
}
