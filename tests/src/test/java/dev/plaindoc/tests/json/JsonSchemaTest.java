package dev.plaindoc.tests.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The published schema lets unknown fields pass, so a field could be written and not be in it. */
class JsonSchemaTest {
  @Test
  void everyFieldThatIsWrittenIsDescribed(@TempDir Path folder) throws IOException {
    Documentation docs =
        Docs.of(Project.builder().input(Path.of("../cli/src/dist/sample")).build());
    Docs.ENGINE.build(docs, "json", folder);
    ObjectMapper mapper = new ObjectMapper();
    JsonNode schema = mapper.readTree(folder.resolve("model.schema.json").toFile());
    close(schema);
    JsonSchema closed =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(schema);
    JsonNode model = mapper.readTree(folder.resolve("model.json").toFile());
    assertThat(closed.validate(model)).isEmpty();
    ((ObjectNode) model.at("/files/0/topics/0")).put("unknown", 1);
    assertThat(closed.validate(model)).hasSize(1);
  }

  private static void close(JsonNode node) {
    if (node.has("properties")) {
      ((ObjectNode) node).put("additionalProperties", false);
      node.get("properties")
          .forEach(field -> assertThat(field.has("description")).as("%s", field).isTrue());
    }
    node.forEach(JsonSchemaTest::close);
  }
}
