package dev.plaindoc.api.model;

import java.util.Optional;

/** The source file of a topic, which need not be the one that its page is named after. */
public interface TopicSource {
  /** Returns the path from the file's input folder, with forward slashes. */
  String path();

  /** Returns the position of that folder among the project's inputs; -1 if in memory. */
  int input();

  /** Returns the name of the file's language. */
  String language();

  /** Returns the listing of the file, if the project has a source view. */
  Optional<Listing> listing();

  /** Returns the URL of a line in the project's repository, if one is configured. */
  Optional<String> sourceUrl(int line);
}
