package dev.plaindoc.languages.signature;

import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Signature.Role;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.languages.signature.Notation.Order;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads one prototype: what stands before the name, the type parameters and parameters after it,
 * and then clauses, each of which starts with a sign or a keyword.
 */
final class SignatureReader {
  private static final Set<String> PARENT_WORDS = Set.of("extends", "implements");
  private static final Set<String> CLAUSE_WORDS =
      Set.of("throws", "where", "permits", "requires", "default");

  private static final Pattern MACRO = Pattern.compile("[A-Z_][A-Z\\d_]{3,}");

  private final TopicType type;
  private final String ownName;
  private final PrototypeCode code;
  private final Notation notation;
  private final TypeReader types;
  private final Signature.Builder signature = Signature.builder();
  private final ParameterLists parameters;
  private final boolean isType;
  private final boolean callable;
  private boolean hasResult;

  SignatureReader(TopicType type, String ownName, PrototypeCode code, Notation notation) {
    this.type = type;
    this.ownName = ownName;
    this.code = code;
    this.notation = notation;
    types = new TypeReader(code, notation);
    parameters = new ParameterLists(code, notation, types.fields, signature);
    isType = type.role() == TopicType.Role.CONTAINER;
    callable = type.role() == TopicType.Role.CALLABLE;
  }

  Signature read() {
    int head = annotations(0);
    if (notation.implementationBlocks
        && isType
        && (code.is(head, "impl") || code.is(head + 1, "impl"))) {
      implementation(code.is(head, "impl") ? head + 1 : head + 2);
      return signature.build();
    }
    if (notation.bareParameters) {
      bare();
    }
    int name = name(head);
    if (name == code.count) {
      unnamed(head);
      return signature.build();
    }
    int afterName = name + 1;
    if (code.is(name, "operator") || (callable && !code.isWord(name) && !opensCall(name))) {
      afterName = code.opens(name + 1, '(') && code.opens(name + 3, '(') ? name + 3 : afterName;
      afterName = code.find(afterName, code.count, this::opensCall);
    } else if (opensCall(name) || code.opens(name, '[')) {
      afterName = callable && opensCall(name) ? name : code.skip(name);
    }
    arity(code.is(name, "operator") ? name : afterName - 1);
    before(head, name, afterName);
    int end = afterParameters(afterName);
    laterParameters(afterName);
    int clauses = clauses(end);
    boolean holdsValue = !isType && type.role() != TopicType.Role.OTHER;
    if (!hasResult
        && holdsValue
        && notation.order == Order.AFTER_COLON
        && (!callable || code.symbol(end - 1) == ')')) {
      signature.resultOffset(code.end(clauses - 1));
    }
    return signature.build();
  }

  private boolean isIndexer(int at) {
    return notation.order == Order.TYPE_FIRST && code.is(at, "this") && code.opens(at + 1, '[');
  }

  private boolean opensCall(int at) {
    return code.opens(at, '(') || (code.opens(at, '<') && code.opens(code.skip(at), '('));
  }

  private void arity(int name) {
    if (code.opens(name + 1, '<') && code.touches(name + 1)) {
      int count = 1;
      for (int at = name + 2; at < code.skip(name + 1) - 1; at = code.skip(at)) {
        count += code.symbol(at) == ',' ? 1 : 0;
      }
      signature.arity(count);
    }
  }

  /**
   * Reads what follows {@code impl}. The block is a part of its type, or else is named by it all.
   */
  private void implementation(int from) {
    int start = code.opens(from, '<') ? typeParameters(from) : from;
    int where = code.find(start, code.count, at -> code.is(at, "where"));
    int divider = code.find(start, where, at -> code.is(at, "for"));
    int subject = divider < where ? divider + 1 : start;
    int name = code.find(subject, where, at -> code.is(at, ownName));
    arity(name);
    if (divider < where && name < where && code.symbol(start) != '!') {
      signature.implemented(types.type(start, divider));
    } else {
      mention(start, subject);
    }
    signature.type(Role.RECEIVER, types.type(subject, where));
    clauses(where);
  }

  /** Reads the parent of a class, or the parameters of a method, which need no brackets. */
  private void bare() {
    int end = 2;
    while (code.touches(end) && !code.opens(end, '(')) {
      end++;
    }
    if (code.is(0, "def") && code.symbol(end) == '(') {
      parameters.readAt(end);
    } else {
      parameters.read(end, code.is(0, "def") && !code.isAssignment(end) ? code.count : end);
    }
    int sign = code.find(0, code.count, at -> code.symbol(at) == '<');
    if (isType && code.is(0, "class") && sign + 1 < code.count) {
      TypeExpr parent = types.type(sign + 1, code.count);
      if (parent.kind() == Kind.NAME) {
        signature.type(Role.PARENT, parent);
      }
    }
  }

  /** What is no value may have its parameters further on, as a type of functions has. */
  private void laterParameters(int from) {
    boolean mayHave =
        switch (type.role()) {
          case VARIABLE, CONSTANT, PROPERTY -> false;
          default -> type.scope() == TopicType.Scope.NORMAL;
        };
    if (mayHave && !parameters.isFound()) {
      int open =
          code.find(from, code.count, at -> code.symbol(at) == '(' && code.symbol(at - 2) != '@');
      if (open < code.count) {
        boolean pointer = notation.order == Order.TYPE_FIRST && code.opens(code.skip(open), '(');
        parameters.readAt(pointer ? code.skip(open) : open);
      }
    }
  }

  /** Takes the annotations and attributes at a position, and returns their end. */
  private int annotations(int from) {
    int at = from;
    while (true) {
      boolean bracketed = notation.order == Order.TYPE_FIRST && code.opens(at, '[');
      int end = bracketed ? code.skip(at) : code.annotationEnd(at);
      if (end == at) {
        return at;
      }
      int word = code.find(at + 1, end, each -> code.symbol(each) != '[' || code.isWord(each + 1));
      word += code.symbol(word) == '[' ? 1 : 0;
      if (word < end && code.isWord(word)) {
        int nameEnd = code.nameEnd(word);
        signature.qualifier(code.word(nameEnd - 1));
        types.names(word, nameEnd).forEach(name -> signature.type(Role.MENTION, name));
      }
      at = end;
    }
  }

  /** Returns where the declared name stands outside brackets, or the end if it does not. */
  private int name(int from) {
    String name = ownName;
    int found = code.count;
    for (int at = from; at < code.count; at = Math.max(code.skip(at), code.annotationEnd(at))) {
      if (isIndexer(at)) {
        return at;
      } else if (code.is(at, name) || (code.is(at, "operator") && name.startsWith("operator"))) {
        // A property may be named as its type is, and a function's type may have its name too.
        if (isType || notation.order != Order.TYPE_FIRST || (callable && opensCall(at + 1))) {
          if (code.afterSeparator(at + 1) < 0) {
            return at;
          }
        }
        found = at;
      } else if (code.isAssignment(at) && found < code.count) {
        break;
      }
    }
    if (found < code.count) {
      return found;
    }
    if (!callable) {
      int key = code.find(from, code.count, at -> code.isColon(at) || code.opens(at, '['));
      boolean keyed = key < code.count && notation.computed && !isType;
      return !keyed ? found : code.isColon(key) ? code.last(from, key) : key;
    }
    int open = code.find(from, code.count, this::opensCall);
    boolean pointer = open < code.count && "*^&".indexOf(code.symbol(open + 1)) >= 0;
    return pointer || open == code.count
        ? found
        : name.equals("()") || open == from ? open : code.last(from, open);
  }

  /** Reads a prototype whose name is in brackets, as that of a pointer to a function is. */
  private void unnamed(int from) {
    int head = qualifiers(from, code.count);
    for (int at = head; at < code.count && !parameters.isFound(); at++) {
      int open = code.symbol(at + 1) == ')' ? at + 2 : at + 1;
      if (code.is(at, ownName) && code.opens(open, '(')) {
        parameters.readAt(open);
      }
    }
    laterParameters(head);
    if (notation.order == Order.TYPE_FIRST
        && code.symbol(code.count - 1) == ')'
        && head < code.count) {
      signature.type(isType ? Role.DEFINITION : Role.RESULT, types.type(head, code.count));
    } else {
      mention(head, code.count);
    }
  }

  private void mention(int from, int to) {
    if (notation.order != Order.UNTYPED) {
      types.names(from, to).forEach(name -> signature.type(Role.MENTION, name));
    }
  }

  /** Takes the modifiers, annotations and type parameters before a type, and returns their end. */
  private int qualifiers(int from, int to) {
    int at = from;
    while (at < to) {
      int next = annotations(at);
      int generics = code.is(at, "template") ? at + 1 : at;
      if (code.opens(generics, '<')) {
        next = typeParameters(generics);
      } else if (code.is(at, Tokens.Kind.STRING) || code.symbol(at) == '~') {
        next = at + 1;
      } else if (isMacro(at, to)) {
        next = at + 1;
        mention(at, next);
      } else if (code.isAny(at, notation.modifiers)) {
        next = code.symbol(at + 1) == '-' && code.isWord(at + 2) ? at + 3 : at + 1;
        signature.qualifier(code.text(at, next));
      }
      if (next == at) {
        break;
      }
      at = next;
    }
    return Math.min(at, to);
  }

  private boolean isMacro(int at, int name) {
    int next = code.isAny(at + 1, notation.wrappers) ? at + 2 : at + 1;
    return notation.macros
        && next < name
        && code.isWord(next)
        && code.nameEnd(next) <= name
        && MACRO.matcher(code.word(at)).matches()
        && !MACRO.matcher(code.word(next)).matches();
  }

  private int typeParameters(int bracket) {
    types.fields.typeParameters(bracket).forEach(each -> signature.type(Role.TYPE_PARAMETER, each));
    return code.skip(bracket);
  }

  private void before(int from, int name, int afterName) {
    int head = qualifiers(from, name);
    boolean qualified =
        code.afterSeparator(name - 1) == name || code.afterSeparator(name - 2) == name;
    if (notation.order == Order.TYPE_FIRST && (!isType || code.is(from, "typedef"))) {
      int end = qualified ? ownerStart(head, name) : name;
      mention(end, name);
      TypeExpr type =
          types.fields.declaredType(head, end, afterName, isIndexer(name) ? afterName : code.count);
      if (type != null) {
        result(isType ? Role.DEFINITION : Role.RESULT, type);
      }
      return;
    }
    for (int at = head; at < name; at = qualifiers(code.skip(at), name)) {
      if (qualified && notation.receivers && !isType) {
        signature.type(Role.RECEIVER, types.type(at, name - 1));
        break;
      } else if (code.opens(at, '(') && notation.order == Order.AFTER_NAME) {
        receiver(at);
      } else if (code.isWord(at) && (!qualified || at < ownerStart(at, name))) {
        signature.qualifier(code.word(at));
      }
    }
  }

  /** Returns where the qualifier starts that is joined to the front of a name. */
  private int ownerStart(int from, int name) {
    int start = from;
    for (int at = from; at < name; at = code.skip(at)) {
      start = code.isWord(at) && ".:".indexOf(code.symbol(at - 1)) < 0 ? at : start;
    }
    return start;
  }

  /** The arguments of a receiver such as {@code (s *Stack[T])} declare variables. */
  private void receiver(int bracket) {
    for (TypeExpr field : types.fields.parameters(bracket, true)) {
      field.parts().forEach(type -> signature.type(Role.RECEIVER, type));
    }
    int arguments = code.find(bracket + 1, code.skip(bracket) - 1, at -> code.opens(at, '['));
    if (code.opens(arguments, '[')) {
      typeParameters(arguments);
    }
  }

  private void result(Role role, TypeExpr type) {
    signature.type(role, type);
    hasResult = true;
  }

  /** Takes the type parameters after the name, and returns the end of the parameters. */
  private int afterParameters(int afterName) {
    int at = afterName;
    if ((code.symbol(at) == '?' || code.symbol(at) == '!') && code.touches(at)) {
      signature.qualifier(code.word(at++));
    }
    if (callable && code.isColon(at) && notation.computed) {
      if (opensCall(at + 1)) {
        laterParameters(at + 1);
      }
      at = statedType(at + 1);
    }
    if (callable && code.isAssignment(at) && notation.computed) {
      // The value is a function: f = async function g<T>(...).
      at = code.find(at + 1, code.count, this::opensCall);
    }
    if (notation.arguments == '#' && code.is(at, "import")) {
      at = code.find(at, code.count, each -> code.symbol(each) == '#' || code.symbol(each) == '(');
    }
    int open = notation.arguments == '#' && code.symbol(at) == '#' ? at + 1 : at;
    if (code.opens(open, open > at ? '(' : notation.arguments)
        && (code.touches(at) || notation.arguments != '[')) {
      if (open > at) {
        // They come before the ports.
        parameters.readAt(open);
      }
      // A template declares its variables before its name, and is specialized after it.
      if (notation.macros) {
        mention(open, code.skip(open));
      }
      at = notation.macros ? code.skip(open) : typeParameters(open);
    }
    int call = at;
    if (isType && notation.order == Order.AFTER_COLON && !notation.computed) {
      call = code.find(at, code.count, each -> code.is(each, "constructor") || code.isColon(each));
      call = code.is(call, "constructor") ? call + 1 : at;
    }
    boolean tuple = notation.order == Order.AFTER_NAME && !callable;
    if (tuple || !(code.opens(call, '(') || isIndexer(afterName - 1))) {
      return at;
    }
    if (isType && notation.arguments == '[') {
      list(Role.PARENT, call + 1, code.skip(call) - 1);
      parameters.read(call, call);
      return code.skip(call);
    }
    if (!parameters.isFound() || notation.arguments == '#') {
      parameters.readAt(call);
    }
    if (!callable && notation.bracketedArrays) {
      result(Role.RESULT, types.type(call, code.skip(call)));
    }
    return code.skip(call);
  }

  /** Takes the type that is stated for a function as a whole, and returns where to go on. */
  private int statedType(int from) {
    int end = code.find(from, code.count, code::isAssignment);
    TypeExpr type = types.type(from, end);
    if (end < code.count || type.kind() != Kind.FUNCTION) {
      signature.type(Role.DEFINITION, type);
      return end;
    }
    for (TypeExpr part : type.parts()) {
      if (part.kind() != Kind.FIELD) {
        result(part.kind() == Kind.TYPE_PARAMETER ? Role.TYPE_PARAMETER : Role.RESULT, part);
      }
    }
    return end;
  }

  /** Reads the clauses from a position on, and returns the end of the words before the first. */
  private int clauses(int from) {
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
          clauses(code.find(start, to, next -> code.isAny(next, PARENT_WORDS)));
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
  private void list(Role role, int from, int to) {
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
            && type.kind() != Kind.OPAQUE
            && isImplemented(type, range[0] - 1, from - 1, called)) {
          signature.implemented(type);
        } else {
          signature.type(type.kind() == Kind.OPAQUE ? Role.MENTION : role, type);
        }
      }
    }
  }

  /** Takes the positions before a parent and before its whole list. */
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
}
