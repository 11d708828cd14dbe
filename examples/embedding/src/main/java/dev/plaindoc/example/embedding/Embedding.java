package dev.plaindoc.example.embedding;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.Workspace;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.ParsedFile;
import dev.plaindoc.api.model.ParsedProject;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a tool may want from the library. Nothing here writes to the disk. */
public final class Embedding {
  private final Plaindoc plaindoc = Plaindoc.create();

  /** Parses a text, such as an editor's buffer. The path's extension chooses the language. */
  public ParsedProject parse(String path, String text) {
    return plaindoc.parse(Project.builder().source(path, text).build());
  }

  /** Returns what a tooltip would say about a name, such as {@code Till.open(int)}. */
  public Optional<String> describe(ParsedProject parsed, String name) {
    Documentation documentation = plaindoc.resolve(parsed);
    return documentation.find(name).map(topic -> Markup.plainText(topic.summary()));
  }

  /** Returns Markdown about what is at a position: the target of a link, or the topic there. */
  public Optional<String> hover(Workspace workspace, Path file, String text, int line, int column) {
    workspace.setUnsavedText(file, text);
    return workspace
        .linkAt(file, line, column)
        .flatMap(Markup::topic)
        .or(() -> workspace.topicAt(file, line))
        .map(topic -> plaindoc.fragment(topic, "Markdown", to -> Optional.of("doc:" + to.id())));
  }

  /** Drops the deprecated topics, so that no page, index or link has them. */
  public ParsedProject withoutDeprecated(ParsedProject parsed) {
    List<ParsedFile> files = new ArrayList<>();
    for (ParsedFile file : parsed.files()) {
      List<Topic> topics = new ArrayList<>(file.topics());
      topics.removeIf(topic -> topic.modifiers().contains(Modifier.DEPRECATED));
      files.add(file.withTopics(topics));
    }
    return parsed.withFiles(files);
  }

  /** Builds a site on a file system in memory, and returns its first page. */
  public String render(ParsedProject parsed) throws IOException {
    Documentation documentation = plaindoc.resolve(parsed);
    try (FileSystem memory = Jimfs.newFileSystem(Configuration.unix())) {
      Path site = memory.getPath("/site");
      BuildReport report = plaindoc.build(documentation, "HTML", site);
      if (!report.succeeded()) {
        throw new IOException(report.diagnostics().toString());
      }
      return Files.readString(site.resolve(documentation.pages().get(0).address() + ".html"));
    }
  }
}
