package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.grammars.WordSet;
import dev.plaindoc.languages.cpp.CppParser.DeclaratorContext;
import dev.plaindoc.languages.cpp.CppParser.MemberContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reports the functions, variables and type names that declarators introduce. */
abstract class DeclaratorOutliner extends Outliner<CppParser> {

  private static final WordSet NOT_DECLARING = new WordSet("import module return");

  private static final int DEEPEST_GROUP = 8;

  final CppNames names = new CppNames(code);

  /** In a header, {@code static} hides nothing from those who include it. */
  private final boolean header;

  /** Whether the file is one that by custom defines what another header declares. */
  private final boolean holdsDefinitions;

  private final Set<String> staticFunctions = new HashSet<>();

  /** A one-entry cache of a member's specifiers, which are typically queried a dozen times. */
  private @Nullable MemberContext specified;

  private int specifiers;

  DeclaratorOutliner(String path, Tokens tokens, DeclarationParser.Sink sink) {
    super(tokens, sink, CppParser::new, CppScanner.TERMINALS);
    header = isHeader(path);
    holdsDefinitions = path.matches(".*(?:[-_.](?:inl|impl)\\.h\\w*|\\.(?:inl|ipp|tpp))");
  }

  /** The interface of a module counts as a header. */
  static boolean isHeader(String path) {
    return !path.startsWith(".c", path.lastIndexOf('.')) || path.endsWith(".cppm");
  }

  /** Returns the terminal that holds a declarator's name, or null if it has none. */
  final @Nullable Token nameOf(MemberContext member, DeclaratorContext declarator) {
    if (declarator.group != null) {
      return declarator.group;
    }
    if (!declarator.names.isEmpty()) {
      return last(declarator.names);
    }
    // With no pointer in between, the name is among the words that the member starts with.
    if (member.type == null && declarator == member.rest.items.get(0)) {
      List<Token> words = member.specifiers;
      for (int index = words.size() - 1; index >= 0; index--) {
        if (words.get(index).getType() == CppParser.WORD) {
          return words.get(index);
        }
      }
    }
    return null;
  }

  /** Returns whether a keyword comes before the first pointer or parenthesis of a member. */
  final boolean has(MemberContext member, Specifier specifier) {
    if (member != specified) {
      specified = member;
      specifiers = Specifier.bitsOf(member.specifiers, code);
    }
    return (specifiers & specifier.bit()) != 0;
  }

  /**
   * Declares what one declarator names.
   *
   * @param type what goes before the declarator in its prototype
   */
  final Declaration.@Nullable Builder declarator(
      MemberContext member, DeclaratorContext declarator, String type, Owner owner) {
    Token name = nameOf(member, declarator);
    if (name == null) {
      return null;
    }
    boolean grouped = declarator.group != null;
    int start = grouped ? nameInGroup(from(name), 0) : from(name);
    if (start < 0) {
      return null;
    }
    int end = grouped ? Math.max(start + 1, names.end(start, to(name) - 1)) : to(name);
    int segment = names.lastSegment(start, end);
    boolean function =
        grouped
            ? code.symbol(end) == '('
                || (declarator.parameters != null && code.symbol(start - 1) == '(')
            : declarator.parameters != null && !isArgument(from(declarator.parameters) + 1);
    boolean first = type.isEmpty();
    if (!declares(member, segment, function, owner)
        || (first
            && start == from(member)
            && segment == start
            && !namesItsOwnType(segment, owner))) {
      return null;
    }
    List<String> qualifiers = code.words(start, segment);
    String simple = names.simple(segment, end);
    // A type that is only declared, as in "struct Node;", has no other place for its comment.
    boolean forward = !function && isForwardDeclaration(member, segment);
    Declaration.Builder declaration =
        declaration(
            forward ? "Class" : topicType(member, declarator, function),
            simple,
            segment,
            has(member, Specifier.FRIEND) && qualifiers.isEmpty()
                ? owner.namespace
                : qualified(owner, qualifiers),
            member);
    boolean pure = function && declarator.value != null;
    int stop =
        declarator.colon != null && function
            ? from(declarator.colon)
            : declarator.value != null && !pure ? from(declarator.value) : to(declarator);
    int head = first ? from(member) : from(declarator);
    String prototype = prototype(head, withoutOldStyleTypes(declarator, stop));
    if (!forward && topicType(member, declarator, function).equals("Constant")) {
      prototype += shortValue(declarator.value);
    }
    if (pure && code.is(to(declarator) - 1, "0")) {
      declaration.modifier(Modifier.ABSTRACT);
    }
    declaration
        .prototype(first ? prototype : type + prototype)
        .secondary(
            forward
                || !qualifiers.isEmpty()
                || (holdsDefinitions && function && !owner.isClass() && member.rest.body != null)
                || (!header
                    && !owner.isClass()
                    && (function ? member.rest.body != null : !has(member, Specifier.TYPEDEF))))
        .visibility(has(member, Specifier.FRIEND) ? Visibility.PUBLIC : owner.visibility);
    if (has(member, Specifier.STATIC) && owner.isClass()) {
      declaration.modifier(Modifier.STATIC);
    } else if (!header
        && !owner.isClass()
        && (has(member, Specifier.STATIC) || staticFunctions.contains(simple))) {
      declaration.visibility(Visibility.PRIVATE);
      staticFunctions.add(simple);
    }
    // A deprecated parameter says nothing about its function.
    Token parameters = declarator.parameters;
    boolean deprecated =
        isDeprecated(head, parameters == null ? stop : from(parameters))
            || (parameters != null && isDeprecated(to(parameters), stop));
    return deprecated ? declaration.modifier(Modifier.DEPRECATED) : declaration;
  }

  private int withoutOldStyleTypes(DeclaratorContext declarator, int stop) {
    return declarator.parameters != null && code.symbol(stop - 1) == ';'
        ? to(declarator.parameters)
        : stop;
  }

  /**
   * Joins a written qualifier to the scope, which it may repeat: {@code a::B::f} inside {@code a}.
   */
  static List<String> qualified(Owner owner, List<String> qualifiers) {
    if (qualifiers.isEmpty()) {
      return owner.symbol;
    }
    int repeated = qualifiers.size() > 1 ? owner.symbol.indexOf(qualifiers.get(0)) : -1;
    return plus(repeated < 0 ? owner.symbol : owner.symbol.subList(0, repeated), qualifiers);
  }

  /** Only constructors, destructors and conversions have no type in front; the rest are macros. */
  private boolean namesItsOwnType(int name, Owner owner) {
    return code.symbol(name) == '~' || code.is(name, "operator") || code.is(name, owner.className);
  }

  private boolean declares(MemberContext member, int name, boolean function, Owner owner) {
    boolean body = member.rest.body != null;
    if ((code.kind(name) != Tokens.Kind.WORD
            && !code.is(name, "operator")
            && code.symbol(name) != '~'
            && !function)
        || (body && !function)
        || code.isAny(from(member), NOT_DECLARING)
        || (code.is(from(member), "export") && code.isAny(from(member) + 1, NOT_DECLARING))) {
      return false;
    }
    // A row of macros may end a body without a semicolon.
    if (!body && code.symbol(to(member) - 1) != ';' && names.isMacro(name)) {
      return false;
    }
    // An explicit instantiation repeats a template.
    if (has(member, Specifier.INSTANTIATION) && !has(member, Specifier.TEMPLATE_HEAD)) {
      return false;
    }
    if (has(member, Specifier.FRIEND)) {
      return function && (body || code.hasDocumentationAbove(from(member)));
    }
    if (function && !body && code.symbol(name - 1) == '>' && isDeductionGuide(name)) {
      return code.hasDocumentationAbove(from(member));
    }
    return function
        ? code.kind(name) != Tokens.Kind.KEYWORD || !owner.isClass() || code.is(name, "operator")
        : !isForwardDeclaration(member, name) || code.hasDocumentationAbove(from(member));
  }

  /** As in {@code template <class T> Box(T) -> Box<T>}, which is no function. */
  private boolean isDeductionGuide(int name) {
    return code.isPair(names.callEnd(name), '-', '>');
  }

  private boolean isForwardDeclaration(MemberContext member, int name) {
    int key = name - 1;
    while (key - 2 > from(member) && names.isScope(key - 1)) {
      key -= 3;
    }
    if (key > from(member) && names.isMacro(key) && !has(member, Specifier.TYPEDEF)) {
      String macro = code.text(key);
      key -= code.is(key - 1, "class") || macro.endsWith("API") || macro.endsWith("EXPORT") ? 1 : 0;
    }
    return key >= from(member) && code.isAny(key, CppNames.CLASS_KEYS);
  }

  /** A literal in the parentheses makes them the arguments of a variable's constructor. */
  private boolean isArgument(int first) {
    return code.kind(first) == Tokens.Kind.NUMBER
        || code.kind(first) == Tokens.Kind.STRING
        || code.symbol(first) == '&'
        || code.symbol(first) == '-'
        || code.symbol(first) == '{'
        || code.is(first, "true")
        || code.is(first, "false")
        || code.is(first, "nullptr")
        || code.is(first, "new");
  }

  /** Returns where the name starts in a group such as {@code (CALL *const handlers[2])}, or -1. */
  private int nameInGroup(int group, int depth) {
    int name = -1;
    int end = code.contentEnd(group);
    int at = group + 1;
    while (at < end && code.symbol(at) != '[') {
      if (names.attributeEnd(at) > at) {
        at = names.attributeEnd(at);
      } else if (code.symbol(at) == '(') {
        return (name < 0 || code.symbol(at + 1) == '*') && depth < DEEPEST_GROUP
            ? nameInGroup(at, depth + 1)
            : name;
      } else {
        name =
            code.kind(at) == Tokens.Kind.WORD || code.is(at, "operator")
                ? at
                : code.symbol(at) == '*' ? -1 : name;
        at = Math.max(at + 1, names.end(at, end));
      }
    }
    return name;
  }

  private String topicType(MemberContext member, DeclaratorContext declarator, boolean function) {
    if (has(member, Specifier.TYPEDEF) || has(member, Specifier.CONCEPT)) {
      return "Type";
    } else if (function) {
      return "Function";
    }
    boolean pointer = declarator.group != null || code.symbol(from(declarator)) == '*';
    return has(member, Specifier.CONSTEXPR)
            || (has(member, Specifier.CONST) && !pointer && declarator.value != null)
        ? "Constant"
        : "Variable";
  }

  /** Looks for the attribute, and for the macros that projects wrap it in. */
  final boolean isDeprecated(int from, int to) {
    for (int at = from; at < to; at++) {
      if (code.kind(at) == Tokens.Kind.WORD && names.isDeprecation(at)) {
        return true;
      }
    }
    return false;
  }
}
