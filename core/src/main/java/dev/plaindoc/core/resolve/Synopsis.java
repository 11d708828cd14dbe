package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Symbols;
import java.util.HashSet;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A declaration in short, for a line of a list.
 *
 * @param label the name, with the parameters of a function but not their defaults
 * @param suffix the result, or the type and the value, each unless it is unknown or too long
 */
record Synopsis(String label, String suffix) {
  private static final int LONGEST_PARAMETERS = 90;
  private static final int LONGEST_TYPE = 60;

  private static final int LONGEST_VALUE = 80;
  private static final Pattern LITERAL = Pattern.compile("-?\\d[\\w.]*|\"[^\"]*\"|'[^']*'");

  /** Shortens the prototype of a topic, which is shown under a name. */
  static Synopsis of(String name, LinkedTopic topic) {
    TopicShape shape = topic.shape;
    if (shape.is(Role.CONTAINER) || !shape.isDeclaration()) {
      return new Synopsis(name, "");
    }
    String code = topic.prototypeText();
    Signature signature = topic.signature();
    // A macro is called if it has parameters.
    boolean callable =
        shape.is(Role.CALLABLE)
            || (shape.is(Role.OTHER)
                && code.contains(shape.bareName() + "(")
                && !signature.parameters().isEmpty());
    Synopsis synopsis = of(name, callable, code, signature, UnaryOperator.identity());
    String written = signature.value();
    boolean computed =
        shape.is(Role.CONSTANT)
            && synopsis.suffix.endsWith(" = " + written)
            && !LITERAL.matcher(written).matches();
    String value =
        computed ? new BodyResolver(topic.text, shape).valueOf(shape, new HashSet<>()) : "";
    return value.isEmpty() || value.equals(written) || value.length() > LONGEST_VALUE
        ? synopsis
        : new Synopsis(synopsis.label, synopsis.suffix + " = " + value);
  }

  /**
   * Shortens a prototype.
   *
   * @param change gives each type as it is to be shown
   */
  static Synopsis of(
      String name,
      boolean callable,
      String code,
      Signature signature,
      UnaryOperator<TypeExpr> change) {
    String type = signature.result().map(change).map(TypeExpr::text).orElse("");
    String label = name;
    String value = callable ? "" : signature.value();
    if (callable && !code.isEmpty()) {
      StringJoiner full = new StringJoiner(", ");
      StringJoiner brief = new StringJoiner(", ");
      for (Parameter parameter : signature.parameters()) {
        TypeExpr written = parameter.typeExpr().orElse(null);
        String shown = written == null ? "" : change.apply(written).text();
        full.add(spelled(code, parameter, written, shown));
        brief.add(
            code.startsWith(" ", parameter.nameStart() - 1)
                    && written != null
                    && written.start() < parameter.nameStart()
                ? shown
                : parameter.name());
      }
      StringJoiner fitting = full.length() <= LONGEST_PARAMETERS ? full : brief;
      label =
          Symbols.withoutParameters(name)
              + "("
              + (fitting.length() <= LONGEST_PARAMETERS ? fitting : "\u2026")
              + ")";
    }
    return new Synopsis(
        label,
        (type.isEmpty() || type.length() > LONGEST_TYPE ? "" : ": " + type)
            + (value.isEmpty() || value.length() > LONGEST_VALUE ? "" : " = " + value));
  }

  private static String spelled(
      String code, Parameter parameter, @Nullable TypeExpr written, String shown) {
    int nameEnd = Math.min(parameter.nameStart() + parameter.name().length(), parameter.end());
    if (written == null || written.start() >= parameter.end()) {
      return code.substring(parameter.start(), nameEnd);
    }
    if (written.start() > parameter.nameStart()) {
      return code.substring(parameter.start(), written.start()) + shown;
    }
    return written.end() < nameEnd && code.startsWith(written.text(), written.start())
        ? shown + code.substring(written.end(), nameEnd)
        : shown;
  }
}
