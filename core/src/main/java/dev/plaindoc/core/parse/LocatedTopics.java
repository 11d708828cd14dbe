package dev.plaindoc.core.parse;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.topic.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parsed file, with the places in its text that the topics come from.
 *
 * @param places one for each of the file's topics
 */
public record LocatedTopics(SourceFile file, Tokens tokens, List<Place> places) {
  /**
   * Where a topic comes from.
   *
   * @param origins its comments; most topics have one or none
   */
  public record Place(List<BodyLines> origins, @Nullable Declaration declaration) {}
}
