package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Signature.Role;
import dev.plaindoc.api.model.TypeExpr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds where a prototype wraps. Its signature gives groups of parts, such as parameters or type
 * arguments. A line that is too long is broken at its longest group, and so are the lines that this
 * leaves.
 */
final class PrototypeFolds {
  /** No line of this length is broken, since it fits a phone. */
  static final int NARROWEST = 36;

  /** To break a shorter list of types gains too little. */
  private static final int SHORTEST_LIST = 20;

  private static final Role[] ROLES = Role.values();
  private static final int INDENT = 4;
  private static final int DEEPEST = 24;

  private record Fold(int start, int end, int columns, boolean isIndented, int depth)
      implements Outline.Fold {}

  /** Parts that get their lines together. They lie between consecutive cuts. */
  private record Group(List<Integer> cuts, boolean indented, int priority) {
    int start() {
      return cuts.get(0);
    }

    int end() {
      return cuts.get(cuts.size() - 1);
    }
  }

  private final String code;
  private final List<Group> groups = new ArrayList<>();
  private final List<Outline.Fold> folds = new ArrayList<>();

  private PrototypeFolds(String code) {
    this.code = code;
  }

  static List<Outline.Fold> of(String code, Signature signature) {
    PrototypeFolds found = new PrototypeFolds(code);
    found.addGroups(signature);
    found.groups.sort(Comparator.comparingInt(Group::start));
    found.fold(0, code.length(), 0, Integer.MAX_VALUE, 0);
    return found.folds;
  }

  private void addGroups(Signature signature) {
    int head = addAnnotations();
    List<Parameter> parameters = signature.parameters();
    List<Integer> cuts = new ArrayList<>();
    for (Parameter parameter : parameters) {
      cuts.add(parameter.start());
      parameter.typeExpr().ifPresent(type -> addInner(type, 0));
      int name = parameter.nameStart();
      if (name > parameter.start() + SHORTEST_LIST && code.startsWith(" ", name - 1)) {
        add(List.of(name, parameter.end()), true, name - parameter.start());
      }
    }
    if (!parameters.isEmpty()) {
      cuts.add(parameters.get(parameters.size() - 1).end());
      add(cuts, true, code.length());
    }
    for (Role role : ROLES) {
      List<TypeExpr> types = signature.types(role);
      if (types.isEmpty() || role == Role.MENTION) {
        continue;
      }
      types.forEach(type -> addInner(type, 0));
      if (role == Role.TYPE_PARAMETER) {
        addTypeParameters(types);
      } else if (role == Role.PARENT || role == Role.THROWN || role == Role.CONSTRAINT) {
        addClauses(types);
      }
    }
    signature.result().filter(this::isWritten).ifPresent(result -> addResult(result, head));
    if (!signature.value().isEmpty() && code.endsWith("= " + signature.value())) {
      add(List.of(code.length() - signature.value().length(), code.length()), true, code.length());
    }
  }

  /** Adds the annotations at the start, which always go first, and returns where they end. */
  private int addAnnotations() {
    List<Integer> cuts = new ArrayList<>(List.of(0));
    int at = 0;
    while (!code.startsWith("@interface ", at)
        && (code.startsWith("@", at) || code.startsWith("#[", at) || code.startsWith("[", at))) {
      int depth = 0;
      for (; at < code.length() && (depth > 0 || code.charAt(at) != ' '); at++) {
        char c = code.charAt(at);
        depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      }
      if (++at >= code.length() || code.startsWith("(", at) || code.startsWith("=", at)) {
        break;
      }
      cuts.add(at);
    }
    add(cuts, false, 2 * code.length());
    return cuts.get(cuts.size() - 1);
  }

  /** A result that stands before the name is set off from the name, and then from the modifiers. */
  private void addResult(TypeExpr result, int head) {
    int end = result.end();
    boolean leads = code.lastIndexOf(')', result.start()) < head && before(result.start()) != ':';
    if (leads
        && code.startsWith(" ", end)
        && end + 1 < code.length()
        && Character.isJavaIdentifierStart(code.charAt(end + 1))) {
      add(List.of(head, end + 1), false, 1);
      if (result.start() > head) {
        add(List.of(result.start(), end + 1), false, 1);
      }
    }
  }

  /** Those that stand apart from the name, as a Java method's do, first get a line together. */
  private void addTypeParameters(List<TypeExpr> types) {
    addList(types);
    int start = types.isEmpty() ? 0 : types.get(0).start() - 1;
    int end = types.isEmpty() ? 0 : types.get(types.size() - 1).end() + 1;
    if (code.startsWith(" <", start - 1) && code.startsWith("> ", end - 1)) {
      add(List.of(start, end + 1), false, 0);
    }
  }

  /** Each clause starts at the word or colon before its first type. */
  private void addClauses(List<TypeExpr> types) {
    int first = 0;
    for (int next = 1; next <= types.size(); next++) {
      if (next == types.size() || !isListed(types.get(next - 1), types.get(next))) {
        List<TypeExpr> clause = types.subList(first, next);
        int start = clause.get(0).start();
        if (isWritten(clause.get(0)) && before(start) != '(') {
          add(
              List.of(keywordBefore(start), clause.get(clause.size() - 1).end()),
              true,
              code.length());
        }
        if (clause.size() > 1) {
          addList(clause);
        }
        first = next;
      }
    }
  }

  private boolean isListed(TypeExpr one, TypeExpr next) {
    return one.end() < next.start() && isWritten(next) && ",+&".indexOf(after(one.end())) >= 0;
  }

  private int keywordBefore(int offset) {
    int start = code.lastIndexOf(' ', offset - 2) + 1;
    return code.startsWith(" : ", start - 3)
        ? start - 2
        : before(offset) == ':' && code.charAt(start) != ':' ? offset : start;
  }

  private void addInner(TypeExpr type, int depth) {
    if (type.parts().isEmpty()
        || type.text().length() < SHORTEST_LIST
        || depth == DEEPEST
        || !isWritten(type)) {
      return;
    }
    List<TypeExpr> parts = type.parts();
    switch (type.kind()) {
      case NAME, TUPLE, OBJECT -> addList(parts);
      case FUNCTION ->
          addList(parts.stream().filter(part -> part.kind() == TypeExpr.Kind.FIELD).toList());
      case UNION, INTERSECTION -> addOperands(type, 0);
      case OPERATION -> addOperands(type, type.name().equals(TypeExpr.CONDITIONAL) ? 2 : -1);
      default -> {}
    }
    parts.forEach(part -> addInner(part, depth + 1));
  }

  /** Each operand from a position on starts a line with its operator. */
  private void addOperands(TypeExpr type, int first) {
    List<Integer> cuts = new ArrayList<>();
    for (int i = first; i >= 0 && i < type.parts().size(); i++) {
      int gap = i == 0 ? type.start() : type.parts().get(i - 1).end();
      cuts.add(code.startsWith(" ", gap) ? gap + 1 : gap);
    }
    cuts.add(type.end());
    add(cuts, true, 0);
  }

  private void addList(List<TypeExpr> items) {
    List<Integer> cuts = new ArrayList<>();
    int reached = 0;
    for (TypeExpr item : items) {
      if (!isWritten(item)) {
        return;
      }
      // An item may have words before its type, as "public Base" has.
      boolean afterComma = reached > 0 && code.startsWith(", ", reached);
      cuts.add(afterComma ? reached + 2 : item.start());
      reached = item.end();
    }
    cuts.add(reached);
    if (reached - cuts.get(0) >= SHORTEST_LIST) {
      add(cuts, true, 0);
    }
  }

  private void add(List<Integer> cuts, boolean indented, int advantage) {
    for (int i = 1; i < cuts.size(); i++) {
      if (cuts.get(i - 1) >= cuts.get(i) || cuts.get(i) > code.length()) {
        return;
      }
    }
    if (cuts.size() > 1) {
      groups.add(new Group(cuts, indented, cuts.get(cuts.size() - 1) - cuts.get(0) + advantage));
    }
  }

  private boolean isWritten(TypeExpr type) {
    return code.startsWith(type.text(), type.start());
  }

  private char before(int offset) {
    int at = code.startsWith(" ", offset - 1) ? offset - 2 : offset - 1;
    return at < 0 ? ' ' : code.charAt(at);
  }

  private char after(int offset) {
    int at = code.startsWith(" ", offset) ? offset + 1 : offset;
    return at < code.length() ? code.charAt(at) : ' ';
  }

  /**
   * Breaks one line.
   *
   * @param outer the columns below which the line exists at all
   */
  private void fold(int start, int end, int indent, int outer, int depth) {
    int columns =
        Math.min(outer, INDENT * indent + end - start - (code.startsWith(" ", end - 1) ? 1 : 0));
    if (columns <= NARROWEST || depth == DEEPEST) {
      return;
    }
    Group best = null;
    for (int i = firstFrom(start); i < groups.size() && groups.get(i).start() < end; i++) {
      Group group = groups.get(i);
      boolean whole = group.cuts.size() == 2 && group.start() == start && group.end() >= end - 1;
      if (group.end() <= end && !whole && (best == null || group.priority > best.priority)) {
        best = group;
      }
    }
    if (best == null) {
      return;
    }
    boolean indented = best.indented && best.start() > start;
    fold(start, best.start(), indent, columns, depth + 1);
    int reached = best.start();
    for (int i = 1; i < best.cuts.size(); i++) {
      int cut = best.cuts.get(i);
      // A comma never starts a line.
      cut =
          i + 1 == best.cuts.size() && end - cut <= 2 && ",;".indexOf(after(cut)) >= 0 ? end : cut;
      int inner = indent + (indented ? 1 : 0);
      folds.add(new Fold(reached, cut, columns, indented, inner));
      fold(reached, cut, inner, columns, depth + 1);
      reached = cut;
    }
    fold(reached, end, indent, columns, depth + 1);
  }

  private int firstFrom(int offset) {
    int low = 0;
    int high = groups.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (groups.get(middle).start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
