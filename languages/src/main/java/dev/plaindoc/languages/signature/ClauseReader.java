package dev.plaindoc.languages.signature;

import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Signature.Role;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.languages.signature.Notation.Order;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads what follows the parameters of a prototype: result, parents, constraints and value. */
final class ClauseReader {
  private static final Set<String> PARENT_WORDS = Set.of("extends", "implements");
  private static final Set<String> CLAUSE_WORDS =
      Set.of("throws", "where", "permits", "requires", "default");

  private final PrototypeCode code;
  private final Notation notation;
  private final TypeReader types;
  private final Signature.Builder signature;
  private final boolean isType;
  private boolean hasResult;

  ClauseReader(
      PrototypeCode code,
      Notation notation,
      TypeReader types,
      Signature.Builder signature,
      boolean isType) {
    this.code = code;
    this.notation = notation;
    this.types = types;
    this.signature = signature;
    this.isType = isType;
  }

  boolean hasResult() {
    return hasResult;
  }

  /** Reads the clauses from a position on, and returns the end of the words before the first. */
  int read(int from) {
    int to = code.isArrow(code.count - 2) ? code.count - 2 : code.count;
    if (notation.order == Order.AFTER_NAME && from < to && !code.isAssignment(from)) {
      int end = code.find(from, to, at -> code.isAssignment(at) || code.is(at, Tokens.Kind.STRING));
      if (end - from == 1 && code.is(from, Tokens.Kind.KEYWORD) && isType) {
        signature.qualifier(code.word(from));
      } else if (end > from) {
        result(Role.RESULT, types.type(from, end));
      }
      value(end, to);
      return from;
    }
    int first = from;
    while (first < to && !startsClause(first, true)) {
      if (code.isWord(first)) {
        signature.qualifier(code.word(first));
      }
      first = code.skip(first);
    }
    for (int at = first; at < to; ) {
      int start = code.isArrow(at) ? at + 2 : at + 1;
      boolean listing = isType && !code.isAssignment(at);
      boolean open = code.is(at, "where");
      int end =
          code.find(
              start,
              to,
              next ->
                  code.isAssignment(next)
                      || code.isAny(next, CLAUSE_WORDS)
                      || (!open && listing && code.isAny(next, PARENT_WORDS))
                      || (code.is(start - 1, "throws") && code.isArrow(next))
                      || (code.opens(next, '{') && !notation.computed));
      if (code.isAssignment(at) && !(isType && !code.is(start, "class"))) {
        if (isType) {
          read(code.find(start, to, next -> code.isAny(next, PARENT_WORDS)));
        } else {
          value(at, to);
        }
        break;
      }
      clause(at, start, end, to);
      at = code.opens(end, '{') ? to : end;
    }
    return Math.min(first, to);
  }

  private void value(int sign, int to) {
    if (code.isAssignment(sign)) {
      signature.value(code.text(sign + 1, to));
    }
  }

  private boolean startsClause(int at, boolean first) {
    return code.isAssignment(at)
        || code.isAny(at, CLAUSE_WORDS)
        || (first && (code.isColon(at) || code.isArrow(at) || code.isAny(at, PARENT_WORDS)));
  }

  private void clause(int marker, int from, int to, int limit) {
    String word = code.word(marker);
    if (word.equals("default") || (word.equals("throws") && notation.order != Order.TYPE_FIRST)) {
      signature.qualifier(word);
    }
    if (from >= to || notation.order == Order.UNTYPED) {
      return;
    }
    switch (word) {
      case "default" -> signature.value(code.text(from, limit));
      case "throws" -> list(Role.THROWN, from, to);
      case "permits", "requires" -> mention(from, to);
      case "where" -> {
        for (int[] range : code.split(from, to, ",")) {
          boolean bounded = code.find(range[0], range[1], code::isColon) < range[1];
          signature.type(
              Role.CONSTRAINT,
              bounded
                  ? types.fields.typeParameter(range[0], range[1])
                  : code.node(
                      Kind.OPAQUE, "", range[0], range[1], types.names(range[0], range[1])));
        }
      }
      case "=" -> result(Role.DEFINITION, types.type(from, to));
      default -> {
        if (isType) {
          list(Role.PARENT, from, to);
        } else if (notation.order != Order.TYPE_FIRST || !hasResult || word.equals("-")) {
          result(Role.RESULT, types.type(from, to));
        }
      }
    }
  }

  /** Reads a list of types. A parent may have a modifier, and arguments for its constructor. */
  void list(Role role, int from, int to) {
    for (int[] range : code.split(from, to, notation.intersection == '+' ? ",+" : ",")) {
      int start = code.find(range[0], range[1] - 1, at -> !code.isAny(at, notation.modifiers));
      int end = code.find(start + 1, range[1], at -> code.is(at, "by"));
      int last = code.last(start, end);
      boolean called = last > start && code.opens(last, '(') && code.symbol(last - 1) != '#';
      if (code.find(start, end, code::isAssignment) < end || (called && notation.computed)) {
        mention(start, end);
      } else {
        TypeExpr type = types.type(start, called ? last : end);
        if (role == Role.PARENT
            && notation.rawTypes != null
            && notation.rawTypes.matcher(type.name()).matches()) {
          signature.type(Role.MENTION, type);
        } else if (role == Role.PARENT
            && type.kind() != Kind.OPAQUE
            && isImplemented(type, range[0] - 1, from - 1, called)) {
          signature.implemented(type);
        } else {
          signature.type(type.kind() == Kind.OPAQUE ? Role.MENTION : role, type);
        }
      }
    }
  }

  /** Returns whether a parent is an interface, given the positions before it and its list. */
  private boolean isImplemented(TypeExpr parent, int before, int marker, boolean called) {
    Pattern convention = notation.interfaceNames;
    if (convention != null) {
      return before != marker
          || code.find(
                  0,
                  marker,
                  at ->
                      code.is(at, "struct")
                          || code.is(at, "enum")
                          || code.is(at, "extension")
                          || code.is(at, "actor"))
              < marker
          || convention.matcher(parent.name()).matches();
    }
    return notation.classNames != null
        ? !called && !notation.classNames.matcher(parent.name()).matches()
        : code.is(marker, "implements") || notation.implementationBlocks;
  }

  void result(Role role, TypeExpr type) {
    signature.type(role, type);
    hasResult = true;
  }

  /** Records the names in a range whose structure is of no interest. */
  void mention(int from, int to) {
    if (notation.order != Order.UNTYPED) {
      types.names(from, to).forEach(name -> signature.type(Role.MENTION, name));
    }
  }
}
