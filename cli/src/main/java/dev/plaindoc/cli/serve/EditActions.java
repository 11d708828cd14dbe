package dev.plaindoc.cli.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.edit.Attribution;
import dev.plaindoc.api.edit.Editable;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the editor in the browser can ask for. It names topics, never files. */
final class EditActions {
  /** The address of the page that shows the README. */
  static final String HOME = "index";

  private final Plaindoc engine;
  private final Supplier<Documentation> current;

  /** Previews come with every keystroke, so they use what the last other action loaded. */
  private @Nullable Documentation loaded;

  EditActions(Plaindoc engine, Supplier<Documentation> current) {
    this.engine = engine;
    this.current = current;
  }

  /**
   * Writes the fields of the answer.
   *
   * @throws IllegalArgumentException if the request is wrong
   */
  synchronized void run(String action, Map<String, String> form, JsonGenerator json)
      throws IOException {
    if (loaded == null || !action.equals("preview")) {
      loaded = current.get();
    }
    Documentation documentation = loaded;
    Editor editor = engine.edit(documentation);
    switch (action) {
      case "topics" -> {
        json.writeArrayFieldStart("anchors");
        for (ResolvedTopic topic : topics(documentation, form)) {
          if (topic.isDeclared() || topic.isDocumented()) {
            json.writeString(topic.anchor());
          }
        }
        json.writeEndArray();
        json.writeBooleanField(
            "overview",
            field(form, "page").equals(HOME) && editor.openOverview("HTML").isPresent());
      }
      case "read" ->
          read(EditTarget.find(editor, topics(documentation, form), form).editable(), json);
      case "preview" -> {
        EditTarget target = EditTarget.find(editor, topics(documentation, form), form);
        write("blocks", target.editable().preview(target.texts(form)), json);
      }
      case "save" -> {
        String revision = field(form, "revision");
        EditTarget target = EditTarget.find(editor, topics(documentation, form), form);
        target.editable().save(revision, target.texts(form));
      }
      case "pending" -> pending(editor, json);
      case "accept" -> proposal(editor, form).accept();
      case "reject" -> proposal(editor, form).reject();
      default -> throw new IllegalArgumentException("There is no such action.");
    }
  }

  static String field(Map<String, String> form, String name) {
    String value = form.get(name);
    if (value == null) {
      throw new IllegalArgumentException("The request lacks its " + name + ".");
    }
    return value;
  }

  private static List<ResolvedTopic> topics(Documentation documentation, Map<String, String> form) {
    String address = field(form, "page");
    for (Page page : documentation.pages()) {
      if (page.address().equals(address)) {
        return page.topics();
      }
    }
    return List.of();
  }

  private static void read(Editable target, JsonGenerator json) throws IOException {
    List<Editor.Text> texts = target.texts();
    json.writeArrayFieldStart("comments");
    for (Editor.Text text : texts) {
      json.writeStartObject();
      json.writeStringField("text", text.text());
      json.writeStringField("dialect", text.dialect());
      json.writeStringField("place", text.location());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeStringField("text", texts.get(0).text());
    json.writeStringField("dialect", texts.get(0).dialect());
    json.writeStringField("revision", target.revision());
  }

  private static Proposal proposal(Editor editor, Map<String, String> form) throws IOException {
    String id = field(form, "id");
    for (Proposal proposal : editor.pending()) {
      if (proposal.id().equals(id)) {
        return proposal;
      }
    }
    throw new IllegalArgumentException("This proposal is no longer pending.");
  }

  private static void pending(Editor editor, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("proposals");
    for (Proposal proposal : editor.pending()) {
      json.writeStartObject();
      json.writeStringField("id", proposal.id());
      json.writeStringField("path", proposal.path());
      json.writeStringField("title", proposal.title());
      json.writeStringField(
          "attribution", proposal.attribution().map(Attribution::toString).orElse(""));
      json.writeStringField("diff", proposal.diff());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void write(String name, List<Markup> nodes, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Markup node : nodes) {
      json.writeStartObject();
      json.writeStringField("kind", node.kind().name());
      json.writeStringField("text", node.text());
      json.writeStringField("target", node.target());
      write("children", node.children(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
