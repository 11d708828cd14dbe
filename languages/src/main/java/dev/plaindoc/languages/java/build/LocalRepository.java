package dev.plaindoc.languages.java.build;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.XmlElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the jars of a POM's dependencies that a build has left in the local Maven repository, with
 * those that they depend on in turn. Nothing is downloaded, and what is missing is passed over.
 */
final class LocalRepository {
  private static final Pattern PLAIN = Pattern.compile("\\w[\\w+-]*+(?:\\.[\\w+-]++)*+");
  private static final int MOST_JARS = 500;
  private static final int DEEPEST = 8;

  private final Path root;
  private final Map<Artifact, Model> models = new HashMap<>();

  private record Artifact(String group, String name, String version) {
    String key() {
      return group + ":" + name;
    }
  }

  /** What a POM and its ancestors say of versions and dependencies. */
  private record Model(
      List<XmlElement> dependencies, List<XmlElement> managed, Map<String, String> properties) {
    String filled(String text) {
      return Pom.filled(text, use -> properties.getOrDefault(use.group(1), "?"));
    }

    Artifact artifact(XmlElement element) {
      return new Artifact(
          filled(element.first("groupId")),
          filled(element.first("artifactId")),
          filled(element.first("version")));
    }
  }

  private LocalRepository(Path root) {
    this.root = root;
  }

  /** Returns the repository that {@code maven.repo.local} names, or else the user's. */
  static LocalRepository ofUser() {
    String usual = System.getProperty("user.home") + "/.m2/repository";
    return new LocalRepository(Path.of(System.getProperty("maven.repo.local", usual)));
  }

  /** Of two versions of an artifact the nearer wins, as in Maven. */
  List<Path> jarsOf(Pom pom) {
    List<XmlElement> line = pom.projects();
    Model top = model(line, line.get(line.size() - 1), 0);
    Set<String> seen = new HashSet<>();
    List<Path> jars = new ArrayList<>();
    Deque<Model> pending = new ArrayDeque<>(List.of(top));
    for (boolean direct = true; !pending.isEmpty() && jars.size() < MOST_JARS; direct = false) {
      Model model = pending.removeFirst();
      for (XmlElement dependency : model.dependencies) {
        Artifact named = model.artifact(dependency);
        String scope = dependency.first("scope");
        boolean compiled =
            scope.matches("|compile")
                ? direct || !dependency.first("optional").equals("true")
                : direct && scope.equals("provided");
        if (compiled && seen.add(named.key())) {
          String version = named.version.isEmpty() ? managed(model, named.key(), 0) : named.version;
          Artifact artifact = new Artifact(named.group, named.name, version);
          Optional<Path> jar = file(artifact, "jar");
          jar.ifPresent(jars::add);
          jar.ifPresent(found -> pending.add(stored(artifact, 0)));
        }
      }
    }
    return jars;
  }

  private String managed(Model model, String key, int depth) {
    for (XmlElement entry : model.managed) {
      if (model.artifact(entry).key().equals(key)) {
        return model.artifact(entry).version;
      }
    }
    // A bill of materials may import others, but seldom more than one deep.
    return model.managed.stream()
        .filter(entry -> depth < 2 && entry.first("scope").equals("import"))
        .map(entry -> managed(stored(model.artifact(entry), 0), key, depth + 1))
        .filter(version -> !version.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Joins some POMs, the nearest first, with the stored ancestors of the last. */
  private Model model(List<XmlElement> line, XmlElement last, int depth) {
    Model model = new Model(new ArrayList<>(), new ArrayList<>(), new HashMap<>());
    for (XmlElement project : line) {
      model.dependencies.addAll(project.all("dependencies/dependency"));
      model.managed.addAll(project.all("dependencyManagement/dependencies/dependency"));
      project
          .all("properties/*")
          .forEach(each -> model.properties.putIfAbsent(each.name(), each.text()));
      for (String field : List.of("groupId", "version")) {
        model.properties.putIfAbsent(
            "project." + field,
            TextValues.firstOf(project.first(field), project.first("parent/" + field)));
      }
    }
    for (XmlElement parent : depth < DEEPEST ? last.all("parent") : List.<XmlElement>of()) {
      Model above = stored(model.artifact(parent), depth + 1);
      model.dependencies.addAll(above.dependencies);
      model.managed.addAll(above.managed);
      above.properties.forEach(model.properties::putIfAbsent);
    }
    return model;
  }

  private Model stored(Artifact artifact, int depth) {
    Model model = models.get(artifact);
    if (model == null) {
      model =
          file(artifact, "pom")
              .flatMap(LocalRepository::read)
              .map(project -> model(List.of(project), project, depth))
              .orElse(new Model(List.of(), List.of(), Map.of()));
      models.put(artifact, model);
    }
    return model;
  }

  private static Optional<XmlElement> read(Path file) {
    try {
      return Optional.of(XmlElement.parse(file.toString(), TextFile.read(file).text()));
    } catch (IOException | ManifestException unreadable) {
      return Optional.empty();
    }
  }

  /** Coordinates that are not plain names could lead out of the repository. */
  private Optional<Path> file(Artifact artifact, String extension) {
    if (!Stream.of(artifact.group, artifact.name, artifact.version)
        .allMatch(PLAIN.asMatchPredicate())) {
      return Optional.empty();
    }
    Path folder =
        root.resolve(artifact.group.replace('.', '/'))
            .resolve(artifact.name)
            .resolve(artifact.version);
    return Optional.of(folder.resolve(artifact.name + "-" + artifact.version + "." + extension))
        .filter(Files::isRegularFile);
  }
}
