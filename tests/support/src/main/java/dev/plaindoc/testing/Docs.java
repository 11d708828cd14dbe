package dev.plaindoc.testing;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MarkupVisitor;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Resolves sources that a test gives as text. */
public final class Docs {
  /** An engine with whatever the class path of the test provides. */
  public static final Plaindoc ENGINE = Plaindoc.create();

  private Docs() {}

  /** Takes a path, its text, and so on. */
  public static Documentation of(String... sources) {
    return of(Project.builder(), sources);
  }

  /** Adds sources to a project, and resolves it. */
  public static Documentation of(Project.Builder project, String... sources) {
    for (int i = 0; i < sources.length; i += 2) {
      project.source(sources[i], sources[i + 1]);
    }
    return of(project.build());
  }

  /** Parses and resolves a project. */
  public static Documentation of(Project project) {
    return ENGINE.resolve(ENGINE.parse(project));
  }

  /** Returns the topic that a link leads to, or fails. */
  public static ResolvedTopic topic(Documentation docs, String link) {
    return docs.find(link).orElseThrow(() -> new AssertionError("no topic " + link));
  }

  /** Returns "Type symbol" for each topic and entry. */
  public static List<String> outline(Documentation docs) {
    List<String> lines = new ArrayList<>();
    for (Page page : docs.pages()) {
      for (ResolvedTopic topic : page.topics()) {
        lines.add(topic.toString());
        topic.entries().forEach(entry -> lines.add("- " + entry));
      }
    }
    return lines;
  }

  /** Returns markup as its trees print. */
  public static String text(List<Markup> nodes) {
    return nodes.stream().map(Markup::toString).collect(Collectors.joining(" "));
  }

  /** Returns the address of each link in a topic. */
  public static List<String> links(ResolvedTopic topic) {
    List<String> links = new ArrayList<>();
    new MarkupVisitor() {
      @Override
      public void link(Markup node) {
        ResolvedTopic target = node.topic().orElseThrow();
        links.add(target.page().path() + "#" + target.anchor());
      }
    }.visit(topic.body());
    return links;
  }

  /** Writes a file, and the folders that lead to it. */
  public static Path write(Path folder, String path, String text) {
    try {
      Files.createDirectories(folder.resolve(path).getParent());
      return Files.writeString(folder.resolve(path), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns the text of every file under a folder. */
  public static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            folder.relativize(file).toString(),
            new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  /** Returns where another site documents a type that a topic's signature names. */
  public static Optional<String> urlOfType(ResolvedTopic topic, String name) {
    return topic.signature().names().stream()
        .filter(type -> type.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no type " + name))
        .target()
        .flatMap(Entity::url);
  }
}
