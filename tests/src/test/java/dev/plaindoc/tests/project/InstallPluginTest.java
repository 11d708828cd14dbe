package dev.plaindoc.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code mvn install} defers its work until every module has run the install plugin. The examples
 * do not inherit its version, and with an older one the build succeeds but installs none of our
 * jars. The same holds for {@code mvn deploy}.
 */
class InstallPluginTest {
  private static List<String> matches(String pattern, String pom) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(Path.of("..", pom)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"install", "deploy"})
  void everyExampleUsesTheVersionOfTheBuild(String goal) throws IOException {
    String version = "maven-" + goal + "-plugin</artifactId>\\s*<version>([^<]+)";
    List<String> expected = matches(version, "pom.xml");
    List<String> examples = matches("<module>([^<]+)", "examples/pom.xml");
    assertThat(expected).hasSize(1);
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      assertThat(matches(version, "examples/" + example + "/pom.xml"))
          .as(example)
          .isEqualTo(expected);
    }
  }
}
