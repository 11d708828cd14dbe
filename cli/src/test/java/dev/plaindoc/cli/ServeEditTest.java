package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class ServeEditTest {
  private static final String SOURCE = "# Function: go\n# Old text.\ndef go\nend\n";
  private static final String TOPIC = "page=files/a-rb&anchor=go";

  @TempDir Path folder;
  private Path source;
  private Run server;
  private String origin;
  private String serverToken;

  @BeforeEach
  void serve() throws Exception {
    source =
        Files.writeString(Files.createDirectory(folder.resolve("src")).resolve("a.rb"), SOURCE);
    server = Run.start(folder, "serve --edit --port 0 -i ~/src -o HTML ~/site -w ~/cache");
    String[] address = server.address().split("/#token=");
    origin = address[0];
    serverToken = address[1];
  }

  @AfterEach
  void stop() throws InterruptedException {
    server.close();
  }

  private String post(String action, String form, String from, String token) throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(origin + "/.plaindoc/" + action))
            .POST(HttpRequest.BodyPublishers.ofString(form));
    if (!from.isEmpty()) {
      request.header("Origin", from);
    }
    return send(request.header("X-Plaindoc-Token", token));
  }

  private static String send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> response =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .build()
            .send(request.build(), HttpResponse.BodyHandlers.ofString());
    return response.statusCode() + " " + response.body();
  }

  private String post(String action, String form) throws Exception {
    return post(action, form, origin, serverToken);
  }

  private String saveForm() throws Exception {
    return TOPIC
        + "&text=New+%C3%A9.&revision="
        + post("read", TOPIC).replaceFirst(".*\"revision\":\"(.*)\"}", "$1");
  }

  @Test
  void savesOnceAndThenSeesAConflict() throws Exception {
    String form = saveForm();
    assertThat(post("preview", form)).startsWith("200 ").contains("\"text\":\"New é.\"");
    assertThat(source).hasContent(SOURCE);
    assertThat(post("save", form)).isEqualTo("200 {}");
    assertThat(post("save", form.replace("New", "Other"))).startsWith("409 ");
    assertThat(Files.readString(source)).isEqualTo(SOURCE.replace("Old text", "New é"));
  }

  @Test
  void hearsOnlyItsOwnPagesWithTheToken() throws Exception {
    String form = saveForm();
    for (String from : List.of("", "null", "http://localhost:1", origin + ".invalid")) {
      assertThat(post("save", form, from, serverToken)).startsWith("403 ");
    }
    for (String token : List.of("", "0".repeat(32))) {
      assertThat(post("save", form, origin, token)).startsWith("403 ");
    }
    assertThat(send(HttpRequest.newBuilder(URI.create(origin + "/.plaindoc/save?" + form))))
        .startsWith("404 ");
    assertThat(source).hasContent(SOURCE);
  }

  @Test
  void noPageGivesTheTokenAway() throws Exception {

    assertThat(send(HttpRequest.newBuilder(URI.create(origin + "/"))))
        .contains("edit.js")
        .doesNotContain(serverToken);
  }

  @Test
  void aWrongRequestGetsItsCause() throws Exception {
    assertThat(post("read", "page=../a.rb&anchor=go"))
        .isEqualTo("400 This topic is no longer in the sources.\n");
    assertThat(post("save", TOPIC)).isEqualTo("400 The request lacks its revision.\n");
    assertThat(post("read", "page=%")).startsWith("400 ");
  }
}
