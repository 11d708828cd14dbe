package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Pushes to a real MediaWiki that has limits, refuses, lags, or is edited meanwhile. */
class LiveWikiFaultsTest extends LiveWikiFixture {
  @Test
  void aBotPasswordWorksOnAPrivateWikiWithLimits() throws Exception {
    login = account("Admin@docs", LocalWiki.BOT_PASSWORD);
    write("big.txt", "Title: Big\n\nSmall start. " + "word ".repeat(1000));
    wiki.configure(
        "$wgGroupPermissions['*']['read'] = false; $wgMaxArticleSize = 4; $wgAPIMaxResultSize = 1000;"
            + " $wgRateLimits['edit'] = ['&can-bypass' => false, 'user' => [2, 3]];");
    Run first = run("push");
    assertThat(first.err())
        .contains("the wiki is busy (ratelimited)", "the wiki takes 4096, so a notice stands in");
    assertThat(first.status).isZero();
    assertThat(run("push").out()).matches("Pushed: \\d+ unchanged.\n");
    Files.delete(folder.resolve("src/big.txt"));
    wiki.configure("");
    assertThat(succeed("push")).contains("retire  " + prefix + "/files/big-txt");
    assertThat(wiki.text(prefix + "/files/big-txt"))
        .isEqualTo("This page is no longer part of the documentation.");
    assertThat(succeed("push")).matches("Pushed: \\d+ unchanged.\n");
  }

  @Test
  void aWrongSettingIsOneLine() {
    login = account("Admin", "not-the-password");
    assertThat(failure()).contains("cannot sign in as Admin: Incorrect username or password");
    api = wiki.api.resolve("none.php");
    assertThat(failure()).contains("api.php");
    login = account("Admin", LocalWiki.PASSWORD);
    api = wiki.api;
    prefix = "a[b";
    assertThat(failure()).contains("cannot start the title of a page");
  }

  private String failure() {
    Run run = run("push");
    assertThat(run.status).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).doesNotContain(login.get("PLAINDOC_WIKI_PASSWORD"));
    return run.err();
  }

  @Test
  void lagLostAnswersAndADeadConnectionLoseNothing() throws Exception {
    AtomicInteger edits = new AtomicInteger();
    FaultyRelay.Fault fault =
        (request, exchange, real) -> {
          int edit = FaultyRelay.isEdit(request) ? edits.incrementAndGet() : 0;
          if (edit == 1) {
            assertThat(request).contains("name=\"maxlag\"");
            exchange.getResponseHeaders().set("Retry-After", "1");
            FaultyRelay.answer(exchange, 200, "{\"error\":{\"code\":\"maxlag\"}}".getBytes(UTF_8));
          } else if (edit == 2) {
            real.call();
          } else if (edit < 5) {
            FaultyRelay.pass(exchange, real.call());
          }
        };
    try (FaultyRelay relay = new FaultyRelay(wiki.api, fault)) {
      api = relay.api;
      Run broken = run("push");
      assertThat(broken.status).isEqualTo(1);
      assertThat(broken.err())
          .hasLineCount(2)
          .contains("(maxlag); trying again in 1 s", "the connection was lost");
    }
    api = wiki.api;
    assertThat(succeed("push")).endsWith("Pushed: 3 created, 2 unchanged.\n");
  }

  @Test
  void anEditDuringAPushSurvivesIt() throws Exception {
    succeed("push");
    change("till.c", "drawr", "drawer");
    FaultyRelay.Fault race =
        (request, exchange, real) -> {
          if (FaultyRelay.isEdit(request)) {
            wiki.edit(page, "forse", "force");
          }
          FaultyRelay.pass(exchange, real.call());
        };
    try (FaultyRelay relay = new FaultyRelay(wiki.api, race)) {
      api = relay.api;
      assertThat(run("push").err()).contains("someone edited it during the push");
    }
    api = wiki.api;
    assertThat(run("push").err()).contains("not pulled yet");
    assertThat(succeed("pull")).contains("close  by Ann");
    review("accept --all");
    succeed("push");
    assertThat(wiki.text(page)).contains("drawer", "force");
  }
}
