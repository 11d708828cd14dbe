package dev.plaindoc.core.check;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Entry;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds documented parameters that the prototype does not have. */
final class ParameterCheck {
  /** The name at the start of a term, such as "options" in "options.size (int)". */
  private static final Pattern NAME =
      Pattern.compile("^\\s*+[$@%&*\\[(]*+([\\p{L}_][\\p{L}\\d_]*+)");

  /** What lets a function take names that its prototype does not list. */
  private static final Pattern OPEN_LIST = Pattern.compile("\\.\\.\\.|\\*\\*|[(,] ?[{\\[*]");

  private ParameterCheck() {}

  static void check(Topic topic, DocComment comment, String file, Set<Diagnostic> problems) {
    List<Entry> documented = comment.entries(SectionKind.PARAMETERS);
    Prototype prototype = documented.isEmpty() ? null : topic.prototype().orElse(null);
    if (prototype == null
        || topic.type().role() != TopicType.Role.CALLABLE
        || prototype.text().indexOf('(') < 0
        || OPEN_LIST.matcher(prototype.text()).find()) {
      return;
    }
    List<String> names = new ArrayList<>();
    for (Parameter parameter : prototype.parameters()) {
      names.add(nameIn(parameter.name()));
    }
    if (names.contains("")) {
      return;
    }
    for (Entry entry : documented) {
      String name = documentedName(entry.name(), names);
      // Where the title holds argument labels, a parameter may go by its label.
      if (!name.isEmpty() && !topic.title().replace('(', ':').contains(":" + name + ":")) {
        String message = topic.title() + " has no parameter " + name + hint(name, names);
        int line = entry.line() > 0 ? entry.line() : topic.line();
        problems.add(Diagnostic.warning("unknown-parameter", file, line, message));
      }
    }
  }

  /** Returns the name that a term documents if no word of the term is a parameter. */
  private static String documentedName(String term, List<String> names) {
    for (String word : term.split("[^\\p{L}\\d_]+", -1)) {
      if (names.contains(word)) {
        return "";
      }
    }
    String name = nameIn(term);
    return name.equalsIgnoreCase("none") ? "" : name;
  }

  private static String nameIn(String text) {
    Matcher name = NAME.matcher(text);
    return name.find() ? name.group(1) : "";
  }

  private static String hint(String name, List<String> names) {
    String nearest = Spelling.nearest(name, names);
    return nearest != null
        ? "; did you mean " + nearest + "?"
        : names.isEmpty() ? "" : "; it has " + String.join(", ", names);
  }
}
