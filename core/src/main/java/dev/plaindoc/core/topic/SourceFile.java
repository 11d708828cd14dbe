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
    FileConnections linkage,
    FileChecksums digest)
    implements ParsedFile {
  /** Creates a file, and computes its checksums. */
  public static SourceFile of(
      int input,
      String path,
      CompiledLanguage syntax,
      String title,
      List<SourceTopic> topics,
      FileConnections linkage) {
    FileChecksums digest = FileChecksums.of(syntax.name(), title, topics, linkage);
    return new SourceFile(input, path, syntax, title, List.copyOf(topics), linkage, digest);
  }

  /** Returns the identity of one of the file's topics; see {@code ResolvedTopic.id}. */
  public String idOf(SourceTopic topic) {
    return TopicIds.of(topic, linkage.moduleOf(topic.symbol()));
  }

  /** Returns what the file imports. */
  public List<Import> imports() {
    return linkage.imports();
  }

  /**
   * Returns whether another parse of this file differs at most in comment text and line numbers.
   */
  public boolean hasShapeOf(SourceFile other) {
    return input == other.input
        && path.equals(other.path)
        && digest.head() == other.digest.head()
        && digest.shape() == other.digest.shape();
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
    return of(input, path, syntax, title, parsed, linkage);
  }

  @Override
  public String toString() {
    return path;
  }
}
