package dev.plaindoc.text.json;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import java.io.IOException;
import java.io.InputStream;

/** Writes the whole resolved model as {@code model.json}, with its schema beside it. */
public final class JsonBuilder implements OutputBuilder {
  private static final String SCHEMA = "model.schema.json";

  /** For the service loader. */
  public JsonBuilder() {}

  @Override
  public String format() {
    return "JSON";
  }

  @Override
  public Build begin(BuildContext context) {
    return new Build() {
      @Override
      public void end() throws IOException {
        context.stream("model.json", out -> new ModelWriter(context, out).write());
        try (InputStream schema = requireNonNull(JsonBuilder.class.getResourceAsStream(SCHEMA))) {
          context.write(SCHEMA, schema.readAllBytes());
        }
      }
    };
  }
}
