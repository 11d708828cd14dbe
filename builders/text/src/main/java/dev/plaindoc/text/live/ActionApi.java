package dev.plaindoc.text.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A session with a wiki's Action API: signing in, tokens and continuation. Not thread-safe. */
final class ActionApi {
  /** The most values that MediaWiki accepts for one parameter from an ordinary user. */
  static final int BATCH = 50;

  /**
   * The {@code maxlag} parameter: the seconds of replication lag at which a non-interactive client
   * should pause.
   */
  private static final int MAX_LAG = 5;

  /**
   * Matches a bot password of the form {@code name@password}, used when the bot's name is not part
   * of the user name.
   */
  private static final Pattern NAMED_BOT_PASSWORD = Pattern.compile(".+@[0-9a-w]{32,}");

  private final Connection connection;
  private final String user;
  private final String password;

  /** Empty while nobody is signed in. */
  private String editToken = "";

  ActionApi(Connection connection, String user, String password) {
    this.connection = connection;
    this.user = user;
    this.password = password;
  }

  boolean hasAccount() {
    return !user.isEmpty();
  }

  /**
   * Runs a query, and passes the {@code query} object of each response to a consumer, until the
   * wiki has no more or the consumer returns false.
   */
  void query(Request request, Predicate<JsonValue> taker) throws IOException {
    Request next = request;
    while (true) {
      JsonValue answer = call(next, false);
      if (!taker.test(answer.get("query")) || !answer.has("continue")) {
        return;
      }
      next = request.copy();
      for (String name : answer.get("continue").names()) {
        next.with(name, answer.text("continue", name));
      }
    }
  }

  /** Returns the items of one list, such as {@code pages}, from all answers to a query. */
  List<JsonValue> list(Request request, String name) throws IOException {
    List<JsonValue> items = new ArrayList<>();
    query(
        request,
        part -> {
          items.addAll(part.items(name));
          return true;
        });
    return items;
  }

  /** Returns the items of a list for many values of one parameter, which are sent in batches. */
  List<JsonValue> list(Request request, String name, String parameter, Collection<String> values)
      throws IOException {
    List<String> all = List.copyOf(values);
    List<JsonValue> items = new ArrayList<>();
    for (int from = 0; from < all.size(); from += BATCH) {
      String batch = String.join("|", all.subList(from, Math.min(all.size(), from + BATCH)));
      items.addAll(list(request.copy().with(parameter, batch), name));
    }
    return items;
  }

  JsonValue read(Request request) throws IOException {
    return call(request, false);
  }

  JsonValue write(Request request) throws IOException {
    return call(request, true);
  }

  private JsonValue call(Request request, boolean writes) throws IOException {
    for (boolean renewed = false; ; renewed = true) {
      if (hasAccount() && editToken.isEmpty()) {
        signIn();
      }
      request.with("maxlag", MAX_LAG);
      if (hasAccount()) {
        request.with("assert", "user");
      }
      try {
        return connection.send(writes ? request.with("token", editToken) : request);
      } catch (RefusedException refused) {
        boolean expired =
            refused.is("assertuserfailed", "badtoken", "notloggedin", "readapidenied");
        if (refused.is("readapidenied") && (renewed || !hasAccount())) {
          throw connection.wrong("the wiki can be read only with an account that has the right to");
        }
        if (renewed || !expired) {
          throw refused;
        }
        editToken = "";
      }
    }
  }

  private void signIn() throws IOException {
    connection.forgetSession();
    String token = token("login");
    if (token.isEmpty()) {
      throw connection.wrong(
          "no MediaWiki API answers here; give the address of the wiki's api.php");
    }
    String failure =
        user.contains("@") || NAMED_BOT_PASSWORD.matcher(password).matches()
            ? signInBot(token)
            : signInPerson(token);
    if (!failure.isEmpty()) {
      String reason = password.isEmpty() ? failure : failure.replace(password, "***");
      throw connection.wrong(
          "cannot sign in as " + user + ": " + reason.replaceAll("\\s+", " ").strip());
    }
    editToken = token("csrf");
  }

  private String token(String type) throws IOException {
    return connection
        .send(Request.query().with("meta", "tokens").with("type", type))
        .text("query", "tokens", type + "token");
  }

  /** Signs in with a bot password, and returns the reason for a failure, or an empty string. */
  private String signInBot(String token) throws IOException {
    JsonValue login =
        connection
            .send(
                Request.of("login")
                    .with("lgname", user)
                    .with("lgpassword", password)
                    .with("lgtoken", token))
            .get("login");
    return login.text("result").equals("Success")
        ? ""
        : login.has("reason") ? login.text("reason") : "the wiki says " + login.text("result");
  }

  /**
   * Signs in with an ordinary password. This needs {@code clientlogin}, since {@code login} is only
   * for bot passwords.
   */
  private String signInPerson(String token) throws IOException {
    Request request =
        Request.of("clientlogin")
            .with("username", user)
            .with("password", password)
            .with("loginreturnurl", connection.address())
            .with("logintoken", token);
    JsonValue login = connection.send(request).get("clientlogin");
    return switch (login.text("status")) {
      case "PASS" -> "";
      case "FAIL" -> login.has("message") ? login.text("message") : "the wiki refuses";
      default ->
          "the wiki asks for more than a password; make a bot password at Special:BotPasswords";
    };
  }
}
