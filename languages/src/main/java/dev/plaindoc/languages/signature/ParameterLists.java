package dev.plaindoc.languages.signature;

import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.languages.signature.Notation.Order;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds the parameters of a declaration to its signature. */
final class ParameterLists {
  private final PrototypeCode code;
  private final Notation notation;
  private final FieldReader fields;
  private final Signature.Builder signature;
  private boolean found;

  ParameterLists(
      PrototypeCode code, Notation notation, FieldReader fields, Signature.Builder signature) {
    this.code = code;
    this.notation = notation;
    this.fields = fields;
    this.signature = signature;
  }

  /** Returns whether a list has been read, if only an empty one. */
  boolean isFound() {
    return found;
  }

  /** Reads the list that a bracket opens. It may lack its end. */
  void readAt(int bracket) {
    read(bracket + 1, code.skip(bracket) > bracket + 1 ? code.skip(bracket) - 1 : code.count);
  }

  /** Reads the list in a range. */
  void read(int from, int to) {
    found = true;
    if (to - from == 1 && code.is(from, "void")) {
      return;
    }
    List<int[]> ranges = code.split(from, to, ",;");
    boolean named = notation.order != Order.AFTER_NAME;
    for (int i = 0; i < ranges.size() && !named; i++) {
      named = fields.startsWithName(ranges.get(i)[0], ranges.get(i)[1]);
    }
    Parameter[] list = new Parameter[ranges.size()];
    for (int i = list.length - 1; i >= 0; i--) {
      list[i] = parameter(ranges.get(i)[0], ranges.get(i)[1], named);
      // Names may share the type after them.
      if (notation.order == Order.AFTER_NAME && i + 1 < list.length && list[i].type().isEmpty()) {
        list[i] =
            typed(list[i], list[i + 1].type().orElse(""), list[i + 1].typeExpr().orElse(null));
      }
    }
    for (Parameter parameter : list) {
      signature.parameter(parameter);
    }
  }

  private Parameter parameter(int first, int after, boolean named) {
    // A comment that annotates a parameter is no part of its type or name.
    int from = first;
    int to = after;
    while (to - from > 1 && code.is(from, Tokens.Kind.BLOCK_COMMENT)) {
      from++;
    }
    while (to - from > 1 && code.is(to - 1, Tokens.Kind.BLOCK_COMMENT)) {
      to--;
    }
    FieldReader.Parts parts = fields.parts(from, to, named);
    TypeExpr type = parts.type();
    if (type != null && code.is(from, "this") && notation.order == Order.TYPE_FIRST) {
      signature.type(Signature.Role.RECEIVER, type);
    }
    int name = name(parts, from);
    int afterName = afterName(parts, name);
    int end = code.endBefore(after);
    Parameter parameter =
        Parameter.of(
            code.text(name, afterName),
            code.startAfter(first - 1),
            name < afterName ? code.start(name) : end,
            end);
    parameter = typed(parameter, typeText(parts, from, name, afterName), type);
    if (parts.end() + 1 < to) {
      parameter = parameter.withDefaultValue(code.between(parts.end(), to));
    }
    return parts.variadic()
        ? parameter.asVariadic()
        : parts.optional() ? parameter.asOptional() : parameter;
  }

  private static Parameter typed(Parameter parameter, String text, @Nullable TypeExpr type) {
    Parameter spelled = text.isEmpty() ? parameter : parameter.withType(text);
    return type == null ? spelled : spelled.withTypeExpr(type);
  }

  /** Returns where the name starts, or what stands in its place; the end if nothing does. */
  private int name(FieldReader.Parts parts, int from) {
    int name = parts.name();
    if (name >= from && code.isWord(name)) {
      boolean sigil =
          name > from && code.touches(name) && "$@%".indexOf(code.symbol(name - 1)) >= 0;
      return sigil ? name - 1 : name;
    }
    if (notation.order == Order.TYPE_FIRST) {
      int pointer =
          code.find(from, parts.end(), at -> code.symbol(at) == '(' && code.symbol(at + 1) == '*');
      if (pointer < parts.end() && code.isWord(pointer + 2)) {
        return pointer + 2;
      }
      return code.isEllipsis(from) ? from : parts.end();
    }
    return notation.order == Order.AFTER_NAME ? parts.end() : from;
  }

  private int afterName(FieldReader.Parts parts, int name) {
    if (code.isWord(parts.name()) && parts.name() >= name) {
      return parts.name() + 1;
    }
    // A pattern stands for a name.
    return notation.order == Order.TYPE_FIRST && code.isWord(name) && name < parts.end()
        ? name + 1
        : code.find(name, parts.end(), code::isColon);
  }

  /** Returns the type as it is written, without the words that say how the value is passed. */
  private String typeText(FieldReader.Parts parts, int from, int name, int afterName) {
    int end = parts.end();
    return switch (notation.order) {
      case UNTYPED -> "";
      case AFTER_NAME -> code.text(name < end ? afterName : from, end);
      case AFTER_COLON -> {
        int colon = code.find(afterName, end, code::isColon);
        yield colon < end ? code.between(afterPassing(colon + 1, end) - 1, end) : "";
      }
      case TYPE_FIRST -> {
        String before = code.text(afterPassing(from, Math.min(name + 1, end)), name);
        boolean marksOnly = parts.type() == null && afterName == end && before.length() <= 3;
        yield marksOnly ? "" : before.concat(code.text(afterName, end));
      }
    };
  }

  private int afterPassing(int from, int to) {
    int at = from;
    while (true) {
      int next = code.isAny(at, notation.passing) ? at + 1 : at;
      if (notation.order == Order.TYPE_FIRST) {
        next = next > at ? next : code.opens(at, '[') ? code.skip(at) : code.annotationEnd(at);
        next = next > at && code.opens(next, '(') && code.touches(next) ? code.skip(next) : next;
      }
      if (next == at || next >= to) {
        return at;
      }
      at = next;
    }
  }
}
