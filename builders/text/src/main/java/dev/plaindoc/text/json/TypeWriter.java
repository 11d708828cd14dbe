package dev.plaindoc.text.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TypeExpr;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes what is known of a topic's types, as fields of its object. */
final class TypeWriter {
  private final JsonGenerator json;

  TypeWriter(JsonGenerator json) {
    this.json = json;
  }

  void write(ResolvedTopic topic, Signature signature) throws IOException {
    signature(signature);
    names("uses", signature.uses().stream());
    names(
        "overrides",
        topic.overrides().stream()
            .flatMap(member -> member.owner().stream())
            .filter(Entity::isPublic));
    json.writeFieldName("members");
    strings(
        topic.allMembers().stream()
            .map(member -> member.name().get(member.name().size() - 1))
            .distinct()
            .toList());
  }

  private void signature(Signature signature) throws IOException {
    json.writeObjectFieldStart("signature");
    json.writeFieldName("qualifiers");
    strings(signature.qualifiers());
    json.writeArrayFieldStart("parameters");
    for (Parameter parameter : signature.parameters()) {
      json.writeStartObject();
      json.writeStringField("name", parameter.name());
      json.writeBooleanField("optional", parameter.isOptional());
      json.writeBooleanField("variadic", parameter.isVariadic());
      json.writeFieldName("type");
      type(parameter.typeExpr().orElse(null), null);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("types");
    for (Signature.Role role : Signature.Role.values()) {
      for (TypeExpr type : signature.types(role)) {
        type(type, role);
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void type(@Nullable TypeExpr type, Signature.@Nullable Role role) throws IOException {
    if (type == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    if (role != null) {
      json.writeStringField("role", role.name().toLowerCase(Locale.ROOT));
    }
    json.writeStringField("kind", type.kind().name().toLowerCase(Locale.ROOT));
    json.writeStringField("name", type.name());
    json.writeNumberField("start", type.start());
    json.writeNumberField("end", type.end());
    if (type.kind() == TypeExpr.Kind.NAME && type.target().isPresent()) {
      json.writeFieldName("target");
      strings(type.target().get().name());
    }
    if (!type.parts().isEmpty()) {
      json.writeArrayFieldStart("parts");
      for (TypeExpr part : type.parts()) {
        type(part, null);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private void names(String field, Stream<Entity> types) throws IOException {
    json.writeArrayFieldStart(field);
    for (List<String> name : types.map(Entity::name).distinct().toList()) {
      strings(name);
    }
    json.writeEndArray();
  }

  private void strings(List<String> values) throws IOException {
    json.writeArray(values.toArray(new String[0]), 0, values.size());
  }
}
