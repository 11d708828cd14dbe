package dev.plaindoc.core.topic;

import dev.plaindoc.api.model.Markup;
import java.util.Locale;
import java.util.Set;

/** Recognises the headings that have a special meaning. */
public final class Headings {
  private static final Set<String> PARAMETERS =
      Set.of("parameters parameter params param arguments argument args arg ports port".split(" "));

  private static final Set<String> NOTES =
      Set.of("since", "author", "authors", "version", "date", "copyright", "license");

  private Headings() {}

  /**
   * Returns whether a heading introduces a detail that few readers look for, such as the author.
   */
  public static boolean namesNote(Markup heading) {
    return NOTES.contains(Markup.plainText(heading.children()).toLowerCase(Locale.ROOT));
  }

  /** Returns whether a heading introduces parameters. */
  public static boolean namesParameters(Markup heading) {
    return PARAMETERS.contains(Markup.plainText(heading.children()).toLowerCase(Locale.ROOT));
  }
}
