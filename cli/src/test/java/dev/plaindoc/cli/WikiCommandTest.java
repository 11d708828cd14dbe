package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.wiki.Wiki;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is refused before a wiki is involved. */
class WikiCommandTest {
  private static final String PASSWORD = "words-for-a-test";

  @TempDir Path folder;

  private String failure(String address) {
    Map<String, String> login =
        Map.of("PLAINDOC_WIKI_USER", "Ann", "PLAINDOC_WIKI_PASSWORD", PASSWORD);
    Run run = Run.of(Run.words(folder, "wiki push -i ~ " + address), login);
    assertThat(run.status).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).doesNotContain(PASSWORD);
    return run.err();
  }

  /** Opening contacts nothing, so no request can leave this machine even if the rule is broken. */
  @Test
  void aPasswordNeedsHttpsExceptOnLoopback() {
    Project project = Project.builder().input(folder).build();
    for (String host : List.of("wiki.invalid", "localhost.invalid", "127.0.0.1.invalid")) {
      Wiki.Builder settings =
          Wiki.builder(URI.create("http://" + host + "/api.php")).login("Ann", PASSWORD);
      assertThatThrownBy(() -> settings.open(Plaindoc.create(), project))
          .hasMessageEndingWith("a password is sent only over HTTPS, except to this machine");
    }
  }

  @Test
  void aRedirectIsNotFollowed() throws IOException {
    List<String> requests = new CopyOnWriteArrayList<>();
    FaultyRelay.Fault redirect =
        (request, exchange, wiki) -> {
          requests.add(request);
          exchange.getResponseHeaders().set("Location", "/elsewhere.php");
          exchange.sendResponseHeaders(307, -1);
        };
    String address;
    try (FaultyRelay relay = new FaultyRelay(URI.create("http://unused.invalid/"), redirect)) {
      address = relay.api.toString();
      assertThat(failure(address)).contains("redirects to /elsewhere.php");
      assertThat(failure(address.replace("//", "//Ann:" + PASSWORD + "@")))
          .contains("must not hold a user");
    }
    assertThat(requests).singleElement().asString().doesNotContain(PASSWORD);
    assertThat(failure(address)).endsWith("the wiki cannot be reached: connection refused\n");
  }

  @Test
  void aWrongCommandSaysWhatIsMissing() {
    assertThat(failure("api.php")).contains("not the address of a wiki");
    assertThat(Run.of(folder, "wiki send -i ~ x").err()).contains("wiki needs push or pull");
    Run run = Run.of(folder, "wiki push -i ~ x");
    assertThat(run.err()).contains("set PLAINDOC_WIKI_USER and PLAINDOC_WIKI_PASSWORD");
  }
}
