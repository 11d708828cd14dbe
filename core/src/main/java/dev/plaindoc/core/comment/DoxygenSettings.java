package dev.plaindoc.core.comment;

import java.util.List;

/**
 * What a Doxyfile says about which comments and declarations are shown.
 *
 * @param stated whether there is a Doxyfile at all
 * @param automaticLinks whether names are linked automatically
 * @param excludedSymbols patterns of the names to leave out
 * @param privateMembers whether the private members of types are shown
 * @param fileStatics whether what is private to a file is shown
 * @param everything whether declarations without a comment are shown also outside documented types
 *     and groups
 */
public record DoxygenSettings(
    boolean stated,
    boolean automaticLinks,
    List<String> excludedSymbols,
    boolean privateMembers,
    boolean fileStatics,
    boolean everything) {
  /** The settings of a project without a Doxyfile. */
  public static final DoxygenSettings DEFAULT =
      new DoxygenSettings(false, true, List.of(), false, false, true);
}
