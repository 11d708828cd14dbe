package dev.plaindoc.text.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.PublicModule;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicSource;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.output.BuildContext;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
      files(page);
    }
    json.writeEndArray();
    modules(documentation.modules());
    menu("menu", documentation.menu());
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  /** The page of a module or type is written once for each source that has topics on it. */
  private void files(Page page) throws IOException {
    if (!context.project().isApiOnly()) {
      file(page, page.path(), page.language(), page.topics());
      return;
    }
    Map<TopicSource, List<ResolvedTopic>> bySource = new LinkedHashMap<>();
    for (ResolvedTopic topic : page.topics()) {
      if (topic.isDocumented() || topic.isDeclared()) {
        bySource.computeIfAbsent(topic.source().orElseThrow(), key -> new ArrayList<>()).add(topic);
      }
    }
    for (Map.Entry<TopicSource, List<ResolvedTopic>> part : bySource.entrySet()) {
      file(page, part.getKey().path(), part.getKey().language(), part.getValue());
    }
    ResolvedTopic head = page.topics().get(0);
    // A module that is another's export has a topic, as any export has, even with no comment.
    if (page.kind() == Page.Kind.MODULE
        && head.source().isEmpty()
        && !head.allMembers().isEmpty()) {
      file(page, page.path(), page.language(), List.of(head));
    } else if (bySource.isEmpty()) {
      file(page, page.path(), page.language(), List.of());
    }
  }

  private void modules(List<PublicModule> modules) throws IOException {
    json.writeArrayFieldStart("modules");
    for (PublicModule module : modules) {
      json.writeStartObject();
      strings("name", module.name());
      json.writeStringField("title", module.title());
      json.writeStringField("language", module.language());
      json.writeFieldName("topic");
      reference(module.topic().orElse(null));
      json.writeArrayFieldStart("exports");
      for (Outline.Item export : module.exports()) {
        json.writeStartObject();
        json.writeStringField("name", export.label());
        json.writeFieldName("topic");
        reference(export.topic().orElse(null));
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void file(Page page, String path, String language, List<ResolvedTopic> topics)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("path", path);
    json.writeStringField("language", language);
    json.writeStringField("address", page.address());
    json.writeStringField("title", page.title());
    json.writeArrayFieldStart("topics");
    for (ResolvedTopic topic : topics) {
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
    json.writeStringField("id", topic.id());
    json.writeArrayFieldStart("publicNames");
    for (List<String> name : topic.publicNames()) {
      json.writeArray(name.toArray(new String[0]), 0, name.size());
    }
    json.writeEndArray();
    json.writeStringField("anchor", topic.anchor());
    json.writeStringField("listedIn", list == null ? null : list.anchor());
    json.writeNumberField("line", topic.line());
    json.writeNumberField("column", topic.column());
    json.writeBooleanField("declared", topic.isDeclared());
    json.writeBooleanField("documented", topic.isDocumented());
    json.writeStringField("visibility", topic.visibility().map(ModelWriter::word).orElse(null));
    strings("modifiers", topic.modifiers().stream().map(ModelWriter::word).toList());
    strings("labels", topic.labels());
    strings("groups", topic.groups());
    json.writeStringField("summary", Markup.plainText(topic.summary()).strip());
    family(topic);
    Signature signature = context.project().isApiOnly() ? topic.signature() : null;
    json.writeFieldName("prototype");
    prototype(topic.prototype().orElse(null), signature);
    if (signature != null) {
      new TypeWriter(json).write(topic, signature);
    }
    comment(topic.comment());
    json.writeEndObject();
  }

  private void comment(DocComment comment) throws IOException {
    nodes("body", comment.blocks());
    if (comment.sections().isEmpty()) {
      return;
    }
    nodes("description", comment.description());
    json.writeArrayFieldStart("sections");
    for (DocComment.Section section : comment.sections()) {
      json.writeStartObject();
      json.writeStringField("kind", word(section.kind()));
      json.writeStringField("title", section.title());
      lines(section.line(), section.lastLine());
      json.writeArrayFieldStart("entries");
      for (DocComment.Entry entry : section.entries()) {
        json.writeStartObject();
        json.writeStringField("name", entry.term() == null ? null : entry.name());
        lines(entry.line(), entry.lastLine());
        nodes("blocks", entry.blocks());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void lines(int first, int last) throws IOException {
    if (first > 0) {
      json.writeNumberField("line", first);
      json.writeNumberField("lastLine", last);
    }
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

  private void prototype(@Nullable Prototype prototype, @Nullable Signature signature)
      throws IOException {
    if (prototype == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeStringField("text", prototype.text());
    if (signature != null) {
      json.writeStringField("returns", signature.result().map(TypeExpr::text).orElse(null));
    }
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
    if (node.column() > 0) {
      json.writeNumberField("line", node.line());
      json.writeNumberField("column", node.column());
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
