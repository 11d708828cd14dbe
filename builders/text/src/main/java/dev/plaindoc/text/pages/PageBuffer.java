package dev.plaindoc.text.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.BuildContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One file of the output, as it is put together. */
final class PageBuffer {
  private static final byte[] BLANK_LINE = {'\n', '\n'};

  private final BuildContext context;
  private final Notation notation;
  private final String address;
  private final MediaFiles pictures;
  private final BlockWriter writer;
  private final Map<String, List<ResolvedTopic>> namesakes = new HashMap<>();

  /** Each part is encoded alone, so that one dash does not double the size of the whole page. */
  private final ByteArrayOutputStream parts = new ByteArrayOutputStream(1 << 13);

  PageBuffer(BuildContext context, Notation notation, String address) {
    this.context = context;
    this.notation = notation;
    this.address = address;
    pictures = new MediaFiles(context);
    writer = notation.writer(address, pictures);
  }

  boolean isTwin() {
    return notation.isTwin();
  }

  Markup homeLink() {
    return GeneratedMarkup.link(TextBuild.title(context), notation.frontPage());
  }

  void title(int level, String anchor, String text) {
    add(writer.title(level, anchor, text));
  }

  void add(Markup block) {
    if (block.kind() != Markup.Kind.PARAGRAPH || !block.children().isEmpty()) {
      add(List.of(block));
    }
  }

  void add(List<Markup> blocks) {
    add(blocks.isEmpty() ? "" : writer.blocks(blocks, 2));
  }

  private void add(String text) {
    if (!text.isEmpty()) {
      parts.write(BLANK_LINE, 0, parts.size() == 0 ? 0 : BLANK_LINE.length);
      parts.writeBytes(text.getBytes(UTF_8));
    }
  }

  void diagram(Map<Outline.Item, List<Outline.Item>> parents) {
    add(parents.isEmpty() ? "" : writer.diagram(parents));
  }

  /** Adds a comment's text, marked so that edits to it can be read back. */
  void section(ResolvedTopic topic, List<Markup> body, int level) {
    if (notation.isTwin()) {
      add(body.isEmpty() ? "" : writer.blocks(body, level));
      return;
    }
    if (namesakes.isEmpty()) {
      topic
          .page()
          .topics()
          .forEach(
              other -> namesakes.computeIfAbsent(idOf(other), id -> new ArrayList<>(1)).add(other));
    }
    String id = idOf(topic);
    List<ResolvedTopic> same = namesakes.getOrDefault(id, List.of());
    String key = SectionMarkers.key(id, same.indexOf(topic), same.size());
    add(new SectionMarkers(notation).mark(topic.anchor(), key, body, writer.blocks(body, level)));
  }

  /** Overloads without types share an id. */
  private static String idOf(ResolvedTopic topic) {
    return topic.id() + topic.prototype().map(prototype -> prototype.parameters().size()).orElse(0);
  }

  void write() throws IOException {
    pictures.copy();
    parts.write('\n');
    context.write(notation.path(address), parts.toByteArray());
  }
}
