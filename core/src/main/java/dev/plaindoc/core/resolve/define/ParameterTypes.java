package dev.plaindoc.core.resolve.define;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.core.topic.Reference;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The parameters of a function or a link, simplified so that different spellings of a type compare
 * equal.
 */
public final class ParameterTypes {
  /**
   * The {@link #fit} score of two lists that agree only in length. Each matching parameter adds to
   * it.
   */
  private static final int SAME_LENGTH = 1;

  private final List<String> types;
  private final List<String> names;

  /** The argument labels, as in {@code (to:_:)}, where they are part of the name; else empty. */
  private final String labels;

  private ParameterTypes(List<String> types, List<String> names, String labels) {
    this.types = types;
    this.names = names;
    this.labels = labels;
  }

  static ParameterTypes of(Topic topic) {
    String last = Symbols.last(topic.symbol());
    if (topic.prototype().isEmpty() && Symbols.withoutParameters(last).length() < last.length()) {
      return of(Reference.parse(last));
    }
    List<String> types = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Parameter parameter : topic.prototype().map(Prototype::parameters).orElse(List.of())) {
      types.add(simplify(parameter.type().orElse(parameter.name())));
      names.add(parameter.name());
    }
    return new ParameterTypes(types, names, Symbols.labelsIn(topic.title()));
  }

  /** Returns the parameters of a link; none if it has no parentheses. */
  public static ParameterTypes of(Reference link) {
    List<String> types = new ArrayList<>();
    requireNonNullElse(link.types(), List.<String>of()).forEach(type -> types.add(simplify(type)));
    return new ParameterTypes(types, types, link.labels());
  }

  /** Drops type arguments and packages, and spells variable arguments as an array. */
  private static String simplify(String written) {
    String type = Reference.withoutArguments(written);
    StringBuilder simple = new StringBuilder();
    for (int at = 0; at < type.length(); at++) {
      char c = type.charAt(at);
      if (type.startsWith("...", at)) {
        simple.append("[]");
        at += 2;
      } else if (c == '.') {
        simple.setLength(simple.lastIndexOf(" ") + 1);
      } else if (c != ' ' || (at + 1 < type.length() && Character.isLetter(type.charAt(at + 1)))) {
        simple.append(c);
      }
    }
    return simple.toString();
  }

  /** Returns the simple names of the types; for a parameter with none, its own name. */
  public List<String> types() {
    return types;
  }

  /**
   * Returns how well a function fits these parameters; 0 if it has another number of them.
   *
   * @param isVariable whether a name is a type variable of the function, or where the link stands
   */
  public int fit(ParameterTypes function, Predicate<String> isVariable) {
    if (!labels.isEmpty() && !labels.equals(function.labels)) {
      return 0;
    }
    if (types.size() != function.types.size()) {
      return 0;
    }
    int fit = SAME_LENGTH;
    for (int i = 0; i < types.size(); i++) {
      String type = types.get(i);
      String other = function.types.get(i);
      if (type.equals(other)) {
        fit += 3;
      } else if (type.equals(function.names.get(i)) || other.startsWith(type + " ")) {
        fit += 2;
      } else if (type.endsWith("]") == other.endsWith("]")
          && (isVariable.test(element(type)) || isVariable.test(element(other)))) {
        fit += Character.isUpperCase(type.charAt(0)) ? 1 : 0;
      }
    }
    return fit;
  }

  /** Returns whether a function has these types, or type variables in their place. */
  public boolean isMetBy(ParameterTypes function, Predicate<String> isVariable) {
    // A link that gives labels gives no types.
    if (!labels.isEmpty() && (!labels.equals(function.labels) || types.equals(names))) {
      return labels.equals(function.labels);
    }
    if (types.size() != function.types.size()) {
      return false;
    }
    for (int i = 0; i < types.size(); i++) {
      String other = function.types.get(i);
      boolean untyped = other.equals(function.names.get(i));
      if (!types.get(i).equals(other) && !untyped && !isVariable.test(element(other))) {
        return false;
      }
    }
    return true;
  }

  private static String element(String type) {
    return type.indexOf('[') < 0 ? type : type.substring(0, type.indexOf('['));
  }
}
