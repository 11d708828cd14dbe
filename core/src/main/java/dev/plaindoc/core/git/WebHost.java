package dev.plaindoc.core.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.transport.URIish;

/**
 * The web pages of a remote repository.
 *
 * @param form the URL of a line, with {@code {Commit}}, {@code {File}} and {@code {LineNumber}}
 */
record WebHost(String form) {
  private static final String GITEA = "/src/commit/{Commit}/{File}#L{LineNumber}";

  /** The forms of the public services, and of a server whose name starts like theirs. */
  private static final Map<String, String> FORMS =
      Map.of(
          "github.com", "/blob/{Commit}/{File}#L{LineNumber}",
          "gitlab.com", "/-/blob/{Commit}/{File}#L{LineNumber}",
          "bitbucket.org", "/src/{Commit}/{File}#lines-{LineNumber}",
          "codeberg.org", GITEA,
          "gitea.com", GITEA);

  /** An SSH alias, such as {@code github.com-work} or {@code gitlab.personal}, does not match. */
  private static final Pattern OWN_SERVER =
      Pattern.compile("(github|gitlab|gitea)\\.(?!com[.-])(?:[\\w-]+\\.)+[a-z]+");

  /** The address that Bitbucket Server gives for cloning over HTTP. */
  private static final Pattern BITBUCKET_SERVER = Pattern.compile("(.*)/scm/(~?)([^/]+)/([^/]+)");

  /** Returns the pages of the repository at a remote's URL, unless they would be a guess. */
  static Optional<WebHost> of(String url) {
    URIish remote;
    try {
      remote = new URIish(url);
    } catch (URISyntaxException malformed) {
      return Optional.empty();
    }
    if (remote.getHost() == null) {
      return Optional.empty();
    }
    String host = remote.getHost().toLowerCase(Locale.ROOT);
    String path = "/" + remote.getRawPath().replaceAll("^/+|(?:\\.git)?/*$", "");
    String service = host.replaceFirst("^(?:www|ssh|altssh)\\.", "");
    if (FORMS.containsKey(service)) {
      return Optional.of(new WebHost("https://" + service + path + FORMS.get(service)));
    }
    // The port of an SSH server says nothing of the web server's.
    boolean web = url.matches("https?://.*");
    String site =
        web
            ? remote.getScheme()
                + "://"
                + host
                + (remote.getPort() < 0 ? "" : ":" + remote.getPort())
            : "https://" + host;
    Matcher own = OWN_SERVER.matcher(host);
    if (own.matches()) {
      return Optional.of(new WebHost(site + path + FORMS.get(own.group(1) + ".com")));
    }
    Matcher parts = BITBUCKET_SERVER.matcher(path);
    return web && parts.matches() && (host + parts.group(1)).contains("bitbucket")
        ? Optional.of(new WebHost(site + bitbucketServer(parts)))
        : Optional.empty();
  }

  private static String bitbucketServer(Matcher parts) {
    String owner =
        parts.group(2).isEmpty()
            ? "/projects/" + parts.group(3).toUpperCase(Locale.ROOT)
            : "/users/" + parts.group(3);
    return parts.group(1)
        + owner
        + "/repos/"
        + parts.group(4)
        + "/browse/{File}?at={Commit}#{LineNumber}";
  }

  /** Returns the URL pattern of the files in a folder, given by its path from the top. */
  String linkTemplate(String commit, String folder) {
    String start =
        folder.isEmpty()
            ? ""
            : URLEncoder.encode(folder, UTF_8).replace("%2F", "/").replace("+", "%20") + "/";
    return form.replace("{Commit}", commit).replace("{File}", start + "{File}");
  }
}
