package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Serves the files of one folder to this machine alone, and reloads open pages on request. */
final class SiteServer implements Closeable {
  private static final String OWN_PATH = "/.plaindoc/";
  private static final Set<String> LOCAL_HOSTS = Set.of("localhost", "127.0.0.1", "[::1]");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "txt", "text/plain; charset=utf-8",
          "json", "application/json",
          "svg", "image/svg+xml",
          "webp", "image/webp",
          "woff2", "font/woff2");

  private final Path folder;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(4);

  /** Starts from the clock, so that pages left open from an earlier server reload too. */
  private final AtomicLong build = new AtomicLong(System.currentTimeMillis());

  /** Takes a port; 0 stands for any free one. */
  SiteServer(Path folder, int port) throws IOException {
    this.folder = folder;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.setExecutor(threads);
    server.createContext("/", this::handle);
  }

  void start() {
    server.start();
  }

  String address() {
    return "http://localhost:" + server.getAddress().getPort() + "/";
  }

  /** Makes every open page load itself again. */
  void reloadPages() {
    build.incrementAndGet();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String method = exchange.getRequestMethod();
      String path = requireNonNullElse(exchange.getRequestURI().getPath(), "");
      String host = requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "");
      // A web page that points its own name at this machine must not read the site.
      if (!LOCAL_HOSTS.contains(host.replaceFirst(":\\d+$", "").toLowerCase(Locale.ROOT))) {
        refuse(exchange, 403, "Open this site as " + address());
      } else if (!method.equals("GET") && !method.equals("HEAD")) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        refuse(exchange, 405, "This site is read-only.");
      } else if (path.equals(OWN_PATH + "reload.js")) {
        try (InputStream script = SiteServer.class.getResourceAsStream("reload.js")) {
          send(exchange, 200, path, requireNonNull(script).readAllBytes());
        }
      } else if (path.equals(OWN_PATH + "changed.js")) {
        boolean current = build.toString().equals(exchange.getRequestURI().getQuery());
        send(exchange, 200, path, (current ? "\n" : "location.reload();\n").getBytes(UTF_8));
      } else {
        sendFile(exchange, path.endsWith("/") ? path + "index.html" : path);
      }
    }
  }

  private void sendFile(HttpExchange exchange, String path) throws IOException {
    long shownBuild = build.get();
    byte[] content = read(path);
    if (content == null) {
      refuse(exchange, 404, "There is no such page.");
      return;
    }
    if (path.endsWith(".html")) {
      String page = new String(content, UTF_8);
      int end = page.lastIndexOf("</body>");
      String script = "<script src=\"" + OWN_PATH + "reload.js?" + shownBuild + "\"></script>";
      StringBuilder live = new StringBuilder(page).insert(end < 0 ? page.length() : end, script);
      content = live.toString().getBytes(UTF_8);
    }
    send(exchange, 200, path, content);
  }

  /** Returns nothing for a path that leads out of the folder, by dots or by a link. */
  private byte @Nullable [] read(String path) {
    try {
      Path file = folder.resolve("." + path).toRealPath();
      boolean inside = file.startsWith(folder.toRealPath()) && Files.isRegularFile(file);
      return inside ? Files.readAllBytes(file) : null;
    } catch (IOException | InvalidPathException missing) {
      return null;
    }
  }

  private static void refuse(HttpExchange exchange, int status, String reason) throws IOException {
    send(exchange, status, "reason.txt", (reason + "\n").getBytes(UTF_8));
  }

  private static void send(HttpExchange exchange, int status, String name, byte[] content)
      throws IOException {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String type = TYPES.getOrDefault(extension, URLConnection.guessContentTypeFromName(name));
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", requireNonNullElse(type, "application/octet-stream"));
    headers.set("Cache-Control", "no-store");
    headers.set("X-Content-Type-Options", "nosniff");
    boolean bodiless = content.length == 0 || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, bodiless ? -1 : content.length);
    if (!bodiless) {
      exchange.getResponseBody().write(content);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
