package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * Stands between the client and a real wiki, for the faults that the wiki cannot be made to show.
 */
final class FaultyRelay implements AutoCloseable {
  final URI api;
  private final HttpServer server;
  private final HttpClient client =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  /** What happens to a request. */
  interface Fault {
    /** Answers or drops it, or calls the wiki and passes on its answer. */
    void handle(String request, HttpExchange exchange, Callable<HttpResponse<byte[]>> wiki)
        throws Exception;
  }

  FaultyRelay(URI wiki, Fault fault) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            byte[] body = exchange.getRequestBody().readAllBytes();
            HttpRequest.Builder request =
                HttpRequest.newBuilder(wiki).POST(HttpRequest.BodyPublishers.ofByteArray(body));
            for (String name : List.of("Content-Type", "Cookie")) {
              exchange
                  .getRequestHeaders()
                  .getOrDefault(name, List.of())
                  .forEach(value -> request.header(name, value));
            }
            fault.handle(
                new String(body, ISO_8859_1),
                exchange,
                () -> client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
          } catch (Exception failure) {
            throw new IOException(failure);
          }
        });
    server.start();
    api = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/api.php");
  }

  static boolean isEdit(String request) {
    return request.contains("name=\"action\"\r\n\r\nedit\r\n");
  }

  static void pass(HttpExchange exchange, HttpResponse<byte[]> answer) throws IOException {
    answer
        .headers()
        .allValues("Set-Cookie")
        .forEach(cookie -> exchange.getResponseHeaders().add("Set-Cookie", cookie));
    answer(exchange, answer.statusCode(), answer.body());
  }

  static void answer(HttpExchange exchange, int status, byte[] body) throws IOException {
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
