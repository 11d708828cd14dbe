package dev.plaindoc.languages.signature;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.languages.signature.Notation.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a range of tokens as a type, by splitting it at its loosest operator. A range that fits no
 * form is opaque. Besides a language's own forms, {@code %call(a, b)} spells any operation.
 */
final class TypeReader {
  private static final int DEEPEST = 48;
  private static final Set<String> LITERALS = Set.of("true", "false");

  final FieldReader fields;
  private final PrototypeCode code;
  private final Notation notation;
  private int depth;

  TypeReader(PrototypeCode code, Notation notation) {
    this.code = code;
    this.notation = notation;
    fields = new FieldReader(code, notation, this);
  }

  TypeExpr type(int first, int after) {
    int from = first;
    int to = after;
    // The annotation of an array stands after the type of its elements.
    while (to - from > 2 && code.symbol(to - 2) == '@' && code.isWord(to - 1)) {
      to -= 2;
    }
    while (true) {
      int next = code.isAny(from, notation.ignored) ? from + 1 : code.annotationEnd(from);
      if (next == from || next >= to) {
        break;
      }
      from = next;
    }
    TypeExpr type = null;
    if (from < to && depth < DEEPEST) {
      depth++;
      type = to - from == 1 ? single(from) : compound(from, to);
      depth--;
    }
    return type != null ? type : code.node(Kind.OPAQUE, "", from, to, names(from, to));
  }

  /** Returns the names in a range whose structure is unknown. */
  List<TypeExpr> names(int from, int to) {
    List<TypeExpr> names = new ArrayList<>(2);
    for (int at = from; at < to; at++) {
      if (code.is(at, Tokens.Kind.WORD) && !code.isAny(at, notation.primitives)) {
        int end = Math.min(to, code.nameEnd(at));
        if (!code.isColon(end) && !(code.symbol(end) == '=' && code.touches(end))) {
          names.add(code.node(Kind.NAME, code.text(at, end), at, end, List.of()));
        }
        at = end - 1;
      }
    }
    return names;
  }

  private @Nullable TypeExpr single(int at) {
    String word = code.word(at);
    Kind kind = Kind.NAME;
    if (notation.selfWords.contains(word)) {
      return TypeExpr.of(Kind.OPERATION, TypeExpr.SELF, word, code.start(at), List.of());
    } else if (notation.computed && word.equals("never")) {
      return TypeExpr.of(Kind.UNION, "", word, code.start(at), List.of());
    } else if (notation.primitives.contains(word) || word.equals("?") || word.equals("*")) {
      kind = Kind.PRIMITIVE;
    } else if (code.is(at, Tokens.Kind.STRING) && word.length() > 1 && !word.contains("${")) {
      String quoted = "\"" + word.substring(1, word.length() - 1) + "\"";
      return TypeExpr.of(Kind.LITERAL, quoted, word, code.start(at), List.of());
    } else if (code.is(at, Tokens.Kind.NUMBER) || LITERALS.contains(word)) {
      kind = Kind.LITERAL;
    } else if (!code.isWord(at)) {
      return null;
    }
    return TypeExpr.of(kind, word, word, code.start(at), List.of());
  }

  private @Nullable TypeExpr compound(int from, int to) {
    if (code.symbol(from) == '?'
        && from + 2 < to
        && (code.is(from + 1, "extends") || code.is(from + 1, "super"))) {
      return wrapper("? " + code.word(from + 1), from, to, from + 2, to);
    }
    TypeExpr type = function(from, to);
    type = type != null || !notation.computed ? type : conditional(from, to);
    type = type != null ? type : joined(Kind.UNION, '|', from, to);
    type = type != null ? type : joined(Kind.INTERSECTION, notation.intersection, from, to);
    type = type != null ? type : prefixed(from, to);
    type = type != null ? type : suffixed(from, to);
    return type != null ? type : code.skip(from) == to ? bracketed(from, to) : named(from, to);
  }

  private TypeExpr wrapper(String name, int from, int to, int innerFrom, int innerTo) {
    return code.node(Kind.WRAPPER, name, from, to, List.of(type(innerFrom, innerTo)));
  }

  private @Nullable TypeExpr function(int from, int to) {
    if (notation.order == Order.TYPE_FIRST) {
      return null;
    }
    int head = code.find(from, to, at -> !code.isAny(at, notation.functionWords));
    int open = code.opens(head, '<') ? code.skip(head) : head;
    int receiver = code.find(head, to, at -> code.symbol(at) == '.' && code.opens(at + 1, '('));
    open = code.opens(open, '(') || receiver == to ? open : receiver + 1;
    if (open >= to || !code.opens(open, '(')) {
      return null;
    }
    int arrow = code.find(code.skip(open), to, at -> !code.isWord(at));
    boolean pointed = arrow < to && code.isArrow(arrow);
    if (!pointed && head == from) {
      return null;
    }
    List<TypeExpr> parts = new ArrayList<>();
    if (open == receiver + 1 && receiver > head) {
      parts.add(code.node(Kind.FIELD, "this", head, receiver, List.of(type(head, receiver))));
    }
    int result = pointed ? arrow + 2 : code.skip(open);
    return function(from, to, open == code.skip(head) ? head : open, result, parts);
  }

  /** Reads the type parameters and parameters at a position, and the result at another. */
  TypeExpr function(int from, int to, int head, int result, List<TypeExpr> parts) {
    boolean generic = code.opens(head, '<');
    parts.addAll(generic ? fields.typeParameters(head) : List.of());
    parts.addAll(fields.parameters(generic ? code.skip(head) : head, true));
    if (result < to) {
      parts.add(type(result, to));
    }
    return code.node(Kind.FUNCTION, code.is(from, "new") ? "new" : "", from, to, parts);
  }

  private @Nullable TypeExpr conditional(int from, int to) {
    int predicate = code.is(from, "asserts") ? from + 1 : from;
    if (code.isWord(predicate) && code.is(predicate + 1, "is") && predicate + 2 < to) {
      return wrapper(predicate > from ? "asserts" : "is", from, to, predicate + 2, to);
    }
    int test = code.find(from, to, at -> code.is(at, "extends"));
    int question = code.find(test, to, at -> code.symbol(at) == '?');
    int colon = question + 1;
    for (int open = 1; colon < to; colon = code.skip(colon)) {
      open += code.symbol(colon) == '?' ? 1 : code.symbol(colon) == ':' ? -1 : 0;
      if (open == 0) {
        List<TypeExpr> parts =
            List.of(
                type(from, test),
                type(test + 1, question),
                type(question + 1, colon),
                type(Math.min(colon + 1, to - 1), to));
        return code.node(Kind.OPERATION, TypeExpr.CONDITIONAL, from, to, parts);
      }
    }
    return null;
  }

  private @Nullable TypeExpr joined(Kind kind, char sign, int from, int to) {
    int first = code.find(from, to, at -> code.symbol(at) == sign);
    if (first >= to - 1 || (first == from && notation.prefixes.indexOf(sign) >= 0)) {
      return null;
    }
    List<TypeExpr> parts = each(code.split(from, to, String.valueOf(sign)));
    return parts.size() == 1 ? parts.get(0) : code.node(kind, "", from, to, parts);
  }

  List<TypeExpr> each(List<int[]> ranges) {
    List<TypeExpr> types = new ArrayList<>(ranges.size());
    for (int[] range : ranges) {
      types.add(type(range[0], range[1]));
    }
    return types;
  }

  private List<TypeExpr> inside(int bracket, String separators) {
    return each(code.split(bracket + 1, code.skip(bracket) - 1, separators));
  }

  private @Nullable TypeExpr prefixed(int from, int to) {
    char sign = code.symbol(from);
    String word = code.word(from);
    if (code.isEllipsis(from)) {
      return from + 3 < to
          ? wrapper("...", from, to, from + 3, to)
          : code.node(Kind.PRIMITIVE, "...", from, to, List.of());
    }
    if (sign != 0 && notation.prefixes.indexOf(sign) >= 0) {
      return wrapper(word, from, to, from + 1, to);
    }
    if (notation.computed && word.equals("infer")) {
      return code.node(Kind.TYPE_PARAMETER, code.word(from + 1), from, to, List.of());
    }
    if (notation.computed && (word.equals(TypeExpr.KEYS) || word.equals(TypeExpr.TYPE_OF))) {
      boolean indexed = word.equals(TypeExpr.TYPE_OF) && code.symbol(to - 1) == ']';
      return indexed
          ? null
          : code.node(Kind.OPERATION, word, from, to, List.of(type(from + 1, to)));
    }
    int bracket = word.equals("map") ? from + 1 : from;
    if (notation.order == Order.AFTER_NAME && code.opens(bracket, '[') && code.skip(bracket) < to) {
      List<TypeExpr> parts = bracket > from ? inside(bracket, ",") : new ArrayList<>();
      parts.add(type(code.skip(bracket), to));
      String name = bracket > from ? word : code.text(from, code.skip(from));
      return code.node(Kind.WRAPPER, name, from, to, parts);
    }
    // Where the type comes first, a word binds more tightly than a sign: const char *.
    boolean looser = notation.order == Order.TYPE_FIRST && isSuffix(to - 1);
    return notation.wrappers.contains(word)
            && !looser
            && code.symbol(from + 1) != '.'
            && !(code.opens(from + 1, '<') && code.touches(from + 1))
        ? wrapper(word, from, to, from + 1, to)
        : null;
  }

  private boolean isSuffix(int at) {
    return code.symbol(at) != 0 && notation.suffixes.indexOf(code.symbol(at)) >= 0;
  }

  private @Nullable TypeExpr suffixed(int from, int to) {
    if (to - from > 3 && code.isEllipsis(to - 3)) {
      return wrapper("...", from, to, from, to - 3);
    }
    if (isSuffix(to - 1) || code.isAny(to - 1, notation.wrappers)) {
      return wrapper(
          code.word(to - 1),
          from,
          to,
          from,
          code.symbol(to - 2) == '.' && to - 2 > from ? to - 2 : to - 1);
    }
    int last = code.last(from, to);
    if (last == from || code.skip(last) != to) {
      return null;
    }
    if (code.opens(last, '[') && notation.arguments != '[') {
      return notation.computed && to - last > 2
          ? code.node(
              Kind.OPERATION,
              TypeExpr.INDEX,
              from,
              to,
              List.of(type(from, last), type(last + 1, to - 1)))
          : wrapper(code.text(last, to).replace(" ", ""), from, to, from, last);
    }
    if (code.opens(last, '(')
        && notation.order == Order.TYPE_FIRST
        && code.symbol(last - 1) != '#') {
      int open = code.find(from, to, at -> code.symbol(at) == '(');
      List<TypeExpr> parts = new ArrayList<>(open > from ? List.of(type(from, open)) : List.of());
      parts.addAll(fields.parameters(last, true));
      return code.node(Kind.FUNCTION, "", from, to, parts);
    }
    return null;
  }

  private @Nullable TypeExpr bracketed(int from, int to) {
    char bracket = code.symbol(from);
    if (bracket == '{') {
      return fields.object(from, to);
    }
    if (bracket == '[' && notation.bracketedArrays) {
      return code.node(Kind.WRAPPER, "[]", from, to, inside(from, ":;"));
    }
    if (bracket == '<') {
      return null;
    }
    List<TypeExpr> parts = fields.parameters(from, false);
    parts.removeIf(field -> field.parts().isEmpty());
    parts.replaceAll(field -> field.name().startsWith("...") ? field : field.parts().get(0));
    boolean grouping = bracket == '(' && parts.size() == 1 && code.symbol(to - 2) != ',';
    return code.node(grouping ? Kind.WRAPPER : Kind.TUPLE, grouping ? "()" : "", from, to, parts);
  }

  private @Nullable TypeExpr named(int from, int to) {
    if (code.symbol(from) == '%' && code.opens(from + 2, '(') && code.skip(from + 2) == to) {
      return code.node(Kind.OPERATION, code.word(from + 1), from, to, inside(from + 2, ","));
    }
    if (to - from == 3 && code.is(from, Tokens.Kind.KEYWORD) && code.opens(from + 1, '{')) {
      return code.node(Kind.PRIMITIVE, code.word(from) + "{}", from, to, List.of());
    }
    if (code.symbol(from) == '-' && code.is(from + 1, Tokens.Kind.NUMBER)) {
      return code.node(Kind.LITERAL, code.text(from, to), from, to, List.of());
    }
    if (code.find(from, to, at -> !code.isAny(at, notation.primitives)) == to) {
      return code.node(Kind.PRIMITIVE, code.text(from, to), from, to, List.of());
    }
    StringBuilder name = new StringBuilder();
    List<TypeExpr> arguments = new ArrayList<>(2);
    int at = from;
    while (at < to) {
      int word = at == from && code.isWord(at) ? at : code.afterSeparator(at);
      if (code.symbol(at) == '.' && code.symbol(at + 1) == '@') {
        name.append('.');
        at = code.annotationEnd(at + 1);
        word = code.isWord(at) ? at : -1;
      }
      if (word < 0 || word >= to) {
        break;
      }
      name.append(code.text(at, word + 1));
      at = word + 1;
      int open = notation.arguments == '#' && code.symbol(at) == '#' ? at + 1 : at;
      if (open < to && code.opens(open, open > at ? '(' : notation.arguments)) {
        for (int[] range : code.split(open + 1, code.skip(open) - 1, ",")) {
          boolean labelled = code.isAssignment(range[0] + 1) && range[0] + 2 < range[1];
          arguments.add(type(labelled ? range[0] + 2 : range[0], range[1]));
        }
        at = code.skip(open);
      }
    }
    // A trait of functions takes its arguments as one does: Fn(A) -> B.
    if (at > from
        && at < to
        && code.opens(at, '(')
        && notation.bracketedArrays
        && (code.skip(at) == to || code.isArrow(code.skip(at)))) {
      arguments.add(function(at, to, at, code.skip(at) + 2, new ArrayList<>()));
      at = to;
    }
    return at == to ? code.node(Kind.NAME, name.toString(), from, to, arguments) : null;
  }
}
