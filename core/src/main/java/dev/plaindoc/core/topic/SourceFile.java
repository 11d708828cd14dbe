package dev.plaindoc.core.topic;

import dev.plaindoc.api.model.ParsedFile;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.core.syntax.Syntax;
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
    Syntax syntax,
    String title,
    List<SourceTopic> content,
    List<Import> imports,
    Digest digest)
    implements ParsedFile {
  /** Returns a file with its digest worked out. */
  public static SourceFile of(
      int input,
      String path,
      Syntax syntax,
      String title,
      List<SourceTopic> topics,
      List<Import> imports) {
    Digest digest = Digest.of(syntax.name(), title, topics, imports);
    return new SourceFile(
        input, path, syntax, title, List.copyOf(topics), List.copyOf(imports), digest);
  }

  /** Returns whether another is this file but for the text of its comments and its lines. */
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
    return of(input, path, syntax, title, parsed, imports);
  }

  @Override
  public String toString() {
    return path;
  }
}
