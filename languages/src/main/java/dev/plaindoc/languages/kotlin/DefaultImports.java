package dev.plaindoc.languages.kotlin;

import java.util.Map;
import java.util.Optional;

/** The commonest types that every Kotlin file knows without importing them. */
final class DefaultImports {
  private static final Map<String, String> TYPES_BY_PACKAGE =
      Map.of(
          "kotlin",
          """
          Annotation Any Array AssertionError AutoCloseable Boolean BooleanArray Byte ByteArray Char \
          CharArray CharSequence ClassCastException Cloneable Comparable Comparator Deprecated Double \
          DoubleArray Enum Error Exception Float FloatArray Function IllegalArgumentException \
          IllegalStateException IndexOutOfBoundsException Int IntArray Lazy Long LongArray \
          NoSuchElementException Nothing NullPointerException Number OptIn Pair Result \
          RuntimeException Short ShortArray String Throwable Triple UByte UInt ULong UShort Unit \
          UnsupportedOperationException""",
          "kotlin.collections",
          """
          ArrayDeque ArrayList Collection HashMap HashSet Iterable Iterator LinkedHashMap \
          LinkedHashSet List Map MutableCollection MutableIterator MutableList MutableMap MutableSet \
          Set""",
          "kotlin.ranges",
          "CharRange ClosedRange IntRange LongRange",
          "kotlin.sequences",
          "Sequence",
          "kotlin.text",
          "Appendable MatchResult Regex StringBuilder");

  private DefaultImports() {}

  /** Returns the package of a type. */
  static Optional<String> packageOf(String type) {
    return TYPES_BY_PACKAGE.entrySet().stream()
        .filter(entry -> (" " + entry.getValue() + " ").contains(" " + type + " "))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
