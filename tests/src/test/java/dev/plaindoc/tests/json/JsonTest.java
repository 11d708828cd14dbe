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
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonTest {
  @TempDir Path folder;

  private JsonNode build(Documentation docs) throws IOException {
    assertThat(Docs.ENGINE.build(docs, "json", folder).diagnostics()).isEmpty();
    return new ObjectMapper().readTree(folder.resolve("model.json").toFile());
  }

  @Test
  void theSampleMeetsTheSchema() throws IOException {
    JsonNode model =
        build(Docs.of(Project.builder().input(Path.of("../cli/src/dist/sample")).build()));
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
            .getSchema(Files.readString(folder.resolve("model.schema.json")));
    assertThat(model.get("files")).hasSize(10);
    assertThat(schema.validate(model)).isEmpty();
    ((ObjectNode) model.at("/files/0/topics/0")).remove("line");
    assertThat(schema.validate(model)).hasSize(1);
  }

  @Test
  void fixedFieldsHaveTheirValues() throws IOException {
    String source =
        "package shop;\nclass Till extends Base<Coin> {\n/** Opens \"it\". Fast. */\nvoid open(int force) {} }";
    JsonNode model = build(Docs.of(Project.builder().autoGroups(false), "shop/Till.java", source));
    assertThat(model.get("formatVersion").asInt()).isEqualTo(1);
    assertThat(model.at("/files/0/path").asText()).isEqualTo("shop/Till.java");
    assertThat(model.at("/files/0/topics/0/parents")).hasToString("[\"Base\"]");
    assertThat(
            ((ObjectNode) model.at("/files/0/topics/1"))
                .retain("type", "symbol", "line", "declared", "summary", "prototype")
                .toString()
                .replace('"', '\''))
        .isEqualTo(
            "{'type':'Function','symbol':['shop','Till','open'],'line':4,'declared':true,"
                + "'summary':'Opens \\'it\\'.','prototype':{'text':'void open(int force)',"
                + "'parameters':[{'name':'force','type':'int','defaultValue':null}]}}");
  }
}
