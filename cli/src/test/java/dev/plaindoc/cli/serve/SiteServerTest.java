package dev.plaindoc.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteServerTest {
  @TempDir Path folder;
  private SiteServer server;

  @BeforeEach
  void serve() throws IOException {
    Path site = Files.createDirectory(folder.resolve("site"));
    Files.writeString(site.resolve("index.html"), "<body>é</body>");
    Files.writeString(site.resolve("a b.css"), "p{}");
    Files.writeString(folder.resolve("outside.txt"), "not of the site");
    Files.writeString(Files.createDirectory(site.resolve(".git")).resolve("config"), "[core]");
    Files.writeString(site.resolve("notes.txt"), "not built");
    list(site, "index.html", "a b.css", "../outside.txt");
    server = new SiteServer(site, 0, null);
    server.start();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private String ask(String request, String host) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(server.address()).getPort())) {
      socket
          .getOutputStream()
          .write((request + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void aPageReloadsAfterARebuild() throws IOException {
    Matcher page =
        Pattern.compile("<body>é<script src=\"(.*)\"></script></body>")
            .matcher(ask("GET /", "localhost:1"));
    assertThat(page.find()).isTrue();
    assertThat(ask("GET " + page.group(1), "localhost")).contains("text/javascript", "changed.js");
    String question = "GET " + page.group(1).replace("reload", "changed");
    assertThat(ask(question, "localhost")).doesNotContain("reload");
    server.reloadPages();
    assertThat(ask(question, "localhost")).endsWith("location.reload();\n");
  }

  @ParameterizedTest
  @CsvSource({
    "GET /a%20b.css, 127.0.0.1, 200",
    "HEAD /, localhost, 200",
    "GET /none.html, localhost, 404",
    "GET /../outside.txt, localhost, 404",
    "GET /%2e%2e/outside.txt, localhost, 404",
    "POST /, localhost, 405",
    "GET /, other.invalid, 403",
    "GET /.git/config, localhost, 404",
    "GET /notes.txt, localhost, 404",
    "GET /.plaindoc-html.files, localhost, 404"
  })
  void servesOnlyItsFolderAndOnlyUnderALocalName(String request, String host, int status)
      throws IOException {
    assertThat(ask(request, host)).startsWith("HTTP/1.1 " + status);
  }

  @Test
  void followsTheSiteToAnotherFolder() throws IOException {
    Path moved = Files.createDirectory(folder.resolve("moved"));
    Files.writeString(moved.resolve("new.css"), "b{}");
    list(moved, "new.css");
    server.moveTo(moved);
    assertThat(ask("GET /new.css", "localhost")).endsWith("\r\n\r\nb{}");
    assertThat(ask("GET /a%20b.css", "localhost")).startsWith("HTTP/1.1 404");
  }

  @Test
  void aMissingPageWaitsForItsBuild() throws IOException {
    assertThat(ask("GET /late.html", "localhost")).startsWith("HTTP/1.1 404").contains("reload.js");
    Files.writeString(folder.resolve("site/late.html"), "<body>Here</body>");
    list(folder.resolve("site"), "late.html");
    assertThat(ask("GET /late.html", "localhost")).contains("Here");
  }

  /** Lists files as a build does. */
  static void list(Path site, String... paths) throws IOException {
    Files.write(
        site.resolve(".plaindoc-html.files"),
        Stream.of(paths).map(path -> "0".repeat(16) + " " + path).toList());
  }
}
