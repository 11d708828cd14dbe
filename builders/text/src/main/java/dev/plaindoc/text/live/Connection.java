package dev.plaindoc.text.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Listener;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.wiki.WikiProvider.Settings;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * Sends requests to one address, one at a time, and waits when the wiki asks for that. It follows
 * no redirect, so neither a password nor a cookie reaches another host. Not thread-safe.
 */
final class Connection {

  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");
  private static final Set<Integer> BUSY = Set.of(429, 502, 503, 504);
  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(20);
  private static final int ANSWER_TIMEOUT_SECONDS = 300;
  private static final int MOST_DROPS = 3;
  private static final int MOST_FIRST_TRIES = 3;
  private static final int LONGEST_PAUSE_SECONDS = 60;

  /** Enough for any usual rate limit to lapse, and for replicas to catch up. */
  private static final int PATIENCE_SECONDS = 600;

  private final URI api;
  private final String agent;
  private final Listener listener;
  private final Map<String, String> cookies = new TreeMap<>();
  private @Nullable HttpClient client;

  /**
   * Whether the address has ever answered as a wiki does. Until then, a failure is a wrong address.
   */
  private boolean confirmed;

  /** Checks the address. */
  Connection(Settings settings) {
    listener = settings.listener();
    URI address = settings.api();
    String scheme = String.valueOf(address.getScheme()).toLowerCase(Locale.ROOT);
    if (address.toString().matches("[^/]*//[^/]*@.*")) {
      throw wrong("", "the wiki's address must not hold a user or a password");
    }
    if (address.getHost() == null || !(scheme.equals("http") || scheme.equals("https"))) {
      throw wrong(
          address.toString(), "not the address of a wiki, such as https://example.org/w/api.php");
    }
    api = URI.create(scheme + "://" + address.getRawAuthority() + address.getRawPath());
    agent = "Plaindoc (" + contact(settings) + ") Java/" + Runtime.version().feature();
    if (!settings.user().isEmpty() && scheme.equals("http") && !isLoopback()) {
      throw wrong("a password is sent only over HTTPS, except to this machine");
    }
  }

  /** Wikimedia's policy asks for a way to reach whoever runs a client. */
  private String contact(Settings settings) {
    // The name of a bot password is that of its account, an at sign, and the bot's.
    String user = settings.user().replaceFirst("@.*", "").replace(' ', '_');
    String contact =
        !settings.contact().isEmpty()
            ? settings.contact()
            : user.isEmpty()
                ? "documentation generator"
                : api.resolve("index.php?title=User:" + URLEncoder.encode(user, UTF_8)).toString();
    return contact.replaceAll("[^ -~]|[()]", "_");
  }

  private boolean isLoopback() {
    return LOOPBACK.matcher(api.getHost()).matches();
  }

  URI address() {
    return api;
  }

  /** Returns the failure for a wrong setting. */
  ConfigException wrong(String message) {
    return wrong(api.toString(), message);
  }

  static ConfigException wrong(String place, String message) {
    return new ConfigException(List.of(Diagnostic.error("wiki", place, 0, message)));
  }

  void forgetSession() {
    cookies.clear();
  }

  /**
   * Sends an idempotent request, retrying if necessary, and returns the response.
   *
   * @throws RefusedException if the response is an error that a retry would not fix
   */
  JsonValue send(Request request) throws IOException {
    int waited = 0;
    for (int attempt = 0; ; attempt++) {
      HttpResponse<byte[]> response = exchange(request);
      JsonValue answer = JsonValue.parse(response.body()).orElse(null);
      String code = answer == null ? "" : answer.text("error", "code");
      confirmed |= answer != null && (answer.has("query") || !code.isEmpty());
      boolean busy =
          BUSY.contains(response.statusCode())
              || code.equals("maxlag")
              || code.equals("ratelimited");
      int pause = pause(response, attempt);
      if (busy && waited + pause <= PATIENCE_SECONDS && (confirmed || attempt < MOST_FIRST_TRIES)) {
        String reason = code.isEmpty() ? "HTTP " + response.statusCode() : code;
        listener.diagnostic(
            Diagnostic.warning(
                "waiting",
                api.toString(),
                0,
                "the wiki is busy (" + reason + "); trying again in " + pause + " s"));
        sleep(pause * 1000L);
        waited += pause;
      } else if (busy) {
        throw new IOException(api + ": the wiki stays busy; try again later");
      } else if (answer != null && !code.isEmpty()) {
        throw new RefusedException(code, answer.text("error", "info"));
      } else if (answer != null && confirmed) {
        return answer;
      } else {
        throw unexpected(response);
      }
    }
  }

  private static int pause(HttpResponse<byte[]> response, int attempt) {
    String asked = response.headers().firstValue("Retry-After").orElse("");
    return asked.matches("\\d{1,6}")
        ? Math.max(1, Integer.parseInt(asked))
        : Math.min(LONGEST_PAUSE_SECONDS, 1 << Math.min(attempt, 6));
  }

  private IOException unexpected(HttpResponse<byte[]> response) {
    int status = response.statusCode();
    String target = response.headers().firstValue("Location").orElse("");
    if (!confirmed) {
      throw wrong(
          target.isEmpty()
              ? "no MediaWiki API answers here (HTTP "
                  + status
                  + "); give the address of the wiki's api.php"
              : "the address redirects to " + target + "; give that of the wiki's api.php");
    }
    return status == 413
        ? new RefusedException("HTTP 413", "The request is larger than the server takes.")
        : new IOException(api + ": the wiki's answer cannot be read (HTTP " + status + ")");
  }

  private HttpResponse<byte[]> exchange(Request request) throws IOException {
    for (int drops = 0; ; drops++) {
      try {
        return post(request);
      } catch (ExecutionException | TimeoutException failure) {
        Throwable cause = requireNonNullElse(failure.getCause(), failure);
        boolean unreachable =
            cause instanceof ConnectException
                || cause instanceof SSLException
                || cause instanceof HttpTimeoutException;
        if (!confirmed && (unreachable || drops == MOST_DROPS)) {
          throw wrong("the wiki cannot be reached: " + describe(cause));
        }
        if (drops == MOST_DROPS) {
          throw new IOException(
              api
                  + ": the connection was lost: "
                  + describe(cause)
                  + "; run again to complete the work",
              failure);
        }
        sleep(250L << drops);
      }
    }
  }

  private static String describe(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnresolvedAddressException) {
        return "no such host";
      }
    }
    return requireNonNullElse(
        failure.getMessage(),
        failure instanceof ConnectException ? "connection refused" : "no answer");
  }

  private HttpResponse<byte[]> post(Request request) throws ExecutionException, TimeoutException {
    String boundary = UUID.randomUUID().toString();
    HttpRequest.Builder post =
        HttpRequest.newBuilder(api)
            .header("User-Agent", agent)
            .header("Content-Type", "multipart/form-data; boundary=" + boundary)
            .POST(HttpRequest.BodyPublishers.ofByteArray(request.body(boundary)));
    if (!cookies.isEmpty()) {
      post.header("Cookie", String.join("; ", cookies.values()));
    }
    CompletableFuture<HttpResponse<byte[]>> pending =
        client().sendAsync(post.build(), HttpResponse.BodyHandlers.ofByteArray());
    try {
      HttpResponse<byte[]> response = pending.get(ANSWER_TIMEOUT_SECONDS, TimeUnit.SECONDS);
      response.headers().allValues("Set-Cookie").forEach(this::keep);
      return response;
    } catch (InterruptedException interrupted) {
      throw cancelled();
    } finally {
      pending.cancel(true);
    }
  }

  /** All requests go to one address, so a cookie's domain and path do not matter. */
  private void keep(String header) {
    String pair = header.split(";", 2)[0].strip();
    String name = pair.split("=", 2)[0];
    if (header.toLowerCase(Locale.ROOT).matches(".*;\\s*max-age=(0|-\\d+)\\s*(;.*)?")) {
      cookies.remove(name);
    } else {
      cookies.put(name, pair);
    }
  }

  private HttpClient client() {
    if (client == null) {
      HttpClient.Builder builder =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .followRedirects(HttpClient.Redirect.NEVER)
              .connectTimeout(CONNECT_TIMEOUT);
      client = (isLoopback() ? builder.proxy(HttpClient.Builder.NO_PROXY) : builder).build();
    }
    return client;
  }

  static void sleep(long milliseconds) {
    try {
      Thread.sleep(milliseconds);
    } catch (InterruptedException interrupted) {
      throw cancelled();
    }
  }

  private static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException();
  }
}
