package dev.plaindoc.languages.prose.extended;

import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.extended.DirectiveBlock.Step;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which a block of a directive ends. Each takes the lines after the first in turn. */
final class Extents {
  private static final Pattern CODE_FENCE = Pattern.compile(" *+(`{3,}+(?!.*`)|~{3,}+).*");

  private Extents() {}

  static Function<String, Step> indented(int columns) {
    return line -> line.isEmpty() || TextScans.indent(line) >= columns ? Step.TAKE : Step.LEAVE;
  }

  static Function<String, Step> fenced(String fence) {
    boolean nests = fence.startsWith(":") || fence.startsWith("/");
    Predicate<String> closes =
        line ->
            line.strip().startsWith(fence)
                && line.strip().chars().allMatch(c -> c == fence.charAt(0));
    return !nests
        ? line ->
            closes.test(line) && TextScans.indent(line) < BlockSyntax.INDENT
                ? Step.CLOSE
                : Step.TAKE
        : new Nesting(
            line ->
                line.strip().startsWith(fence)
                    && !line.endsWith(fence)
                    && !BlockSyntax.AUTODOC
                        .matcher(line.strip())
                        .replaceFirst("$1")
                        .matches("\\w+\\.[\\w.]+"),
            closes);
  }

  static Function<String, Step> braced() {
    return new Nesting(
        line -> line.strip().startsWith("@") && line.endsWith("{"),
        line -> line.strip().equals("}"));
  }

  /** Finds the line that closes a block, past the blocks of the same kind and the code in it. */
  private static final class Nesting implements Function<String, Step> {
    private final Predicate<String> opens;
    private final Predicate<String> closes;
    private String codeFence = "";
    private int depth = 1;

    Nesting(Predicate<String> opens, Predicate<String> closes) {
      this.opens = opens;
      this.closes = closes;
    }

    @Override
    public Step apply(String line) {
      Matcher fence = CODE_FENCE.matcher(line);
      if (fence.matches()) {
        codeFence =
            codeFence.isEmpty()
                ? fence.group(1)
                : line.strip().equals(fence.group(1)) && fence.group(1).startsWith(codeFence)
                    ? ""
                    : codeFence;
      } else if (codeFence.isEmpty()) {
        depth += closes.test(line) ? -1 : opens.test(line) ? 1 : 0;
      }
      return depth == 0 ? Step.CLOSE : Step.TAKE;
    }
  }
}
