package dev.plaindoc.languages.signature;

import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Signature.Role;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.TypeExpr.Kind;
import dev.plaindoc.languages.signature.Notation.Order;
import java.util.regex.Pattern;

/** Reads one prototype up to its parameters. A {@link ClauseReader} reads the rest. */
final class SignatureReader {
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
  private final ClauseReader clauses;

  SignatureReader(TopicType type, String ownName, PrototypeCode code, Notation notation) {
    this.type = type;
    this.ownName = ownName;
    this.code = code;
    this.notation = notation;
    types = new TypeReader(code, notation);
    parameters = new ParameterLists(code, notation, types.fields, signature);
    isType = type.role() == TopicType.Role.CONTAINER;
    callable = type.role() == TopicType.Role.CALLABLE;
    clauses = new ClauseReader(code, notation, types, signature, isType);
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
      withoutBrackets();
    }
    int name = namePosition(head);
    if (name == code.count) {
      withNameInBrackets(head);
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
    beforeName(head, name, afterName);
    int end = afterParameters(afterName);
    laterParameters(afterName);
    int firstClause = clauses.read(end);
    boolean holdsValue = !isType && type.role() != TopicType.Role.OTHER;
    if (!clauses.hasResult()
        && holdsValue
        && notation.order == Order.AFTER_COLON
        && (!callable || code.symbol(end - 1) == ')')) {
      signature.resultOffset(code.end(firstClause - 1));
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

  /** Reads what follows {@code impl}: type parameters, the trait, and the type it is for. */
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
      clauses.mention(start, subject);
    }
    signature.type(Role.RECEIVER, types.type(subject, where));
    clauses.read(where);
  }

  /** Reads the parent of a class, or the parameters of a method, which need no brackets. */
  private void withoutBrackets() {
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

  /** Looks further on for parameters, as those of a function type in an alias. */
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
  private int namePosition(int from) {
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
  private void withNameInBrackets(int from) {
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
      clauses.mention(head, code.count);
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
        clauses.mention(at, next);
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

  private void beforeName(int from, int name, int afterName) {
    int head = qualifiers(from, name);
    boolean qualified =
        code.afterSeparator(name - 1) == name || code.afterSeparator(name - 2) == name;
    if (notation.order == Order.TYPE_FIRST && (!isType || code.is(from, "typedef"))) {
      int end = qualified ? ownerStart(head, name) : name;
      clauses.mention(end, name);
      TypeExpr type =
          types.fields.declaredType(head, end, afterName, isIndexer(name) ? afterName : code.count);
      if (type != null) {
        clauses.result(isType ? Role.DEFINITION : Role.RESULT, type);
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
        // SystemVerilog's #(parameters) are listed before its ports.
        parameters.readAt(open);
      }
      // A template declares its variables before its name, and is specialized after it.
      if (notation.macros) {
        clauses.mention(open, code.skip(open));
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
      clauses.list(Role.PARENT, call + 1, code.skip(call) - 1);
      parameters.read(call, call);
      return code.skip(call);
    }
    if (!parameters.isFound() || notation.arguments == '#') {
      parameters.readAt(call);
    }
    if (!callable && notation.bracketedArrays) {
      clauses.result(Role.RESULT, types.type(call, code.skip(call)));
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
        clauses.result(
            part.kind() == Kind.TYPE_PARAMETER ? Role.TYPE_PARAMETER : Role.RESULT, part);
      }
    }
    return end;
  }
}
