package dev.plaindoc.core.comment;

import dev.plaindoc.api.importer.Glob;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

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
    List<Glob> excludedSymbols,
    boolean privateMembers,
    boolean fileStatics,
    boolean everything) {
  /** The settings of a project without a Doxyfile. */
  public static final DoxygenSettings DEFAULT =
      new DoxygenSettings(false, true, List.of(), false, false, true);

  /** Takes the values of each setting of a Doxyfile. */
  public static DoxygenSettings of(Map<String, List<String>> settings) {
    Predicate<String> on = key -> List.of("YES").equals(settings.get(key));
    return new DoxygenSettings(
        true,
        on.test("AUTOLINK_SUPPORT"),
        settings.getOrDefault("EXCLUDE_SYMBOLS", List.of()).stream().map(Glob::of).toList(),
        on.test("EXTRACT_PRIVATE"),
        on.test("EXTRACT_STATIC"),
        on.test("EXTRACT_ALL"));
  }
}
