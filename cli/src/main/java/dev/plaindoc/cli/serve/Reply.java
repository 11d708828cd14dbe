package dev.plaindoc.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLConnection;
import java.util.Locale;
import java.util.Map;

/** An answer to a request. */
final class Reply {
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html; charset=utf-8",
          "css",
          "text/css; charset=utf-8",
          "js",
          "text/javascript; charset=utf-8",
          "txt",
          "text/plain; charset=utf-8",
          "md",
          "text/plain; charset=utf-8",
          "json",
          "application/json",
          "svg",
          "image/svg+xml",
          "webp",
          "image/webp",
          "webm",
          "video/webm",
          "woff2",
          "font/woff2");

  private final int status;
  private final String name;
  private final byte[] content;

  /** Takes a file name, whose extension gives the type. */
  Reply(int status, String name, byte[] content) {
    this.status = status;
    this.name = name;
    this.content = content;
  }

  static Reply refusal(int status, String reason) {
    return new Reply(status, "reason.txt", (reason + "\n").getBytes(UTF_8));
  }

  void sendTo(HttpExchange exchange) throws IOException {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String type = TYPES.getOrDefault(extension, URLConnection.guessContentTypeFromName(name));
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", requireNonNullElse(type, "application/octet-stream"));
    headers.set("Cache-Control", "no-store");
    headers.set("X-Content-Type-Options", "nosniff");
    // Prevents clickjacking.
    headers.set("X-Frame-Options", "SAMEORIGIN");
    boolean bodiless = content.length == 0 || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, bodiless ? -1 : content.length);
    if (!bodiless) {
      exchange.getResponseBody().write(content);
    }
  }
}
