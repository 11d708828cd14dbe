package dev.plaindoc.languages.signature;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.languages.signature.Notation.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what pairs a name with types: parameters, type parameters and the members of objects. */
final class FieldReader {
  private static final Set<String> VARIADIC_WORDS = Set.of("vararg", "params");

  private final PrototypeCode code;
  private final Notation notation;
  private final TypeReader types;

  FieldReader(PrototypeCode code, Notation notation, TypeReader types) {
    this.code = code;
    this.notation = notation;
    this.types = types;
  }

  /** Returns the fields in the brackets of a tuple, or of a function's type. */
  List<TypeExpr> parameters(int bracket, boolean ofFunction) {
    List<int[]> ranges = code.split(bracket + 1, code.skip(bracket) - 1, ",");
    boolean named =
        notation.order == Order.AFTER_NAME
            ? ranges.stream().anyMatch(range -> startsWithName(range[0], range[1]))
            : notation.computed && ofFunction;
    List<TypeExpr> fields = new ArrayList<>(ranges.size());
    for (int[] range : ranges) {
      if (ranges.size() > 1 || !code.text(range[0], range[1]).equals("void")) {
        fields.add(parameter(range[0], range[1], named));
      }
    }
    return fields;
  }

  /** Returns whether a range is a name and then a type, in a language with no sign between them. */
  boolean startsWithName(int from, int to) {
    return to - from > 1 && code.is(from, Tokens.Kind.WORD) && !code.touches(from + 1);
  }

  /**
   * What a parameter is made of.
   *
   * @param name its position, or -1
   * @param end the position of the sign before the default value, or else the end
   */
  record Parts(int name, int end, @Nullable TypeExpr type, boolean optional, boolean variadic) {}

  private TypeExpr parameter(int first, int after, boolean named) {
    Parts parts = parts(first, after, named);
    String label =
        (parts.variadic ? "..." : "") + (code.isWord(parts.name) ? code.word(parts.name) : "");
    return code.node(
        Kind.FIELD,
        parts.optional ? label + "?" : label,
        first,
        after,
        parts.type == null ? List.of() : List.of(parts.type));
  }

  /**
   * Reads one parameter.
   *
   * @param named whether it surely has a name, so that a lone word is no type
   */
  Parts parts(int first, int after, boolean named) {
    int from = first;
    boolean variadic = false;
    for (int next = afterModifier(from, after); next > from; next = afterModifier(from, after)) {
      variadic |= code.isAny(from, VARIADIC_WORDS);
      from = next;
    }
    int to =
        code.find(
            code.skip(from),
            after,
            at -> code.isAssignment(at) || (notation.bareParameters && code.isColon(at)));
    int name = -1;
    TypeExpr type = null;
    if (notation.order == Order.TYPE_FIRST) {
      name =
          named && notation.optionalTypes && to - from == 1 && code.isWord(from)
              ? from
              : declaredName(from, to);
      type = name < 0 ? types.type(from, to) : declaredType(from, name, name + 1, to);
    } else if (notation.order == Order.AFTER_NAME) {
      name = named ? from : -1;
      type = named && to - from == 1 ? null : types.type(named ? from + 1 : from, to);
    } else {
      int colon = code.find(from, to, code::isColon);
      // A conditional type has a colon too.
      boolean typed =
          colon < to && code.find(from, colon, at -> code.is(at, "extends")) >= colon - 1;
      name = typed || named ? colon - (code.symbol(colon - 1) == '?' ? 2 : 1) : -1;
      if (notation.order == Order.AFTER_COLON && typed && colon + 1 < to) {
        type = types.type(colon + 1, to);
      } else if (!named || (to - from > 1 && code.isAny(to - 1, notation.selfWords))) {
        type = types.type(from, to);
      }
      variadic |= named && code.symbol(from) == '*';
      variadic |= notation.order == Order.UNTYPED && "&@%".indexOf(code.symbol(from)) >= 0;
    }
    variadic |= code.find(from, to, code::isEllipsis) < to;
    boolean optional = to + 1 < after || (name >= 0 && code.symbol(name + 1) == '?');
    return new Parts(name, to, type, optional, variadic);
  }

  private int afterModifier(int at, int to) {
    boolean attribute = notation.order == Order.TYPE_FIRST && code.opens(at, '[');
    boolean word =
        (code.isAny(at, notation.modifiers) || code.isAny(at, VARIADIC_WORDS))
            && (code.isWord(at + 1) || (notation.order == Order.TYPE_FIRST && at + 2 < to));
    int next = attribute ? code.skip(at) : word ? at + 1 : code.annotationEnd(at);
    return next < to ? next : at;
  }

  /** Returns the name in a range such as {@code int *count[]}, or -1 if it is only a type. */
  private int declaredName(int from, int to) {
    int name = -1;
    for (int at = from; at < to; at = code.skip(at)) {
      name = code.opens(at, '[') && name >= 0 ? name : code.isWord(at) ? at : -1;
    }
    if (name < 0 || code.word(name).startsWith("$")) {
      return name;
    }
    boolean qualified = code.afterSeparator(name - 1) == name && !code.isEllipsis(name - 3);
    boolean afterType =
        code.find(
                from,
                name,
                at -> !code.isAny(at, notation.wrappers) && !code.isAny(at, notation.ignored))
            < name;
    return afterType
            && !qualified
            && code.symbol(name - 1) != ':'
            && !code.isAny(name, notation.primitives)
            && !code.isAny(name, notation.wrappers)
        ? name
        : -1;
  }

  /** Reads the type before a name, with the brackets of an array that stand after the name. */
  @Nullable TypeExpr declaredType(int from, int name, int afterName, int to) {
    boolean typed = code.find(from, name, at -> code.isWord(at) || code.skip(at) > at + 1) < name;
    TypeExpr type = typed ? types.type(from, name) : null;
    for (int at = afterName; type != null && at < to && code.opens(at, '['); at = code.skip(at)) {
      String brackets = code.text(at, code.skip(at)).replace(" ", "");
      type =
          TypeExpr.of(Kind.WRAPPER, brackets, type.text() + brackets, type.start(), List.of(type));
    }
    return type;
  }

  /** Returns the type parameters in some brackets. */
  List<TypeExpr> typeParameters(int bracket) {
    List<TypeExpr> parameters = new ArrayList<>(2);
    for (int[] range : code.split(bracket + 1, code.skip(bracket) - 1, ",")) {
      parameters.add(typeParameter(range[0], range[1]));
    }
    return parameters;
  }

  /** Reads a type parameter, or a constraint of the same form. */
  TypeExpr typeParameter(int from, int to) {
    int sign = code.find(from, to, code::isAssignment);
    int bound = code.find(from, sign, at -> code.isColon(at) || code.is(at, "extends"));
    int name = bound - 1;
    if (notation.order == Order.AFTER_NAME) {
      name = from;
      bound = from;
    }
    List<TypeExpr> parts = new ArrayList<>(1);
    if (bound + 1 < sign) {
      parts.add(types.type(bound + 1, sign));
    }
    if (sign + 1 < to) {
      parts.add(code.node(Kind.WRAPPER, "=", sign, to, List.of(types.type(sign + 1, to))));
    }
    return code.node(Kind.TYPE_PARAMETER, code.word(Math.max(from, name)), from, to, parts);
  }

  /** Reads the members between braces. */
  TypeExpr object(int from, int to) {
    List<TypeExpr> members = new ArrayList<>();
    for (int[] range : code.split(from + 1, to - 1, ",;")) {
      int key = range[0];
      int end = range[1];
      while (key + 2 < end
          && (code.symbol(key) == '-' || code.symbol(key) == '+' || isMemberModifier(key))) {
        key++;
      }
      if (code.opens(key, '[') && code.is(key + 2, "in") && members.isEmpty()) {
        return mapped(from, to, key, end);
      }
      members.add(member(range[0], key, end));
    }
    return code.node(Kind.OBJECT, "", from, to, members);
  }

  private boolean isMemberModifier(int at) {
    return (code.is(at, "readonly") || code.is(at, "get") || code.is(at, "set"))
        && (code.symbol(at + 1) == 0 || code.symbol(at + 1) == '[');
  }

  private TypeExpr mapped(int from, int to, int key, int end) {
    int close = code.skip(key) - 1;
    int colon = code.find(close + 1, end, code::isColon);
    // Keys that are renamed or filtered are not worked out.
    if (code.find(key + 1, close, at -> code.is(at, "as")) < close
        || colon + 1 >= end
        || key + 3 >= close) {
      return code.node(Kind.OPAQUE, "", from, to, types.names(key + 3, to));
    }
    List<TypeExpr> keys = List.of(types.type(key + 3, close));
    TypeExpr variable = code.node(Kind.TYPE_PARAMETER, code.word(key + 1), key + 1, close, keys);
    return code.node(
        Kind.OPERATION, TypeExpr.MAPPED, from, to, List.of(variable, types.type(colon + 1, end)));
  }

  private TypeExpr member(int from, int key, int to) {
    if (code.isEllipsis(key) && key + 3 < to) {
      return code.node(Kind.FIELD, "...", from, to, List.of(types.type(key + 3, to)));
    }
    boolean call = code.opens(key, '(') || code.opens(key, '<');
    int at = call ? key : code.skip(key);
    String name = call ? "()" : code.text(key, at);
    if (code.is(key, Tokens.Kind.STRING) && name.length() > 1) {
      name = name.substring(1, name.length() - 1);
    }
    if (at < to && code.symbol(at) == '?') {
      name += "?";
      at++;
    }
    int colon = code.find(at, to, code::isColon);
    int open = code.opens(at, '<') ? code.skip(at) : at;
    List<TypeExpr> type = List.of();
    if (open < to && code.opens(open, '(')) {
      type = List.of(types.function(at, to, at, colon + 1, new ArrayList<>()));
      boolean getter = key > from && code.is(key - 1, "get") && colon + 1 < to;
      type = getter ? List.of(types.type(colon + 1, to)) : type;
    } else if (colon + 1 < to) {
      type = List.of(types.type(colon + 1, to));
    }
    return code.node(Kind.FIELD, name, from, to, type);
  }
}
