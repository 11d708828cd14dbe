package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class ServeTest {
  @TempDir Path folder;
  private Run server;
  private int port;

  @BeforeEach
  void serve() throws Exception {
    write("src/a.rb", "# Function: go\n# To the café.\n");
    write("project/Project.txt", "Source Folder: ../src\nHTML Output Folder: ../site\n");
    server = Run.start(folder, "serve --port 0 ~/project");
    port = URI.create(server.address()).getPort();
  }

  @AfterEach
  void stop() throws InterruptedException {
    server.close();
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private String get(String path) throws IOException {
    return ask("GET " + path, "localhost:" + port);
  }

  private String ask(String request, String host) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket
          .getOutputStream()
          .write((request + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void aPageReloadsAfterARebuild() throws Exception {
    Matcher page =
        Pattern.compile("(?s)café.*<script src=\"([^\"]*)\"></script></body>")
            .matcher(get("/files/a-rb.html"));
    assertThat(page.find()).isTrue();
    assertThat(get(page.group(1))).contains("text/javascript", "changed.js");
    String question = page.group(1).replace("reload", "changed");
    assertThat(get(question)).doesNotContain("reload");
    write("src/a.rb", "# Function: go\n# Home.\n");
    server.await(() -> get(question).endsWith("location.reload();\n"));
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
    write("site/a b.css", "p{}");
    write("outside.txt", "not of the site");
    write("site/.git/config", "[core]");
    write("site/notes.txt", "not built");
    Files.writeString(
        folder.resolve("site/.plaindoc-html.files"),
        "%1$s a b.css\n%1$s ../outside.txt\n".formatted("0".repeat(16)),
        StandardOpenOption.APPEND);
    assertThat(ask(request, host)).startsWith("HTTP/1.1 " + status);
  }

  @Test
  void followsTheSiteToAnotherFolder() throws Exception {
    write("other/b.rb", "# Function: stop\n");
    write("project/Project.txt", "Source Folder: ../other\nHTML Output Folder: ../moved\n");
    server.await(() -> get("/files/b-rb.html").startsWith("HTTP/1.1 200"));
    assertThat(get("/files/a-rb.html")).startsWith("HTTP/1.1 404");
  }

  @Test
  void aMissingPageWaitsForItsBuild() throws Exception {
    assertThat(get("/files/late-rb.html")).startsWith("HTTP/1.1 404").contains("reload.js");
    write("src/late.rb", "# Function: arrive\n");
    server.await(() -> get("/files/late-rb.html").contains("arrive"));
  }
}
