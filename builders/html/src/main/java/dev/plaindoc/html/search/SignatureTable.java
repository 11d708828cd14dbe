package dev.plaindoc.html.search;

import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.DataScript;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The parameters and results of one search segment. Each distinct signature is one line, whose
 * first character says what it is:
 *
 * <ul>
 *   <li>{@code (} a function and {@code .} a method of an instance: the parameters with tabs
 *       between them, the result, and any type parameters that follow the name, with carriage
 *       returns between the three. A parameter is its type, a vertical tab and its name; or its
 *       name, a form feed and its type; or only its name.
 *   <li>{@code :} the type of a value.
 *   <li>{@code <} the parameters of a generic type.
 * </ul>
 */
final class SignatureTable {
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final StringBuilder rows = new StringBuilder();

  void add(ResolvedTopic topic) {
    String line = topic.prototype().map(prototype -> line(topic, prototype)).orElse("");
    NumberEncoding.append(rows, numbers.computeIfAbsent(line, key -> numbers.size()));
  }

  private static String line(ResolvedTopic topic, Prototype prototype) {
    Signature signature = prototype.signature();
    String result = signature.result().map(TypeExpr::text).orElse("");
    if (topic.type().role() == TopicType.Role.CONTAINER) {
      return variables(signature);
    }
    if (topic.type().role() != TopicType.Role.CALLABLE && signature.parameters().isEmpty()) {
      return result.isEmpty() || topic.type().role() == TopicType.Role.FILE ? "" : ":" + result;
    }
    boolean method =
        !topic.modifiers().contains(Modifier.STATIC)
            && topic
                .owner()
                .filter(owner -> owner.type().role() == TopicType.Role.CONTAINER)
                .isPresent();
    StringBuilder line = new StringBuilder(method ? "." : "(");
    for (Parameter parameter : signature.parameters()) {
      append(line.append(line.length() > 1 ? "\t" : ""), prototype.text(), parameter);
    }
    line.append('\r').append(result);
    boolean generic = prototype.text().contains(topic.title() + "<");
    return (generic ? line.append('\r').append(variables(signature)) : line).toString();
  }

  private static String variables(Signature signature) {
    StringJoiner names = new StringJoiner(", ", "<", ">").setEmptyValue("");
    signature.types(Signature.Role.TYPE_PARAMETER).forEach(each -> names.add(each.name()));
    return names.toString();
  }

  private static void append(StringBuilder line, String code, Parameter parameter) {
    TypeExpr type = parameter.typeExpr().orElse(null);
    int nameEnd = Math.min(parameter.nameStart() + parameter.name().length(), parameter.end());
    if (type != null && (type.start() < parameter.nameStart() || parameter.name().isEmpty())) {
      // Words such as "ref" tell overloads apart, and annotations do not.
      String words = code.substring(parameter.start(), Math.max(parameter.start(), type.start()));
      boolean plain = words.chars().allMatch(c -> c == ' ' || Character.isLetter(c));
      line.append(plain && !words.equals("final ") ? words : "");
      // A type may hold its parameter's name, as "&self" and "int (*next)(int)" do.
      boolean holdsName = code.startsWith(type.text(), type.start()) && type.end() >= nameEnd;
      line.append(type.text()).append('\u000b').append(holdsName ? "" : parameter.name());
    } else {
      line.append(code, parameter.start(), nameEnd).append(type == null ? "" : "\f" + type.text());
    }
  }

  void write(BuildContext context, String name) throws IOException {
    DataScript script = new DataScript(name).raw("{\"lines\":");
    script.string(String.join("\n", numbers.keySet())).raw(",\n\"rows\":");
    script.string(rows.toString()).raw("}").write(context);
  }
}
