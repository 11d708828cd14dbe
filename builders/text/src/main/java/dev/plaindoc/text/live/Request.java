package dev.plaindoc.text.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The parameters of one call. All calls are sent as multipart forms, which keeps them out of logs.
 */
final class Request {
  private final Map<String, byte[]> parameters = new LinkedHashMap<>();
  private String fileParameter = "";

  private Request() {}

  static Request of(String action) {
    return new Request().with("action", action).with("format", "json").with("formatversion", 2);
  }

  static Request query() {
    return of("query");
  }

  /**
   * Sets a parameter, and moves it to the end. A token is sent last, so that the wiki rejects a
   * truncated request.
   */
  Request with(String name, Object value) {
    parameters.remove(name);
    parameters.put(name, value.toString().getBytes(UTF_8));
    return this;
  }

  Request withFile(String name, byte[] content) {
    parameters.put(name, content);
    fileParameter = name;
    return this;
  }

  Request copy() {
    Request copy = new Request();
    copy.parameters.putAll(parameters);
    copy.fileParameter = fileParameter;
    return copy;
  }

  byte[] body(String boundary) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    parameters.forEach(
        (name, value) -> {
          String file = name.equals(fileParameter) ? "; filename=\"upload\"" : "";
          String head =
              "--"
                  + boundary
                  + "\r\nContent-Disposition: form-data; name=\""
                  + name
                  + "\""
                  + file
                  + "\r\n\r\n";
          body.writeBytes(head.getBytes(UTF_8));
          body.writeBytes(value);
          body.writeBytes("\r\n".getBytes(UTF_8));
        });
    body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
    return body.toByteArray();
  }
}
