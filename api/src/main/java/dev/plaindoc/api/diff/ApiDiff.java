package dev.plaindoc.api.diff;

import dev.plaindoc.api.project.Project;
import java.util.List;

/** The differences between two versions of a library. Immutable. */
public interface ApiDiff {
  /** The part of a semantic version that must go up. */
  enum Step {
    /** The API is the same. */
    PATCH,
    /** It has changed, and nothing is known to break. */
    MINOR,
    /** Something breaks. */
    MAJOR
  }

  /** A form of the report. More may be added. */
  enum Format {
    /** For a terminal. */
    TEXT,
    /** For release notes. */
    MARKDOWN,
    /** For programs. */
    JSON
  }

  /** Returns the changes, sorted by name. */
  List<ApiChange> changes();

  /** Returns the step that the changes call for. An accepted break counts too. */
  Step step();

  /** Returns whether there is a break that has not been accepted. */
  boolean isBreaking();

  /**
   * Returns a copy in which some breaking changes are accepted, so that {@link #isBreaking} ignores
   * them.
   *
   * @param patterns public names with dots, in which {@code *} stands for any text. A pattern that
   *     matches a type covers its members too.
   */
  ApiDiff accepting(List<String> patterns);

  /** Returns the report. */
  String report(Format format);

  /**
   * Returns a copy of a project whose output shows these changes: it has a "What changed" page, and
   * new topics have a label.
   *
   * @param project the project of the later version
   */
  Project shownIn(Project project);
}
