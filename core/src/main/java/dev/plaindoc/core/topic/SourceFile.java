package dev.plaindoc.core.topic;

import dev.plaindoc.api.model.ParsedFile;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.core.syntax.CompiledLanguage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A file as parsing leaves it.
 *
 * @param input the position of the file's folder among the inputs; -1 if it is in memory
 * @param content the topics, of which the first heads the page
 */
public record SourceFile(
    int input,
    String path,
    CompiledLanguage syntax,
    String title,
    List<SourceTopic> content,
    FileConnections connections,
    FileChecksums checksums)
    implements ParsedFile {
  /** Creates a file, and computes its checksums. */
  public static SourceFile of(
      int input,
      String path,
      CompiledLanguage syntax,
      String title,
      List<SourceTopic> topics,
      FileConnections connections) {
    FileChecksums checksums = FileChecksums.of(syntax.name(), title, topics, connections);
    return new SourceFile(input, path, syntax, title, List.copyOf(topics), connections, checksums);
  }

  /** Returns the identity of one of the file's topics; see {@code ResolvedTopic.id}. */
  public String idOf(SourceTopic topic) {
    return TopicIds.of(topic, connections.moduleOf(topic.symbol()));
  }

  /** Returns what the file imports. */
  public List<Import> imports() {
    return connections.imports();
  }

  /**
   * Returns whether another parse of this file differs at most in comment text and line numbers.
   */
  public boolean hasShapeOf(SourceFile other) {
    return input == other.input
        && path.equals(other.path)
        && checksums.head() == other.checksums.head()
        && checksums.shape() == other.checksums.shape();
  }

  @Override
  public String language() {
    return syntax.name();
  }

  @Override
  public List<Topic> topics() {
    return Collections.unmodifiableList(content);
  }

  @Override
  public ParsedFile withTopics(List<Topic> topics) {
    List<SourceTopic> parsed = new ArrayList<>();
    for (Topic topic : topics) {
      if (!(topic instanceof SourceTopic known)) {
        throw new IllegalArgumentException("not made by parsing: " + topic.title());
      }
      parsed.add(known);
    }
    return of(input, path, syntax, title, parsed, connections);
  }

  @Override
  public String toString() {
    return path;
  }
}
