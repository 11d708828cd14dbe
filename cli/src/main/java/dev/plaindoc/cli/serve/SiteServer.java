package dev.plaindoc.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Serves what builds wrote into a folder to this machine alone, and reloads open pages on request.
 */
public final class SiteServer implements Closeable {
  private static final String OWN = "/.plaindoc/";
  private static final Set<String> LOCAL_HOSTS = Set.of("localhost", "127.0.0.1", "[::1]");
  private static final Set<String> EDITING_FILES =
      Set.of(
          "editing.js",
          "editing.css",
          "preview.js",
          "form.js",
          "edit.js",
          "proposals.js",
          "proposals.html");

  /**
   * The script that reloads a page. A page with an open editor cancels the event, and is asked
   * again later.
   */
  private static final String RELOAD =
      "if (dispatchEvent(new CustomEvent(\"plaindoc:reload\", { cancelable: true, detail: %s }))) location.reload();\n";

  private static final String MISSING_PAGE =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8"><title>No such page</title>
      <link rel="stylesheet" href="/styles/main.css"></head>
      <body><main><h1>There is no such page.</h1>
      <p>It will appear here once a build writes it. <a href="/">Go to the home page.</a></p></main></body></html>
      """;

  private volatile BuiltFiles files;
  private final @Nullable EditRequests editing;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(4);

  /** Starts from the clock, so that pages left open from an earlier server reload too. */
  private final AtomicLong build = new AtomicLong(System.currentTimeMillis());

  /**
   * Binds to a port of the loopback address.
   *
   * @param port 0 stands for any free one
   * @param editing null for a site that is only read
   */
  public SiteServer(Path folder, int port, @Nullable EditRequests editing) throws IOException {
    this.files = new BuiltFiles(folder);
    this.editing = editing;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.setExecutor(threads);
  }

  /** Begins to answer. */
  public void start() {
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            reply(exchange).sendTo(exchange);
          }
        });
    server.start();
  }

  /** Returns what to open. The token is in the fragment, which a browser sends to no server. */
  public String address() {
    String root = "http://localhost:" + server.getAddress().getPort() + "/";
    return editing == null ? root : root + "#token=" + editing.token();
  }

  /** Serves another folder from now on. */
  public void moveTo(Path newFolder) {
    if (!newFolder.equals(files.folder())) {
      files = new BuiltFiles(newFolder);
    }
  }

  /** Makes every open page load itself again. */
  public void reloadPages() {
    files.refresh();
    build.incrementAndGet();
  }

  private Reply reply(HttpExchange exchange) throws IOException {
    String method = exchange.getRequestMethod();
    String path = requireNonNullElse(exchange.getRequestURI().getPath(), "");
    String host = requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), "");
    // Check the host name, so that another site cannot read this one through DNS rebinding.
    if (!LOCAL_HOSTS.contains(host.replaceFirst(":\\d+$", "").toLowerCase(Locale.ROOT))) {
      return Reply.refusal(403, "Open this site under the name localhost.");
    }
    String own = path.startsWith(OWN) ? path.substring(OWN.length()) : "";
    if (editing != null && method.equals("POST") && !own.isEmpty()) {
      return editing.reply(own, exchange);
    }
    if (!method.equals("GET") && !method.equals("HEAD")) {
      exchange.getResponseHeaders().set("Allow", "GET, HEAD");
      return Reply.refusal(405, "This address can only be read.");
    }
    if (own.equals("changed.js")) {
      boolean current = build.toString().equals(exchange.getRequestURI().getQuery());
      return new Reply(
          200, own, (current ? "\n" : RELOAD.replace("%s", build.toString())).getBytes(UTF_8));
    }
    if (own.equals("reload.js") || (editing != null && EDITING_FILES.contains(own))) {
      try (InputStream resource = SiteServer.class.getResourceAsStream(own)) {
        return new Reply(200, own, requireNonNull(resource).readAllBytes());
      }
    }
    return file(path.endsWith("/") ? path + "index.html" : path);
  }

  private Reply file(String path) {
    String additions = script("reload.js?" + build.get());
    byte[] content = files.read(path.replaceFirst("^/+", ""));
    if (content == null) {
      return path.endsWith(".html")
          ? page(404, MISSING_PAGE, additions)
          : Reply.refusal(404, "There is no such file.");
    }
    if (!path.endsWith(".html")) {
      return new Reply(200, path, content);
    }
    if (editing != null) {
      additions += "<link rel=\"stylesheet\" href=\"" + OWN + "editing.css\">";
      additions +=
          script("editing.js") + script("preview.js") + script("form.js") + script("edit.js");
    }
    return page(200, new String(content, UTF_8), additions);
  }

  private static Reply page(int status, String html, String additions) {
    int end = html.lastIndexOf("</body>");
    StringBuilder page = new StringBuilder(html).insert(end < 0 ? html.length() : end, additions);
    return new Reply(status, "page.html", page.toString().getBytes(UTF_8));
  }

  private static String script(String name) {
    return "<script src=\"" + OWN + name + "\"></script>";
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
