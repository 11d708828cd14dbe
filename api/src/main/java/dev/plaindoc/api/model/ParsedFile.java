package dev.plaindoc.api.model;

import java.util.List;

/** The topics of one source file. Immutable. */
public interface ParsedFile {
  /** Returns the path from the file's input folder, with forward slashes. */
  String path();

  /** Returns the name of the file's language. */
  String language();

  /** Returns the title of the file's page. */
  String title();

  /**
   * Returns the topics in the order of the file's page, with the automatic groups. That is source
   * order if the file has Natural Docs headers; otherwise a type's members may be gathered by kind.
   */
  List<Topic> topics();

  /**
   * Returns this file with other topics, which may come from any parsed file. Each topic stands
   * alone: without its class, a member is still there.
   *
   * @throws IllegalArgumentException if a topic was not made by parsing
   */
  ParsedFile withTopics(List<Topic> topics);
}
