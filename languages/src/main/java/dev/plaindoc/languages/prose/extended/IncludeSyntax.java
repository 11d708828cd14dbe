package dev.plaindoc.languages.prose.extended;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.directive.Directive;
import dev.plaindoc.languages.prose.directive.Includes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The lines by which generators include a file, as prose or in a block of code. */
final class IncludeSyntax {
  private static final Pattern SCISSORS =
      Pattern.compile(
          "-++8<-++ ++[\"']([^\"']+?)(?::([a-zA-Z][\\w-]*+)|:(\\d*+)(?::(\\d*+))?)?[\"']");
  private static final Pattern MDBOOK =
      Pattern.compile(
          "\\{\\{ *+#(?:rustdoc_include|include|playground) ++([^\\s:}]++)(?::([a-zA-Z_][\\w-]*+)|:(\\d*+)(?::(\\d*+))?)?[^}]*+}}");
  private static final Pattern PLAIN =
      Pattern.compile(
          "\\{!>? *+([^\\s!]++) *+(?:\\[.*])?!}|\\{% *+include(?:-markdown)? ++[\"']([^\"']++)[\"'].*%}|\\[!(?i:include) ?\\[.*]\\(([^)]++)\\)]|<!-- ?@include: *+([^\\s#{]++).*-->|\\[[^\\]]*+]\\((\\S+\\.md) [\"']:include[\"']\\)");
  private static final Pattern CODE =
      Pattern.compile(
          "(?:<<< *+|\\{\\* ++|\\[!code(?:-[\\w#+]++)? ?\\[.*?]\\(|:::code .*source=\")([^\\s#?{)\"]++)(?:(?:#|\\?name=)([\\w-]++))?.*");
  private static final Pattern LINES = Pattern.compile("L(\\d++)(?:-L(\\d++))?");

  private IncludeSyntax() {}

  /** Returns the directive that a whole line is, or null. */
  static @Nullable Directive read(String text, int line) {
    if (text.isEmpty() || "-{[<:".indexOf(text.charAt(0)) < 0) {
      return null;
    }
    Lines lines = new Lines(List.of(""), line);
    for (Matcher found : List.of(SCISSORS.matcher(text), MDBOOK.matcher(text))) {
      if (found.matches()) {
        // A lone number is one line for mdBook, and the first of the rest for PyMdown.
        String last =
            found.group(4) != null
                ? found.group(4)
                : found.pattern().equals(MDBOOK) ? found.group(3) : "";
        return Directive.of(
            "include",
            found.group(1),
            found.group(2) != null
                ? Map.of(Includes.REGION, found.group(2))
                : found.group(3) != null ? Map.of("lines", found.group(3) + "-" + last) : Map.of(),
            lines);
      }
    }
    Matcher plain = PLAIN.matcher(text);
    if (plain.matches()) {
      String path =
          IntStream.rangeClosed(1, plain.groupCount())
              .mapToObj(plain::group)
              .filter(Objects::nonNull)
              .collect(Collectors.joining());
      return Directive.of("include", path, Map.of(), lines);
    }
    Matcher code = CODE.matcher(text);
    if (!code.matches() || !code.group(1).contains(".")) {
      return null;
    }
    Matcher range = LINES.matcher(requireNonNullElse(code.group(2), ""));
    return Directive.of(
        "literalinclude",
        code.group(1),
        range.matches()
            ? Map.of(
                "lines", range.group(1) + "-" + requireNonNullElse(range.group(2), range.group(1)))
            : code.group(2) != null ? Map.of(Includes.REGION, code.group(2)) : Map.of(),
        lines);
  }
}
