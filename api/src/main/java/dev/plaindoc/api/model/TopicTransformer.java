package dev.plaindoc.api.model;

/**
 * Changes topics between parsing and resolving: hides one, labels it, or rewrites its text. Pages,
 * indexes, links, {@code check} and {@code diff} all see the result.
 *
 * <p>Found by {@link java.util.ServiceLoader}, and run in the order of their names. Files are
 * parsed on several threads and their results are cached, so a transformer must be thread-safe, and
 * decide by its argument alone.
 */
public interface TopicTransformer {
  /** Returns a name that no other transformer has. */
  String name();

  /** Looks at one topic of a source file, and may change it. */
  void transform(Change change);

  /** One topic, and what can be done to it. Valid during the call only. */
  interface Change {
    /** Returns the topic, with the changes that have been made so far. */
    Topic topic();

    /** Returns the path of the topic's file from its input folder, with forward slashes. */
    String path();

    /** Leaves the topic out, with the members that its file gives it. */
    void hide();

    /** Adds a short note beside the title. */
    void addLabel(String label);

    /**
     * Replaces the comment. Links in it are resolved like any other. Such a topic cannot be edited
     * on the site, since its text is not that of the source.
     */
    void setComment(DocComment comment);
  }
}
