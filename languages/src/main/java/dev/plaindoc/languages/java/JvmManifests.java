package dev.plaindoc.languages.java;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.XmlValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the build files of Maven and Gradle, for Java and Kotlin. */
final class JvmManifests {
  private static final List<String> SOURCES = List.of("*.java", "*.kt");
  private static final List<String> FOLDERS =
      Stream.concat(
              Stream.of("src/main/java", "src/main/kotlin"),
              Stream.of(
                      "common", "jvm", "android", "js", "wasmJs", "native", "apple", "ios", "linux")
                  .map(platform -> "src/" + platform + "Main/kotlin"))
          .toList();
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]++)}");
  private static final String QUOTED = "\\s*=?\\s*[\"']([^\"'$]+)[\"']";

  private JvmManifests() {}

  static Optional<Manifest> read(Directory folder, Set<String> names) {
    if (names.contains("pom.xml")) {
      return Optional.of(maven(folder));
    }
    boolean gradle =
        Stream.of("build", "settings")
            .anyMatch(
                name -> names.contains(name + ".gradle") || names.contains(name + ".gradle.kts"));
    return gradle ? Optional.of(gradle(folder)) : Optional.empty();
  }

  /** Properties come from the POM, or from those in the folders above, which are its parents. */
  private static Manifest maven(Directory folder) {
    List<XmlValues> poms = new ArrayList<>();
    for (Directory at = folder;
        at != null && at.hasFile("pom.xml");
        at = at.parent().orElse(null)) {
      poms.add(new XmlValues(at.read("pom.xml").orElse("")));
    }
    XmlValues pom = poms.isEmpty() ? new XmlValues("") : poms.get(0);
    UnaryOperator<String> property =
        name ->
            poms.stream()
                .map(each -> each.first("properties/" + name))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    UnaryOperator<String> filled =
        text ->
            PROPERTY
                .matcher(text)
                .replaceAll(
                    use ->
                        Matcher.quoteReplacement(
                            use.group(1).endsWith("basedir") ? "." : property.apply(use.group(1))));
    String name =
        pom.first("name").contains("${")
            ? pom.first("artifactId")
            : pom.first("name", "artifactId");
    Manifest.Builder manifest =
        Manifest.builder(
                name.replaceFirst("(?i)[ :(-]+(?:parent|root|aggregator|reactor)\\b.*", ""))
            .version(filled.apply(pom.first("version", "parent/version")))
            .published(
                Stream.of("deploy", "javadoc")
                    .noneMatch(
                        step -> pom.first("properties/maven." + step + ".skip").equals("true")));
    Encoding.charsetNamed(property.apply("project.build.sourceEncoding"))
        .ifPresent(manifest::charset);
    String own = filled.apply(pom.first("build/sourceDirectory"));
    (own.isEmpty() ? FOLDERS : List.of(own)).forEach(each -> manifest.sources(each, SOURCES));
    return manifest.build();
  }

  private static Manifest gradle(Directory folder) {
    String build = script(folder, "build");
    String version =
        TextValues.firstOf(
            TextValues.find("^\\s*version" + QUOTED, build),
            TextValues.find(
                "^(?:version|VERSION_NAME)\\s*=\\s*(\\S+)",
                folder.read("gradle.properties").orElse("")));
    String name = TextValues.find("rootProject\\.name" + QUOTED, script(folder, "settings"));
    Manifest.Builder manifest =
        Manifest.builder(name.replaceFirst("-(?:parent|root)$", "")).version(version);
    Encoding.charsetNamed(TextValues.find("\\bencoding" + QUOTED, build))
        .ifPresent(manifest::charset);
    FOLDERS.forEach(each -> manifest.sources(each, SOURCES));
    return manifest.build();
  }

  private static String script(Directory folder, String name) {
    return folder.read(name + ".gradle.kts").or(() -> folder.read(name + ".gradle")).orElse("");
  }
}
