package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.net.ConnectException;
import java.net.CookieManager;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A new MediaWiki with SQLite, served by PHP on loopback, and a person who edits it. */
final class LocalWiki implements AutoCloseable {
  static final String PASSWORD = "words-for-a-test";
  static final String BOT_PASSWORD = "0123456789abcdefghijklmnopqrstuv";
  private static final Path HOME =
      Path.of(System.getenv().getOrDefault("MEDIAWIKI", "/usr/share/mediawiki"));

  final URI api;
  private final Path folder;
  private final Process server;
  private final HttpClient client =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .cookieHandler(new CookieManager())
          .build();
  private final String token;

  /** Skips the test if there is no MediaWiki to start. */
  LocalWiki(Path folder) throws Exception {
    String needs = "Skipping the wiki test: it needs Debian's mediawiki, php-cli and php-sqlite3";
    if (!isInstalled()) {
      System.err.println(needs);
      assumeTrue(false, needs);
    }
    this.folder = folder;
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    String root = "http://127.0.0.1:" + port;
    api = URI.create(root + "/api.php");
    maintain(
        "install",
        "--dbtype",
        "sqlite",
        "--dbpath",
        folder.toString(),
        "--confpath",
        folder.toString(),
        "--server",
        root,
        "--scriptpath",
        "",
        "--pass",
        PASSWORD,
        "Docs",
        "Admin");
    Files.writeString(
        folder.resolve("LocalSettings.php"),
        """
        $wgEnableUploads = true;
        $wgUploadDirectory = __DIR__ . '/images';
        $wgPingback = false;
        $wgJobRunRate = 0;
        $wgMainCacheType = CACHE_DB;
        $wgPasswordAttemptThrottle = [];
        $wgCacheDirectory = __DIR__ . '/cache';
        eval(file_get_contents(__DIR__ . '/settings'));
        """,
        StandardOpenOption.APPEND);
    configure("");
    maintain("createAndPromote", "--sysop", "Ann", PASSWORD);
    maintain(
        "createBotPassword",
        "--appid",
        "docs",
        "--grants",
        "basic,editpage,createeditmovepage",
        "Admin",
        BOT_PASSWORD);
    server = php("-S", "127.0.0.1:" + port, "-t", HOME.toString()).start();
    try {
      token = signIn();
    } catch (Exception | AssertionError failure) {
      server.destroy();
      throw failure;
    }
  }

  private static boolean isInstalled() throws InterruptedException {
    try {
      return Files.exists(HOME.resolve("api.php"))
          && new ProcessBuilder("php", "-r", "exit(extension_loaded('pdo_sqlite') ? 0 : 1);")
                  .start()
                  .waitFor()
              == 0;
    } catch (IOException missing) {
      return false;
    }
  }

  private ProcessBuilder php(String... words) {
    ProcessBuilder php =
        new ProcessBuilder(Stream.concat(Stream.of("php"), Stream.of(words)).toList());
    php.environment().put("MW_CONFIG_FILE", folder.resolve("LocalSettings.php").toString());
    return php.redirectErrorStream(true).redirectOutput(folder.resolve("log").toFile());
  }

  private void maintain(String script, String... words) throws Exception {
    ProcessBuilder php =
        php(
            Stream.concat(Stream.of(HOME + "/maintenance/" + script + ".php"), Stream.of(words))
                .toArray(String[]::new));
    assertThat(php.start().waitFor()).as(Files.readString(folder.resolve("log"))).isZero();
  }

  private String signIn() throws Exception {
    String login = null;
    while (login == null) {
      try {
        login = get("logintoken", "action=query&meta=tokens&type=login").get(0);
      } catch (ConnectException starting) {
        assertThat(server.waitFor(50, TimeUnit.MILLISECONDS)).as("PHP has ended").isFalse();
      }
    }
    assertThat(
            get(
                "result",
                "action=login&lgname=Ann&lgpassword=" + PASSWORD + "&lgtoken=" + encode(login)))
        .containsExactly("Success");
    return get("csrftoken", "action=query&meta=tokens").get(0);
  }

  /** Replaces the settings that a test has added, which are lines of PHP. */
  void configure(String settings) throws IOException {
    Files.writeString(folder.resolve("settings"), settings);
  }

  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  /** Calls the API, and returns every value in the answer whose field has a name. */
  List<String> get(String name, String form) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(api)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString("format=json&formatversion=2&" + form))
            .build();
    String answer = client.send(request, HttpResponse.BodyHandlers.ofString()).body();
    assertThat(answer).doesNotStartWith("{\"error\"");
    List<String> values = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(answer)) {
      while (json.nextToken() != null) {
        if (json.currentToken().isScalarValue() && name.equals(json.currentName())) {
          values.add(json.getText());
        }
      }
    }
    return values;
  }

  /** Returns an empty string for a page that does not exist. */
  String text(String title) throws Exception {
    return String.join(
        "",
        get(
            "content",
            "action=query&prop=revisions&rvprop=content&rvslots=main&titles=" + encode(title)));
  }

  String html(String title) throws Exception {
    return get("text", "action=parse&prop=text&page=" + encode(title)).get(0);
  }

  void act(String form) throws Exception {
    get("", form + "&token=" + encode(token));
  }

  void save(String title, String text, String summary) throws Exception {
    act(
        "action=edit&title="
            + encode(title)
            + "&text="
            + encode(text)
            + "&summary="
            + encode(summary));
  }

  void edit(String title, String old, String text) throws Exception {
    String page = text(title);
    assertThat(page).contains(old);
    save(title, page.replace(old, text), "now " + text.strip());
  }

  /** Returns a value that changes with each edit, upload and deletion. */
  List<String> lastChange() throws Exception {
    return get("rcid", "action=query&list=recentchanges&rcprop=ids&rclimit=1");
  }

  @Override
  public void close() {
    server.destroy();
    server.onExit().join();
  }
}
