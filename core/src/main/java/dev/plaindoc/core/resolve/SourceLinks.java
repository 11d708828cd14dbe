package dev.plaindoc.core.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.git.Checkout;
import dev.plaindoc.core.git.Commit;
import dev.plaindoc.core.source.SourcePaths;
import dev.plaindoc.core.track.FileStamp;
import dev.plaindoc.core.track.Tracker;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Makes the URLs of files in their online repository. Where a URL names a commit of the checkout,
 * there is none for a file that the commit lacks, and none to a line of a file that has been edited
 * since. An instance serves one run. Thread-safe.
 */
final class SourceLinks {
  private static final Pattern UP = Pattern.compile("(?<=[^/:])/(?!\\.\\./)[^/]++/\\.\\.(?=/)");
  private static final Pattern COMMIT = Pattern.compile("\\b\\p{XDigit}{40}\\b");

  private final Project settings;
  private final InputFolders inputs;
  private final Tracker tracker;
  private final Map<Integer, Optional<Commit>> byInput = new ConcurrentHashMap<>();
  private final Map<List<Object>, Optional<Commit>> commits = new ConcurrentHashMap<>();
  private final Map<String, CommitComparison> compared = new ConcurrentHashMap<>();

  private record CommitComparison(Path file, FileStamp stamp, boolean committed) {}

  SourceLinks(Project settings, InputFolders inputs, Tracker tracker) {
    this.settings = settings;
    this.inputs = inputs;
    this.tracker = tracker;
  }

  /** Returns the URL of a line of a source. */
  Optional<String> toLine(int input, String path, int line) {
    return templateOf(input)
        .filter(template -> isAsCommitted(input, path))
        .map(
            template ->
                template
                    .replace("{LineNumber}", Integer.toString(line))
                    .replace("{File}", encoded(path)));
  }

  /** Returns the URL of any file or folder, by the pattern of its own input or else the first. */
  Optional<String> toFile(Path file, String fragment) {
    int input =
        IntStream.concat(
                IntStream.of(inputs.holding(file)), IntStream.range(0, settings.inputs().size()))
            .filter(each -> each >= 0 && templateOf(each).isPresent())
            .findFirst()
            .orElse(-1);
    if (input < 0 || commitOf(input).filter(commit -> !commit.has(file)).isPresent()) {
      return Optional.empty();
    }
    String path = inputs.get(input).relativize(file).toString().replace('\\', '/');
    String url =
        templateOf(input)
            .orElseThrow()
            .replaceFirst("[#?&][^#?&]*\\{LineNumber}.*", "")
            .replace("{File}", encoded(path));
    while (url.contains("/../") && !url.equals(UP.matcher(url).replaceFirst(""))) {
      url = UP.matcher(url).replaceFirst("");
    }
    boolean whole =
        fragment.isEmpty() || (fragment.matches("L\\d.*") && !isAsCommitted(input, path));
    return Optional.of(whole ? url : url + "#" + encoded(fragment));
  }

  private Optional<String> templateOf(int input) {
    return settings.inputs().get(input).linkTemplate();
  }

  private static String encoded(String path) {
    return URLEncoder.encode(path, UTF_8).replace("%2F", "/").replace("+", "%20");
  }

  private Optional<Commit> commitOf(int input) {
    return byInput.computeIfAbsent(
        input,
        key -> {
          Matcher id = COMMIT.matcher(templateOf(input).orElse(""));
          // An input that is a submodule of a discovered repository still has that one's URL.
          Path folder = settings.discovery().map(found -> found.folder()).orElse(inputs.get(input));
          return id.find()
              ? commits.computeIfAbsent(
                  List.of(Checkout.topAbove(folder), id.group()),
                  same ->
                      Checkout.around(folder).flatMap(checkout -> Commit.of(checkout, id.group())))
              : Optional.empty();
        });
  }

  private boolean isAsCommitted(int input, String path) {
    Commit commit = commitOf(input).orElse(null);
    if (commit == null) {
      return true;
    }
    CommitComparison known =
        compared.computeIfAbsent(
            input + "/" + path,
            key -> compare(SourcePaths.locate(inputs.get(input), path).normalize(), commit));
    tracker.file(known.file, known.stamp);
    return known.committed;
  }

  private static CommitComparison compare(Path file, Commit commit) {
    try {
      long time = FileStamp.timeOf(file, Files.readAttributes(file, BasicFileAttributes.class));
      byte[] content = Files.readAllBytes(file);
      return new CommitComparison(file, FileStamp.of(content, time), commit.has(file, content));
    } catch (IOException unreadable) {
      return new CommitComparison(file, FileStamp.ABSENT, false);
    }
  }
}
