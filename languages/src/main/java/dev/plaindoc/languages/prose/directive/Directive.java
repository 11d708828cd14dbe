package dev.plaindoc.languages.prose.directive;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.languages.prose.Lines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A block that asks for something by name, such as a note or an include. It has the shape that
 * reStructuredText gives it, and the other syntaxes are translated to that.
 *
 * @param name in lower case
 * @param whole the argument and all lines under it, with the options blanked
 * @param content the lines after the argument and the options
 */
public record Directive(
    String name, String argument, Map<String, String> options, Lines whole, Lines content) {
  private static final Pattern OPTION = Pattern.compile(":([\\w-]++):(?: ++(.*+))?");
  private static final Pattern YAML_OPTION = Pattern.compile("([\\w-]++):(?: ++(.*+))?");

  /**
   * Reads lines of which the first is the argument, and options may follow it.
   *
   * @param continued whether further signatures may stand directly under the argument
   */
  public static Directive parse(String name, Lines lines, boolean continued) {
    Lines whole = new Lines(new ArrayList<>(lines.texts()), lines.firstLine());
    StringBuilder argument = new StringBuilder(whole.get(0).strip());
    int at = 1;
    for (;
        continued
            && CodeDirectives.describes(name)
            && !whole.get(at).isEmpty()
            && !whole.get(at).startsWith(":");
        at++) {
      argument.append('\n').append(whole.get(at));
    }
    int start = at;
    boolean yaml = whole.get(at).equals("---") && whole.texts().lastIndexOf("---") > at;
    at += yaml ? 1 : 0;
    Map<String, String> options = new HashMap<>();
    for (Matcher option = (yaml ? YAML_OPTION : OPTION).matcher(whole.get(at));
        option.matches();
        option.reset(whole.get(at))) {
      StringBuilder value = new StringBuilder(requireNonNullElse(option.group(2), ""));
      // In MyST, indented code may follow an option directly.
      while (whole.isIndented(++at) && (continued || yaml)) {
        value.append(' ').append(whole.get(at).strip());
      }
      options.put(
          option.group(1),
          continued
              ? value.toString().strip()
              : value.toString().strip().replaceFirst("^([\"'])(.*)\\1$", "$2"));
    }
    at += yaml && whole.get(at).equals("---") ? 1 : 0;
    Collections.fill(whole.texts().subList(start, at), "");
    return new Directive(
        name.toLowerCase(Locale.ROOT),
        argument.toString(),
        options,
        whole,
        whole.part(at, whole.size()));
  }

  /** Returns a directive whose parts are known. Its content is all but the first of some lines. */
  public static Directive of(
      String name, String argument, Map<String, String> options, Lines lines) {
    return new Directive(name, argument.strip(), options, lines, lines.part(1, lines.size()));
  }

  /** Returns the source line on which the directive starts. */
  public int line() {
    return whole.firstLine();
  }

  /** Returns the value of an option, or an empty string. */
  public String option(String key) {
    return options.getOrDefault(key, "");
  }

  public boolean has(String key) {
    return options.containsKey(key);
  }
}
