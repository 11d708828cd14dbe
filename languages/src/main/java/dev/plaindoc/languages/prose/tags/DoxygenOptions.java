package dev.plaindoc.languages.prose.tags;

import dev.plaindoc.api.comment.CommentContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a Doxyfile says about comments.
 *
 * @param hasDoxyfile whether there is a Doxyfile at all
 * @param aliases the text of each alias, by its name with any count of arguments, as {@code see{2}}
 * @param enabledSections the labels for which a condition holds
 * @param autoBrief whether a description's first sentence leads even if a brief follows it
 * @param internalText whether what is marked as internal is shown
 */
public record DoxygenOptions(
    boolean hasDoxyfile,
    Map<String, String> aliases,
    Set<String> enabledSections,
    boolean autoBrief,
    boolean internalText) {
  /** The options of a project without a Doxyfile. */
  static final DoxygenOptions DEFAULT = new DoxygenOptions(false, Map.of(), Set.of(), false, true);

  /** Returns the options of the project that a file is in. */
  public static DoxygenOptions of(CommentContext context) {
    return context.shared(
        DoxygenOptions.class,
        () -> context.setting("ALIASES").map(aliases -> read(aliases, context)).orElse(DEFAULT));
  }

  private static DoxygenOptions read(List<String> definitions, CommentContext context) {
    Map<String, String> aliases = new TreeMap<>();
    for (String alias : definitions) {
      int sign = alias.indexOf('=');
      if (sign > 0) {
        aliases.put(alias.substring(0, sign).strip(), alias.substring(sign + 1).strip());
      }
    }
    return new DoxygenOptions(
        true,
        aliases,
        Set.copyOf(context.setting("ENABLED_SECTIONS").orElse(List.of())),
        isOn("JAVADOC_AUTOBRIEF", context) || isOn("QT_AUTOBRIEF", context),
        isOn("INTERNAL_DOCS", context));
  }

  private static boolean isOn(String name, CommentContext context) {
    return context.setting(name).orElse(List.of()).stream()
        .anyMatch(value -> value.matches("(?i)yes|true|1|all"));
  }
}
