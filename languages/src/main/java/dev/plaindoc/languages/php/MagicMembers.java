package dev.plaindoc.languages.php;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Declares the members that only the comment of a class states, by {@code @property} and
 * {@code @method}.
 */
final class MagicMembers {
  private static final Pattern PROPERTY =
      Pattern.compile("(?m)^[ \\t/*]*+@property(-read|-write)? ++([^$\\n]{0,300}+)(\\$\\w++)");
  private static final Pattern METHOD =
      Pattern.compile(
          "(?m)^[ \\t/*]*+@method ++(static ++(?!\\w++ ?\\())?(?:(\\S[^\\n]{0,300}?) ++)??(\\w++) ?\\(");

  private MagicMembers() {}

  /** Returns the members that a comment token gives to a class. */
  static List<Declaration> in(Tokens tokens, int comment, List<String> owner) {
    String source = tokens.source();
    List<Declaration> members = new ArrayList<>();
    Matcher property = PROPERTY.matcher(source).region(tokens.start(comment), tokens.end(comment));
    while (property.find()) {
      String type = property.group(2).strip();
      Declaration.Builder member =
          start("Property", property, 3, owner).prototype((type + " " + property.group(3)).strip());
      if (property.group(1) != null) {
        member.label(property.group(1).substring(1) + "-only");
      }
      members.add(member.build());
    }
    Matcher method = METHOD.matcher(source).region(tokens.start(comment), tokens.end(comment));
    while (method.find()) {
      String parameters =
          source.substring(
              method.end() - 1, parametersEnd(source, method.end(), tokens.end(comment)));
      boolean shared = method.group(1) != null;
      String result = method.group(2) == null ? "" : ": " + method.group(2);
      Declaration.Builder member =
          start("Function", method, 3, owner)
              .prototype(
                  (shared ? "static function " : "function ")
                      + method.group(3)
                      + parameters
                      + result);
      members.add((shared ? member.modifier(Modifier.STATIC) : member).build());
    }
    return members;
  }

  private static Declaration.Builder start(String type, Matcher tag, int name, List<String> owner) {
    return Declaration.builder(type, tag.group(name), tag.start(name))
        .scope(owner)
        .visibility(Visibility.PUBLIC)
        .label("magic");
  }

  private static int parametersEnd(String source, int from, int limit) {
    int depth = 1;
    boolean quoted = false;
    int at = from;
    for (; at < limit && depth > 0 && source.charAt(at) != '\n'; at++) {
      char c = source.charAt(at);
      quoted ^= c == '\'' || c == '"';
      depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    return at;
  }
}
