package dev.plaindoc.languages.ruby.rdoc;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which RDoc and YARD name classes and methods. */
final class RubyNames {
  private static final String CONSTANT = "[A-Z]\\w*+(?:::[A-Z]\\w*+){0,30}+";
  private static final String METHOD = "(?:[a-z_]\\w*+(?:[?!]|=(?![\\w>]))?+|\\[]=?+|<=>|<<|==)";

  /**
   * Matches what is clearly a name even in running text: it has a separator such as {@code #} or
   * {@code ::}, or is in CamelCase.
   */
  static final String EVIDENT =
      "(?:::)?"
          + CONSTANT
          + "(?:#|::|\\.(?=[a-z_]{2}))"
          + METHOD
          + "|(?:#|::)"
          + METHOD
          + "|(?:::)?[A-Z]\\w*+(?:::[A-Z]\\w*+){1,30}+"
          + "|[A-Z]++[a-z\\d]++[A-Z]\\w*+";

  private static final Pattern EVIDENT_NAME = Pattern.compile(EVIDENT);
  private static final Pattern NAME =
      Pattern.compile("((?:::)?" + CONSTANT + ")?(?:#|::|\\.)?(" + METHOD + ")?(?:\\(.*\\))?");

  private RubyNames() {}

  static boolean isEvident(String written) {
    return EVIDENT_NAME.matcher(written).matches();
  }

  /** Returns the dotted name that a reference stands for, or an empty string if it is none. */
  static String target(String written) {
    Matcher name = NAME.matcher(written);
    if (!name.matches()) {
      return "";
    }
    String owner =
        name.group(1) == null ? "" : name.group(1).replaceFirst("^::", "").replace("::", ".");
    String method = Objects.requireNonNullElse(name.group(2), "");
    method = method.equals("new") && !written.contains("#") ? "initialize" : method;
    return owner + (method.isEmpty() ? "" : owner.isEmpty() ? "#" : ".") + method;
  }
}
