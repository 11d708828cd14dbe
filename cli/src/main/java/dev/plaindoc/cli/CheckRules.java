package dev.plaindoc.cli;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The codes that a check can report, and what each means. */
final class CheckRules {
  /** The title of each rule, and then how to mend what it finds. */
  private static final Map<String, Rule> BY_CODE =
      Map.ofEntries(
          rule(
              "unresolved-link",
              "A link leads nowhere",
              "Correct the name or the address, or import what it names."),
          rule("ambiguous-link", "A link fits several topics", "Write the name with its scope."),
          rule(
              "missing-image",
              "A picture was not found",
              "Correct its path, or name its folder with --images."),
          rule(
              "missing-snippet",
              "A snippet was not found",
              "Correct the file, region or symbol that it names."),
          rule(
              "unknown-parameter",
              "A documented parameter does not exist",
              "Rename or remove it in the comment."),
          rule(
              "header-mismatch",
              "A header does not match its code",
              "Correct the name in the comment's header."),
          rule("undocumented", "A declaration has no comment", "Write a comment for it."),
          rule(
              "coverage",
              "Too few declarations have a comment",
              "List those that have none with --undocumented."),
          rule(
              "syntax",
              "Code could not be parsed",
              "Declarations after this place may be missing from the pages."),
          rule(
              "encoding",
              "Some characters may be wrong",
              "Name the file's character set with --encoding."),
          rule(
              "inheritance-cycle",
              "A type is its own ancestor",
              "Write the parent's name with its scope."),
          rule("binary", "A source is no text", "Leave it out with --exclude-input."),
          rule("too-large", "A source is too large", "Leave it out with --exclude-input."),
          rule(
              "unreadable",
              "A file or folder cannot be read",
              "Correct its permissions, or leave it out."),
          rule(
              "missing-home-page",
              "The home page cannot be read",
              "Correct the file that --home-page names."),
          rule(
              "inventory",
              "An inventory cannot be read",
              "Correct the file that --inventory names."),
          rule(
              "refused",
              "A file may not be published",
              "Move it among the sources, or remove what refers to it."),
          rule("limit", "Something is too large or too deep", "Split it, or leave its file out."),
          rule("nothing-found", "The inputs have no declaration", "Name the sources with -i."),
          rule(
              "failure",
              "A file could not be read to its end",
              "Run with --stack-trace to see where."),
          rule("plugin", "A plugin is left out", "Update or remove its jar."),
          rule("manifest", "A build file is malformed", "Correct it, or name the sources with -i."),
          rule("config", "A setting is wrong or has no effect", "Correct or remove it."));

  private CheckRules() {}

  record Rule(String title, String advice) {}

  private static Map.Entry<String, Rule> rule(String code, String title, String advice) {
    return Map.entry(code, new Rule(title, advice));
  }

  /** Returns the rule of any code, even a plugin's. */
  static Rule of(String code) {
    return BY_CODE.getOrDefault(
        code, new Rule("The sources could not be checked in full", "The message gives the cause."));
  }

  /** Returns the codes in the values of a flag, each of which may list several with commas. */
  static Set<String> named(List<String> values) {
    Set<String> codes = new TreeSet<>();
    values.forEach(value -> codes.addAll(List.of(value.split(", *", -1))));
    for (String code : codes) {
      if (!BY_CODE.containsKey(code)) {
        throw new UsageException(
            "there is no rule "
                + code
                + "; the rules are "
                + String.join(", ", new TreeSet<>(BY_CODE.keySet())));
      }
    }
    return codes;
  }
}
