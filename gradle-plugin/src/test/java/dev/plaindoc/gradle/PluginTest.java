package dev.plaindoc.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs a real Gradle, which is found on the PATH or named by GRADLE, on a build of two projects.
 */
class PluginTest {
  /** Stands in for the Kotlin plugin, which the test may not download. */
  private static final String MULTIPLATFORM =
      """
      class Part { def name, kotlin, compilations, allKotlinSourceSets, targets }
      def set = { name -> new Part(kotlin: objects.sourceDirectorySet(name, name).srcDir("src/$name")) }
      extensions.add('kotlin', new Part(targets: [new Part(compilations: [
        new Part(name: 'main', allKotlinSourceSets: [set('commonMain'), set('zlibMain')]),
        new Part(name: 'test', allKotlinSourceSets: [set('commonTest')])])]))
      """;

  @TempDir Path root;

  private static Optional<Path> gradle() {
    Stream<Path> onPath =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "gradle"));
    return Stream.concat(Stream.ofNullable(System.getenv("GRADLE")).map(Path::of), onPath)
        .filter(Files::isExecutable)
        .findFirst();
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    Files.writeString(root.resolve(path), text);
  }

  private String run(String... tasks) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                gradle().orElseThrow().toString(),
                "--offline",
                "--no-daemon",
                "--configuration-cache",
                "--continue",
                "--console=plain",
                "-g",
                Path.of("target/gradle-home").toAbsolutePath().toString()));
    command.addAll(List.of(tasks));
    Process process =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return log;
  }

  private void writeBuild() throws IOException {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*(gradle-api|groovy|junit|jqwik).*"))
            .map(entry -> "'" + entry.replace('\\', '/') + "'")
            .collect(Collectors.joining(", "));
    write(
        "settings.gradle", "rootProject.name = 'farm'\ninclude 'animal', 'cow', 'feed', 'barn'\n");
    write("feed/build.gradle", "version = '2-SNAPSHOT'\n");
    write("feed/src/main/java/feed/Hay.java", "package feed; /** Dry. */ public class Hay {}");
    write("cow/src/main/java/farm/cow/Draft.java", "package farm.cow; public class Draft {}");
    write("cow/src/plaindoc/Project.txt", "Home Page: ../../HOME.md\n");
    write("cow/HOME.md", "# Dairy\n");
    write("barn/build.gradle", MULTIPLATFORM);
    write("barn/src/commonMain/Door.kt", "package barn\nclass Door\n");
    write("barn/src/zlibMain/Loft.kt", "package barn\nclass Loft\n");
    write("barn/src/commonTest/Trial.kt", "package barn\nclass Trial\n");
    write(
        "build.gradle",
        "buildscript { dependencies { classpath files("
            + classPath
            + ") } }\n"
            + "allprojects { apply plugin: 'java-library'; apply plugin: 'dev.plaindoc'; apply plugin: 'signing'; group = 'org.example'; version = '1' }\n");
    write(
        "cow/build.gradle",
        "dependencies { api project(':animal'); api project(':feed') }\nsourceSets.main.java.srcDir 'src/main/kotlin'\n"
            + "sourceSets.main.java.exclude '**/Draft.java'\n");
    write(
        "animal/src/main/java/farm/Animal.java",
        "package farm; /** Lives. */ public interface Animal { /** Eats. */ void eat(); }");
    write(
        "cow/src/main/java/farm/cow/Cow.java",
        "package farm.cow; import farm.Animal; /** An {@link Animal}. */ public class Cow implements Animal { public void eat() {} public feed.Hay hay; }");
    write(
        "cow/src/main/kotlin/farm/cow/Calf.kt",
        "package farm.cow\n/** A young [Cow]. */\nclass Calf\n");
  }

  @Test
  void packsAggregatesAndChecksWithTheConfigurationCache()
      throws IOException, InterruptedException {
    if (gradle().isEmpty()) {
      System.err.println("Skipping the Gradle test: no Gradle is on the PATH or named by GRADLE");
    }
    assumeTrue(gradle().isPresent());
    writeBuild();
    String[] tasks = {
      ":cow:plaindocJar", ":cow:plaindocCheck", ":plaindocAggregate", ":barn:plaindoc"
    };

    assertThat(run(tasks)).contains("BUILD SUCCESSFUL", "Configuration cache entry stored");
    assertThat(root.resolve("build/docs/plaindocAggregate/farm/Animal.html"))
        .content()
        .contains("cow/Cow.html");
    try (ZipFile jar = new ZipFile(root.resolve("cow/build/libs/cow-1-javadoc.jar").toFile())) {
      assertThat(jar.stream().map(entry -> entry.getName()))
          .contains("element-list")
          .anyMatch(name -> name.endsWith("Calf.html"))
          .noneMatch(
              name ->
                  name.startsWith(".")
                      || name.endsWith("Animal.html")
                      || name.endsWith("Draft.html"));
      assertThat(
              new String(
                  jar.getInputStream(jar.getEntry("farm/cow/Cow.html")).readAllBytes(), UTF_8))
          .contains("Eats.", "https://javadoc.io/doc/org.example/animal/1/farm/Animal.html")
          .doesNotContain("org.example/feed");
    }
    assertThat(root.resolve("barn/build/docs/plaindoc/index/General.html"))
        .content()
        .contains("Door", "Loft")
        .doesNotContain("Trial");

    assertThat(run(tasks))
        .contains(
            "Reusing configuration cache",
            ":cow:plaindoc UP-TO-DATE",
            ":cow:plaindocCheck UP-TO-DATE");

    write("cow/HOME.md", "# Creamery\n");
    run(tasks);
    assertThat(root.resolve("cow/build/docs/plaindoc/index.html")).content().contains("Creamery");

    write(
        "animal/src/main/java/farm/Animal.java",
        "package farm; /** Lives. */ public interface Animal { /** Chews. */ void eat(); }");
    write(
        "cow/src/main/java/farm/cow/Ox.java",
        "package farm.cow; public class Ox { /** Pulls.\n @param wagon it */ public void pull(int cart) {} }");
    assertThat(run(tasks))
        .contains("Reusing configuration cache", "pull has no parameter wagon", "BUILD FAILED");
    assertThat(root.resolve("cow/build/docs/plaindoc/farm/cow/Cow.html"))
        .content()
        .contains("Chews.");
  }
}
