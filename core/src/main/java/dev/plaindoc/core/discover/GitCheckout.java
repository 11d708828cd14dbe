package dev.plaindoc.core.discover;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;

/**
 * Where a checkout is published, and at which commit. Its files are read directly, since opening a
 * repository would run {@code git} to find the system's settings.
 *
 * @param site the web address of the repository
 */
record GitCheckout(Path top, String site, String commit) {
  /** Takes the host and the path of a remote, and leaves out any user name, password and port. */
  private static final Pattern REMOTE =
      Pattern.compile(
          "(?:\\w+://)?(?:[^/]*@)?([\\w-]+(?:\\.[\\w-]+)+)(?::\\d+)?[:/]([\\w.~/-]+?)(?:\\.git)?/?");

  /** Returns the checkout that a folder is in, if it has a remote on the web and a commit. */
  static Optional<GitCheckout> around(Path folder) {
    Path top = folder;
    while (top != null && !Files.exists(top.resolve(".git"))) {
      top = top.getParent();
    }
    try {
      return top == null ? Optional.empty() : read(top);
    } catch (IOException | ConfigInvalidException | InvalidPathException unusable) {
      return Optional.empty();
    }
  }

  private static Optional<GitCheckout> read(Path top) throws IOException, ConfigInvalidException {
    Path own = top.resolve(".git");
    if (Files.isRegularFile(own)) {
      own = top.resolve(text(own).replaceFirst("^gitdir: *", ""));
    }
    Path shared =
        Files.exists(own.resolve("commondir")) ? own.resolve(text(own.resolve("commondir"))) : own;
    Config config = new Config();
    config.fromText(text(shared.resolve("config")));
    String remote =
        config.getSubsections("remote").contains("origin")
            ? "origin"
            : Iterables.getFirst(config.getSubsections("remote"), "");
    Matcher url = REMOTE.matcher(requireNonNullElse(config.getString("remote", remote, "url"), ""));
    String commit = commit(text(own.resolve("HEAD")), shared);
    return url.matches() && commit.matches("\\p{XDigit}{40,64}")
        ? Optional.of(new GitCheckout(top, "https://" + url.group(1) + "/" + url.group(2), commit))
        : Optional.empty();
  }

  private static String commit(String head, Path git) throws IOException {
    if (!head.startsWith("ref: ")) {
      return head;
    }
    String ref = head.substring("ref: ".length());
    return Files.exists(git.resolve(ref))
        ? text(git.resolve(ref))
        : text(git.resolve("packed-refs"))
            .lines()
            .filter(line -> line.endsWith(" " + ref))
            .map(line -> line.substring(0, line.indexOf(' ')))
            .findFirst()
            .orElse("");
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).strip();
  }

  /** Returns the pattern of the links to the files in a folder, if the host's form is known. */
  Optional<String> linkTemplate(Path folder) {
    StringBuilder file = new StringBuilder(commit).append('/');
    for (Path name : top.relativize(folder)) {
      file.append(
          name.toString().isEmpty()
              ? ""
              : URLEncoder.encode(name.toString(), UTF_8).replace("+", "%20") + "/");
    }
    String host = site.substring(0, site.indexOf('/', "https://".length()));
    String form =
        host.contains("github")
            ? "/blob/%s{File}#L{LineNumber}"
            : host.contains("gitlab")
                ? "/-/blob/%s{File}#L{LineNumber}"
                : host.contains("bitbucket")
                    ? "/src/%s{File}#lines-{LineNumber}"
                    : host.contains("codeberg") ? "/src/commit/%s{File}#L{LineNumber}" : "";
    return form.isEmpty() ? Optional.empty() : Optional.of(site + form.replace("%s", file));
  }
}
