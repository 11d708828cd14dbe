package dev.plaindoc.core.comment;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Placeholders for the value of a constant, which are filled in when links are resolved. Such a
 * marker is a code node with a target, and holds what to show if the value is not known.
 */
public final class ConstantValues {
  private static final String PREFIX = "value:";

  private ConstantValues() {}

  /** Returns a marker. An empty reference means the topic that it stands in. */
  public static Markup marker(String reference, Markup fallback) {
    return Markup.of(Kind.CODE, "", PREFIX + reference, List.of(fallback));
  }

  /** Returns whether a code node is a marker. */
  public static boolean isMarker(Markup code) {
    return !code.target().isEmpty();
  }

  /** Returns the reference of a marker. */
  public static String reference(Markup marker) {
    return marker.target().substring(PREFIX.length());
  }

  /** Returns what a prototype assigns to a name, as it is written, or an empty string. */
  public static String in(String prototype, String name) {
    Matcher assignment = Pattern.compile("\\b" + Pattern.quote(name) + " ?=").matcher(prototype);
    return assignment.find() ? prototype.substring(assignment.end()).strip() : "";
  }
}
