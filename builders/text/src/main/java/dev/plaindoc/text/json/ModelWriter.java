package dev.plaindoc.text.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.BuildContext;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Streams a documentation as JSON. */
final class ModelWriter {
  private static final int FORMAT_VERSION = 1;

  private final BuildContext context;
  private final JsonGenerator json;

  ModelWriter(BuildContext context, OutputStream out) throws IOException {
    this.context = context;
    this.json = new JsonFactory().createGenerator(out);
  }

  void write() throws IOException {
    Documentation documentation = context.documentation();
    json.writeStartObject();
    json.writeNumberField("formatVersion", FORMAT_VERSION);
    json.writeStringField("title", context.site().title().orElse(null));
    json.writeArrayFieldStart("files");
    for (Page page : documentation.pages()) {
      file(page);
    }
    json.writeEndArray();
    menu("menu", documentation.menu());
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private void file(Page page) throws IOException {
    json.writeStartObject();
    json.writeStringField("path", page.path());
    json.writeStringField("language", page.language());
    json.writeStringField("address", page.address());
    json.writeStringField("title", page.title());
    json.writeArrayFieldStart("topics");
    for (ResolvedTopic topic : page.topics()) {
      topic(topic, null);
      for (ResolvedTopic entry : topic.entries()) {
        topic(entry, topic);
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void topic(ResolvedTopic topic, @Nullable ResolvedTopic list) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", topic.type().name());
    json.writeStringField("title", topic.title());
    strings("symbol", topic.symbol());
    strings("scope", topic.scope());
    json.writeStringField("anchor", topic.anchor());
    json.writeStringField("listedIn", list == null ? null : list.anchor());
    json.writeNumberField("line", topic.line());
    json.writeBooleanField("declared", topic.isDeclared());
    json.writeBooleanField("documented", topic.isDocumented());
    json.writeStringField("visibility", topic.visibility().map(ModelWriter::word).orElse(null));
    strings("modifiers", topic.modifiers().stream().map(ModelWriter::word).toList());
    strings("labels", topic.labels());
    json.writeStringField("summary", Markup.plainText(topic.summary()).strip());
    family(topic);
    json.writeFieldName("prototype");
    prototype(topic.prototype().orElse(null));
    nodes("body", topic.body());
    json.writeEndObject();
  }

  private void family(ResolvedTopic topic) throws IOException {
    strings("parents", topic.parents());
    json.writeArrayFieldStart("parentTopics");
    for (String parent : topic.parents()) {
      reference(topic.parent(parent).orElse(null));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("childTopics");
    for (ResolvedTopic child : topic.children()) {
      reference(child);
    }
    json.writeEndArray();
  }

  private void prototype(@Nullable Prototype prototype) throws IOException {
    if (prototype == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeStringField("text", prototype.text());
    json.writeArrayFieldStart("parameters");
    for (Parameter parameter : prototype.parameters()) {
      json.writeStartObject();
      json.writeStringField("name", parameter.name());
      json.writeStringField("type", parameter.type().orElse(null));
      json.writeStringField("defaultValue", parameter.defaultValue().orElse(null));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void nodes(String field, List<Markup> nodes) throws IOException {
    json.writeArrayFieldStart(field);
    for (Markup node : nodes) {
      if (node.kind() == Markup.Kind.TEXT) {
        json.writeString(node.text());
      } else {
        node(node);
      }
    }
    json.writeEndArray();
  }

  private void node(Markup node) throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", word(node.kind()));
    if (!node.text().isEmpty()) {
      json.writeStringField("text", node.text());
    }
    if (!node.target().isEmpty()) {
      json.writeStringField("target", node.target());
    }
    if (!node.anchor().isEmpty()) {
      json.writeStringField("anchor", node.anchor());
    }
    if (!node.width().isEmpty()) {
      json.writeStringField("width", node.width());
    }
    if (node.alignment() != Markup.Alignment.NONE) {
      json.writeStringField("alignment", word(node.alignment()));
    }
    if (node.topic().isPresent()) {
      json.writeFieldName("topic");
      reference(node.topic().get());
    }
    if (!node.children().isEmpty()) {
      nodes("children", node.children());
    }
    json.writeEndObject();
  }

  private void reference(@Nullable ResolvedTopic topic) throws IOException {
    if (topic == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeStringField("address", topic.page().address());
    json.writeStringField("anchor", topic.anchor());
    json.writeEndObject();
  }

  private void menu(String field, List<MenuEntry> entries) throws IOException {
    json.writeArrayFieldStart(field);
    for (MenuEntry entry : entries) {
      json.writeStartObject();
      json.writeStringField("title", entry.title());
      json.writeStringField("file", entry.page().map(Page::address).orElse(null));
      json.writeStringField("index", entry.index().map(Index::address).orElse(null));
      json.writeStringField("url", entry.url().orElse(null));
      menu("children", entry.children());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void strings(String field, List<String> values) throws IOException {
    json.writeArrayFieldStart(field);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
