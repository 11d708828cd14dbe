package dev.plaindoc.text.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.text.pages.NameSpelling;
import dev.plaindoc.text.wiki.MediaWikiTarget;
import java.io.IOException;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** A wiki's site information, and the titles that pages get in it. Thread-safe. */
final class WikiSite implements MediaWikiTarget {
  private static final int FILE_NAMESPACE = 6;

  /** A title has at most 255 bytes and an upload's name 240; the file of a page adds an ending. */
  private static final int LONGEST_NAME = 230;

  private static final int LONGEST_PREFIX = 100;
  private static final Pattern LOOSE_UNDERSCORE = Pattern.compile("^_|_$|_(?=_)|(?<=_)_");
  private static final Pattern ILLEGAL = Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");

  /** The title prefix as the wiki normalizes it, with its namespace. */
  final String prefix;

  /** Identifies the wiki, whichever URL it is reached under. */
  final String id;

  /** The name of the account; empty if there is none. */
  final String user;

  final long namespace;
  final long largestPage;
  final boolean mayDelete;

  private final boolean capitalizes;
  private final Set<String> tags = new HashSet<>();
  private final Set<String> fileEndings = new HashSet<>();
  private final Set<String> refusedEndings = ConcurrentHashMap.newKeySet();

  /**
   * Queries the wiki. The wiki normalizes the prefix, which is sent as the start of a title that
   * ends in a lower-case letter.
   */
  WikiSite(ActionApi api, String typedPrefix) throws IOException {
    String typed =
        typedPrefix.isEmpty() || typedPrefix.matches(".*[/:]") ? typedPrefix : typedPrefix + "/";
    if (typed.matches("(?s).*[|#\\p{Cntrl}].*") || typed.getBytes(UTF_8).length > LONGEST_PREFIX) {
      throw wrongPrefix(typedPrefix);
    }
    Request request =
        Request.query()
            .with("meta", "siteinfo|userinfo")
            .with("siprop", "general|extensiontags|fileextensions")
            .with("uiprop", "rights")
            .with("titles", typed + "x");
    JsonValue answer = api.read(request).get("query");
    JsonValue probe =
        answer.items("pages").stream().findFirst().orElseThrow(() -> wrongPrefix(typedPrefix));
    String title = probe.text("title");
    namespace = probe.number("ns");
    if (probe.has("invalid")
        || namespace < 0
        || namespace == FILE_NAMESPACE
        || title.isEmpty()
        || typed.startsWith("/")) {
      throw wrongPrefix(typedPrefix);
    }
    prefix = title.substring(0, title.length() - 1);
    user = api.hasAccount() ? answer.text("userinfo", "name") : "";
    id = answer.text("general", "servername") + " " + answer.text("general", "wikiid");
    capitalizes = title.endsWith("X");
    largestPage =
        answer.get("general").has("maxarticlesize")
            ? answer.number("general", "maxarticlesize")
            : Long.MAX_VALUE;
    mayDelete =
        answer.items("userinfo", "rights").stream()
            .anyMatch(right -> right.text().equals("delete"));
    answer.items("extensiontags").forEach(tag -> tags.add(tag.text()));
    if (answer.isTrue("general", "uploadsenabled")) {
      answer.items("fileextensions").forEach(ending -> fileEndings.add(ending.text("ext")));
    }
  }

  private static ConfigException wrongPrefix(String prefix) {
    return Connection.wrong("", "\"" + prefix + "\" cannot start the title of a page in this wiki");
  }

  /** Returns the prefix without its namespace. */
  String barePrefix() {
    return namespace == 0 ? prefix : prefix.substring(prefix.indexOf(':') + 1);
  }

  /** Returns what the names of all uploads start with. */
  String uploadPrefix() {
    String name =
        NameSpelling.encode(
            prefix.replace(' ', '-').replace("/", "--").replace(":", "--"), '-', "");
    return name.isEmpty()
        ? "Plaindoc--"
        : capitalized(name.length() > LONGEST_PREFIX ? Hashes.of(name) + "--" : name);
  }

  /**
   * Returns the name of the front page. With no prefix it is not "Main_Page", since the wiki has
   * its own.
   */
  @Override
  public String home() {
    return prefix.isEmpty() ? "Documentation" : "Main_Page";
  }

  /** Returns a title that the wiki leaves as it is, and that no other name gets. */
  @Override
  public String title(String name) {
    String spelled = spelled(name);
    return prefix + shortened(capitalizes ? capitalized(spelled) : spelled, prefix, "");
  }

  @Override
  public Optional<String> upload(String name) {
    int dot = name.lastIndexOf('.');
    String ending = name.substring(dot + 1);
    if (dot < 0 || !fileEndings.contains(ending.toLowerCase(Locale.ROOT))) {
      refusedEndings.add(ending.toLowerCase(Locale.ROOT));
      return Optional.empty();
    }
    String start = uploadPrefix();
    return Optional.of(start + shortened(spelled(name.substring(0, dot)), start, "." + ending));
  }

  /** Returns the endings of the images that were left out so far. */
  Set<String> refusedEndings() {
    return new TreeSet<>(refusedEndings);
  }

  /** Converts underscores to spaces, and escapes those that the wiki would trim or collapse. */
  private static String spelled(String name) {
    return LOOSE_UNDERSCORE.matcher(name).replaceAll(".5F").replace('_', ' ');
  }

  private static String capitalized(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  private static String shortened(String name, String start, String ending) {
    int room = LONGEST_NAME - start.getBytes(UTF_8).length - ending.length();
    String hash = "-" + Hashes.of(name);
    return (name.length() <= room ? name : name.substring(0, room - hash.length()) + hash) + ending;
  }

  @Override
  public boolean hasTag(String tag) {
    return tags.contains("<" + tag + ">");
  }

  @Override
  public String stored(String text) {
    return ILLEGAL.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll("\uFFFD");
  }
}
