package dev.plaindoc.languages.prose.extended;

import dev.plaindoc.languages.manual.Generator;
import dev.plaindoc.languages.manual.Manual;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites a generator's deviations from CommonMark into CommonMark, keeping line numbers. */
final class SyntaxNormalizer {
  private static final Pattern FENCE = Pattern.compile("[ >]*+(`{3,}+(?!.*`)|~{3,}+)(.*)");
  private static final Pattern SCISSORS = Pattern.compile(" *+-++8<-++ *+");

  /** The line under a table's head, in which Python-Markdown allows spaces anywhere. */
  private static final Pattern RULE = Pattern.compile(" *+\\|[ :]*+---[-:| ]*+");

  private final Manual manual;

  /** What stands before the bracket of an equation, or nothing if there are no such equations. */
  private final String escape;

  private SyntaxNormalizer(Manual manual) {
    this.manual = manual;
    escape =
        manual.isFor(Generator.MDBOOK)
            ? "\\\\"
            : manual.isFor(Generator.MKDOCS) && manual.hasDollarMath() ? "\\" : "";
  }

  static String apply(String text, Manual manual) {
    boolean needed =
        manual.isFor(Generator.MKDOCS)
            || manual.isFor(Generator.MDBOOK)
            || !manual.text("leftDelimiter").isEmpty();
    return needed ? new SyntaxNormalizer(manual).rewrite(text) : text;
  }

  private String rewrite(String text) {
    List<String> lines = new ArrayList<>(TextScans.lines(text));
    String fence = "";
    boolean amongFiles = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher fences = FENCE.matcher(line);
      if (SCISSORS.matcher(line).matches()) {
        amongFiles = !amongFiles;
        lines.set(i, "");
      } else if (amongFiles && !line.isBlank() && !fences.matches()) {
        lines.set(
            i, line.strip().startsWith(";") ? "" : line.replaceFirst("\\S.*", "--8<-- \"$0\""));
      } else if (fences.matches()) {
        boolean closes = fences.group(1).startsWith(fence) && fences.group(2).isBlank();
        fence = fence.isEmpty() ? fences.group(1) : closes ? "" : fence;
      } else if (fence.isEmpty()) {
        lines.set(i, prose(line));
      }
    }
    return String.join("\n", lines) + "\n";
  }

  private String prose(String line) {
    if (line.contains("- -") && RULE.matcher(line).matches()) {
      return line.replaceAll("(?<=-) (?=-)", "-");
    }
    if (line.startsWith("{{#title ")) {
      return "";
    }
    String left = manual.text("leftDelimiter");
    if (!left.isEmpty() && line.contains(left)) {
      String attributes =
          Pattern.quote(left)
              + "( *+[#.][\\w\\P{ASCII}:. #-]++)"
              + Pattern.quote(manual.text("rightDelimiter"));
      return outsideCode(line, part -> part.replaceAll(attributes, "{$1}"));
    }
    return escape.isEmpty() || !line.contains(escape) ? line : equations(line);
  }

  /** In running text, \[ more often escapes a bracket than starts an equation. */
  private String equations(String line) {
    String mark = Pattern.quote(escape);
    if (line.matches(" *+" + mark + "(?:[\\[\\]]|\\[.*" + mark + "]) *+")) {
      return line.replaceAll(mark + "[\\[\\]]", "\\$\\$");
    }
    String inline = mark + "\\( *+(.{1,400}?) *" + mark + "\\)";
    return outsideCode(line, part -> part.replaceAll(inline, "\\$`$1`\\$"));
  }

  private static String outsideCode(String line, UnaryOperator<String> change) {
    String[] parts = line.split("`", -1);
    for (int i = 0; i < parts.length; i += 2) {
      parts[i] = change.apply(parts[i]);
    }
    return String.join("`", parts);
  }
}
