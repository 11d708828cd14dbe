package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Documents each small repository in {@code repositories} with no settings, as it is written and as
 * Windows saves it. A case starts with "=== description", a file with "--- path", and an
 * expectation with ">>> kind: value". Unless it expects a message, a case must give none.
 */
class RepositoryFixturesTest {
  private static final Plaindoc ENGINE = Plaindoc.builder().threads(1).build();

  @TempDir Path scratch;

  static Stream<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/repositories"))) {
      for (Path file : files.sorted().toList()) {
        for (String text : Files.readString(file).split("(?m)^=== ")) {
          if (!text.isBlank()) {
            String name = file.getFileName() + ": " + text.lines().findFirst().orElseThrow();
            cases.add(Arguments.of(name, text, false));
            cases.add(Arguments.of(name + " (BOM, CRLF)", text, true));
          }
        }
      }
    }
    return cases.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesWhatItsManifestsDeclare(String name, String text, boolean windows) throws IOException {
    Path root = scratch.resolve("clone");
    String[] parts = text.split("(?m)^>>> ");
    List<String> files = List.of(parts[0].split("(?m)^--- "));
    for (String file : files.subList(1, files.size())) {
      String[] pathAndText = file.split("\n", 2);
      Path path = root.resolve(pathAndText[0]);
      Files.createDirectories(path.getParent());
      Files.writeString(
          path, windows ? "\uFEFF" + pathAndText[1].replace("\n", "\r\n") : pathAndText[1]);
    }
    assertThat(parts).hasSizeGreaterThan(1);
    if (parts[1].startsWith("error: ")) {
      assertThatThrownBy(() -> ENGINE.discover(root))
          .isInstanceOf(ConfigException.class)
          .hasMessageStartingWith(root + "/" + parts[1].substring("error: ".length()).strip());
      return;
    }
    Project project = ENGINE.discover(root);
    Documentation docs = ENGINE.resolve(ENGINE.parse(project));
    for (String line : List.of(parts).subList(1, parts.length)) {
      String[] expectation = line.strip().split(":\\s|:$", 2);
      check(expectation[0].split(" ", 2), expectation[1].strip(), project, docs);
    }
    if (!text.contains(">>> message: ")) {
      assertThat(docs.diagnostics()).isEmpty();
    }
  }

  private static void check(String[] kind, String value, Project project, Documentation docs) {
    List<ResolvedTopic> topics =
        docs.pages().stream().flatMap(page -> page.topics().stream()).toList();
    List<ResolvedTopic> named =
        topics.stream()
            .filter(topic -> kind.length > 1 && namesOf(topic).contains(kind[1]))
            .toList();
    String words =
        named.stream()
            .map(topic -> Markup.plainText(topic.body()))
            .collect(Collectors.joining(" "))
            .replaceAll("\\s+", " ");
    switch (kind[0]) {
      case "title" ->
          assertThat(
                  (project.site().title().orElse("") + " " + project.site().subtitle().orElse(""))
                      .strip())
              .isEqualTo(value);
      case "names" ->
          assertThat(
                  topics.stream()
                      .filter(topic -> !topic.type().name().equals("File"))
                      .flatMap(topic -> namesOf(topic).stream().limit(1))
                      .distinct())
              .containsExactlyInAnyOrder(value.split("\\s+"));
      case "says" -> assertThat(words).contains(value);
      case "lacks" -> assertThat(words).isNotEmpty().doesNotContain(value);
      case "code" ->
          assertThat(named)
              .extracting(Topic::prototypeText)
              .containsExactly(value.split("\\s+\\|\\|\\s+"));
      case "silent" ->
          assertThat(named).singleElement().extracting(Topic::body).isEqualTo(List.of());
      case "kind" -> assertThat(named).extracting(ResolvedTopic::kindName).containsOnly(value);
      case "labels" ->
          assertThat(named.stream().flatMap(topic -> topic.labels().stream()))
              .containsExactly(value.split("\\s+\\|\\|\\s+"));
      case "message" -> assertThat(docs.diagnostics()).singleElement().asString().contains(value);
      case "left" ->
          assertThat(
                  project.discovery().orElseThrow().choices().stream()
                      .flatMap(choice -> choice.whyLeftOut().stream()))
              .anySatisfy(reason -> assertThat(reason).startsWith(value));
      default -> throw new IllegalArgumentException(kind[0]);
    }
  }

  private static List<String> namesOf(ResolvedTopic topic) {
    return topic.publicNames().stream().map(name -> String.join(".", name)).toList();
  }
}
