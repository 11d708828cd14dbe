package dev.plaindoc.languages.java.build;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.XmlElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A POM with its parents, as far as they are in the repository. */
final class Pom {
  static final String FILE = "pom.xml";

  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]++)}");
  private static final int LONGEST_VALUE = 4096;
  private static final int DEEPEST = 8;

  final RepositoryFolder folder;
  final String file;
  final XmlElement project;

  /** This POM and then its ancestors. */
  private final List<Pom> lineage = new ArrayList<>(List.of(this));

  private Pom(RepositoryFolder folder, String file, XmlElement project) {
    this.folder = folder;
    this.file = file;
    this.project = project;
    if (!project.name().equals("project")) {
      throw new ManifestException(
          folder.shown(file), project.line(), "the root element must be <project>");
    }
  }

  /**
   * Reads the POM that a path names, or that is in the folder that it names.
   *
   * @param known those that were read before, by their paths
   */
  static Optional<Pom> at(RepositoryFolder from, String path, Map<Path, Pom> known) {
    boolean isFile = from.hasFile(path);
    int slash = path.lastIndexOf('/');
    String file = isFile ? path.substring(slash + 1) : FILE;
    return from.folder(isFile ? path.substring(0, slash + 1) : path)
        .flatMap(
            folder ->
                Optional.ofNullable(known.get(folder.location().resolve(file)))
                    .or(() -> read(folder, file, known)));
  }

  private static Optional<Pom> read(RepositoryFolder folder, String file, Map<Path, Pom> known) {
    Optional<Pom> found = XmlElement.read(folder, file).map(root -> new Pom(folder, file, root));
    found.ifPresent(
        pom -> {
          known.put(folder.location().resolve(file), pom);
          pom.parent(known).ifPresent(parent -> pom.lineage.addAll(List.copyOf(parent.lineage)));
        });
    return found;
  }

  /** Maven looks at the relative path, and then among the modules of the build. */
  private Optional<Pom> parent(Map<Path, Pom> known) {
    if (project.all("parent").isEmpty()) {
      return Optional.empty();
    }
    String wanted = project.first("parent/artifactId");
    String path = TextValues.firstOf(project.first("parent/relativePath"), "..");
    return Stream.concat(at(folder, path, known).stream(), List.copyOf(known.values()).stream())
        .filter(other -> !other.equals(this))
        .filter(other -> wanted.isEmpty() || other.project.first("artifactId").equals(wanted))
        .findFirst();
  }

  /** Returns the elements at a path, in the project and in the profiles that need no flag. */
  List<XmlElement> active(String path) {
    List<XmlElement> found = new ArrayList<>(project.all(path));
    for (XmlElement profile : project.all("profiles/profile")) {
      boolean active =
          profile.first("activation/activeByDefault").equals("true")
              || profile.first("activation/property/name").startsWith("!")
              || profile.first("activation/jdk").endsWith(",)");
      found.addAll(active ? profile.all(path) : List.of());
    }
    return found;
  }

  /** Returns the first text at a path, here or in an ancestor, with its properties filled in. */
  String inherited(String path) {
    return filled(raw(path));
  }

  /** Returns the root elements of this POM and of its ancestors. */
  List<XmlElement> projects() {
    return lineage.stream().map(pom -> pom.project).toList();
  }

  private String raw(String path) {
    return lineage.stream().flatMap(pom -> pom.project.texts(path).stream()).findFirst().orElse("");
  }

  /** Fills in properties. One that is not known stays as it is written. */
  String filled(String text) {
    return filled(text, this::property);
  }

  /** Replaces each property by what a function gives for it, and then the properties in that. */
  static String filled(String text, Function<MatchResult, String> property) {
    String value = text;
    for (int round = 0; round < DEEPEST && value.length() < LONGEST_VALUE; round++) {
      value =
          PROPERTY.matcher(value).replaceAll(use -> Matcher.quoteReplacement(property.apply(use)));
    }
    return value;
  }

  private String property(MatchResult use) {
    String name = use.group(1);
    String value =
        switch (name) {
          case "basedir", "project.basedir" -> ".";
          case "project.artifactId" -> project.first("artifactId");
          case "project.version" -> TextValues.firstOf(raw("version"), raw("parent/version"));
          case "project.build.directory" -> "target";
          default -> raw("properties/" + name);
        };
    return value.isEmpty() || value.length() > LONGEST_VALUE ? use.group() : value;
  }

  /** Returns the texts at a path in a plugin's configuration, the nearest POM's first. */
  List<String> configured(String plugin, String path) {
    List<String> values = new ArrayList<>();
    for (Pom pom : lineage) {
      Stream.of("build/plugins/plugin", "build/pluginManagement/plugins/plugin")
          .flatMap(place -> pom.active(place).stream())
          .filter(each -> each.first("artifactId").equals(plugin))
          .filter(each -> pom.equals(this) || !each.first("inherited").equals("false"))
          .flatMap(
              each ->
                  Stream.concat(
                      each.all("configuration").stream(),
                      each.all("executions/execution").stream()
                          .filter(run -> !run.first("goals/goal").contains("test"))
                          .filter(
                              run ->
                                  !(path.equals("skip")
                                      && run.first("id").matches("(?!default-deploy).+")))
                          .flatMap(run -> run.all("configuration").stream())))
          .forEach(settings -> settings.texts(path).forEach(text -> values.add(filled(text))));
    }
    return values;
  }

  /** Returns whether a plugin's switch is on, by its configuration or else by its property. */
  boolean isOn(String plugin, String parameter, String property) {
    return configured(plugin, parameter).stream()
        .findFirst()
        .orElseGet(() -> inherited("properties/" + property))
        .equals("true");
  }
}
