package dev.plaindoc.core.comment;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a Doxyfile says about comments.
 *
 * @param stated whether there is a Doxyfile at all
 * @param aliases the text of each alias, by its name with any count of arguments, as {@code see{2}}
 * @param enabledSections the labels for which a condition holds
 * @param autoBrief whether a description's first sentence leads even if a brief follows it
 * @param automaticLinks whether names are linked automatically
 * @param internalText whether what is marked as internal is shown
 * @param excludedSymbols patterns of the names to leave out
 * @param privateMembers whether the private members of types are shown
 * @param fileStatics whether what is private to a file is shown
 * @param everything whether declarations without a comment are shown also outside documented types
 *     and groups
 */
public record DoxygenSettings(
    boolean stated,
    Map<String, String> aliases,
    Set<String> enabledSections,
    boolean autoBrief,
    boolean automaticLinks,
    boolean internalText,
    List<String> excludedSymbols,
    boolean privateMembers,
    boolean fileStatics,
    boolean everything) {
  /** The settings of a project without a Doxyfile. */
  public static final DoxygenSettings DEFAULT =
      new DoxygenSettings(
          false, Map.of(), Set.of(), false, true, true, List.of(), false, false, true);
}
