package dev.plaindoc.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.sun.net.httpserver.HttpExchange;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.model.Documentation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Answers the editor in the browser. A request must come from a page of this site, and carry this
 * run's token.
 */
public final class EditRequests {
  private static final int LARGEST_REQUEST = 4 << 20;

  private final EditActions actions;
  private final String token;

  /** Creates a token. The supplier must give the documentation of the sources as they are now. */
  public EditRequests(Plaindoc engine, Supplier<Documentation> documentation) {
    actions = new EditActions(engine, documentation);
    byte[] random = new byte[16];
    new SecureRandom().nextBytes(random);
    token = HexFormat.of().formatHex(random);
  }

  String token() {
    return token;
  }

  Reply reply(String action, HttpExchange exchange) throws IOException {
    if (!("http://" + header(exchange, "Host")).equals(header(exchange, "Origin"))) {
      return Reply.refusal(403, "Only pages of this site may edit it.");
    }
    if (!MessageDigest.isEqual(
        token.getBytes(UTF_8), header(exchange, "X-Plaindoc-Token").getBytes(UTF_8))) {
      return Reply.refusal(403, "To edit, open the address that plaindoc serve printed.");
    }
    byte[] body = exchange.getRequestBody().readNBytes(LARGEST_REQUEST + 1);
    if (body.length > LARGEST_REQUEST) {
      return Reply.refusal(413, "The text is larger than 4 MB.");
    }
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(answer)) {
      json.writeStartObject();
      actions.run(action, form(new String(body, UTF_8)), json);
      json.writeEndObject();
    } catch (EditException refused) {
      return Reply.refusal(refused.isConflict() ? 409 : 422, String.valueOf(refused.getMessage()));
    } catch (IllegalArgumentException | ConfigException wrong) {
      return Reply.refusal(400, String.valueOf(wrong.getMessage()));
    } catch (IOException | RuntimeException failure) {
      return Reply.refusal(500, failure.toString());
    }
    return new Reply(200, "answer.json", answer.toByteArray());
  }

  private static String header(HttpExchange exchange, String name) {
    return requireNonNullElse(exchange.getRequestHeaders().getFirst(name), "");
  }

  private static Map<String, String> form(String body) {
    Map<String, String> fields = new HashMap<>();
    for (String field : body.split("&", -1)) {
      int equals = field.indexOf('=');
      if (equals > 0) {
        fields.put(
            field.substring(0, equals), URLDecoder.decode(field.substring(equals + 1), UTF_8));
      }
    }
    return fields;
  }
}
