package dev.plaindoc.languages.cpp.preprocessor;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a header that includes a whole library defines. Each of that library's headers may include
 * it in turn, so it is worked out once, with the project's macros alone, and shared. Immutable.
 *
 * @param doubtful the names whose definitions rest on an unknown condition
 * @param warnings the limits that were met
 */
record UmbrellaHeader(Map<String, Definition> macros, Set<String> doubtful, List<String> warnings) {
  /** A header with this many includes is one. */
  static final int FEWEST_INCLUDES = 64;

  /** What follows a macro's name, and the text of the header that defines it. */
  record Definition(String text, String header) {}
}
