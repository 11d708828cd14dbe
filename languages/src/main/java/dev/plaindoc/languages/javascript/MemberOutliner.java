package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.ModifierWords;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.WordSet;
import dev.plaindoc.languages.javascript.TypeScriptParser.ClassDeclarationContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.FieldContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.KeyContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.MemberContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.MethodContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.ModifiersContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.PropertyContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Reports classes, and the members of classes, interfaces, enums and object literals. */
abstract class MemberOutliner extends Outliner<TypeScriptParser> {
  private static final WordSet FIELD_MODIFIERS = new WordSet("public protected private readonly");

  final ExpressionEnds expressions = new ExpressionEnds(code);
  final OverloadSignatures overloads = new OverloadSignatures(code, sink);
  private final Set<Integer> readObjects = new HashSet<>();
  private final TerminalScanner members = new MemberScanner(code, false);
  private final TerminalScanner properties = new MemberScanner(code, true);

  /** Whether the language has types, which are then inferred where they are left out. */
  private final boolean typed;

  MemberOutliner(Tokens tokens, DeclarationParser.Sink sink, boolean typed) {
    super(tokens, sink, TypeScriptParser::new, ScriptScanner.TERMINALS);
    this.typed = typed;
  }

  /** Returns the inferred result of a function, given the position of its body or -1. */
  final String result(int from, int body, int to, boolean inInstance) {
    return typed && body >= 0 ? new ScriptValues(code, inInstance).ofFunction(from, body, to) : "";
  }

  /** Returns the inferred type of a value. */
  final String valueType(int from, int to, boolean constant, boolean inInstance) {
    return typed ? new ScriptValues(code, inInstance).ofValue(from, to, constant) : "";
  }

  /** Reports the fields that a constructor's body documents. */
  abstract void constructorBody(int body, List<String> owner);

  /** Returns the parents that are plain names. */
  final List<String> parents(ClassDeclarationContext type) {
    List<String> parents = new ArrayList<>();
    for (Token parent : type.parents) {
      int end = expressions.pathEnd(from(parent));
      if (end > from(parent) && code.symbol(end) != '(') {
        parents.add(code.text(from(parent), end));
      }
    }
    return parents;
  }

  /** Reports the members in brackets, giving those that are not functions a topic type. */
  final void members(int body, List<String> owner, String fieldType) {
    readInside(body, members, parser::member, member -> member(member, owner, fieldType));
  }

  private void member(MemberContext member, List<String> owner, String fieldType) {
    MethodContext method = member.method();
    FieldContext field = member.field();
    if (method == null && field == null) {
      return;
    }
    int start = start(member.modifiers());
    int position = member.key() == null ? from(method) : from(member.key());
    String name = member.key() == null ? "()" : name(member.key());
    int body =
        field == null || field.value == null
            ? -1
            : expressions.functionBody(from(field.value), to(field.value));
    String type =
        field != null && body < 0
            ? fieldType
            : isAccessor(member.modifiers()) ? "Property" : "Function";
    int end =
        method != null
            ? to(method.signature())
            : body >= 0
                ? body
                : field.value != null && !fieldType.equals("Constant")
                    ? from(field.value) - 1
                    : from(field.separator());
    boolean implementation =
        method != null
            && type.equals("Function")
            && overloads.isBareImplementation(name, from(member), to(member), method.body != null);
    boolean inInstance = !hasWord(member.modifiers().words, "static");
    String inferred = "";
    if (method != null
        && !name.equals("constructor")
        && !hasWord(member.modifiers().words, "set")) {
      inferred =
          result(start, method.body == null ? -1 : from(method.body), to(member), inInstance);
    } else if (field != null
        && field.value != null
        && field.TYPE() == null
        && !fieldType.equals("Constant")) {
      boolean constant = hasWord(member.modifiers().words, "readonly");
      inferred =
          body >= 0
              ? result(from(field.value), body, to(field.value), inInstance)
              : valueType(from(field.value), to(field.value), constant, inInstance);
    }
    Declaration.Builder declaration = declaration(type, name, position, owner, member);
    if (member.key() == null && !owner.isEmpty()) {
      // A call signature has no name, so it takes that of its type.
      declaration.title(last(owner));
    }
    declare(
        declaration
            .excludedFromApi(implementation)
            .inferredType(inferred)
            .prototype(prototype(start, end))
            .visibility(name.startsWith("#") ? Visibility.PRIVATE : Visibility.PUBLIC),
        member.modifiers());
    if (field != null && field.TYPE() != null) {
      inlineTypes(field.TYPE().getSymbol(), plus(owner, name));
    }
    if (method != null && name.equals("constructor")) {
      parameterFields(from(method.signature().parameters), owner);
      if (method.body != null) {
        constructorBody(from(method.body), owner);
      }
    }
  }

  /**
   * Reports the members of the object types that a type consists of, as in {@code {...} & Base}, if
   * they hold documentation. The prototype shows the others well enough.
   */
  final void inlineTypes(Token type, List<String> owner) {
    int at = from(type);
    while (at < to(type) && !code.isPair(at, '=', '>') && !code.is(at, "extends")) {
      boolean operand = at == from(type) || "&|(".indexOf(code.symbol(at - 1)) >= 0;
      if (operand && code.symbol(at) == '{' && holdsDocumentation(at)) {
        int body = at;
        withoutWarnings(() -> members(body, owner, "Property"));
      }
      boolean group = operand && code.symbol(at) == '(' && !code.isPair(code.skip(at), '=', '>');
      at = group ? at + 1 : code.skipWithTypeArguments(at, to(type));
    }
  }

  private boolean holdsDocumentation(int body) {
    for (int at = body + 1; at < code.contentEnd(body); at++) {
      int before = code.token(at) - 1;
      if (code.tokens().isComment(before)
          && code.tokens().source().startsWith("/**", code.tokens().start(before))) {
        return true;
      }
    }
    return false;
  }

  private void parameterFields(int parameters, List<String> owner) {
    withoutWarnings(
        () ->
            readInside(
                parameters,
                members,
                parser::member,
                parameter -> {
                  if (code.isAny(start(parameter.modifiers()), FIELD_MODIFIERS)) {
                    member(parameter, owner, "Variable");
                  }
                }));
  }

  /**
   * Reports the functions of an object literal, and the other properties that have a comment. Each
   * literal is read only once.
   */
  final void properties(int body, List<String> owner) {
    if (!readObjects.add(body)) {
      return;
    }
    withoutWarnings(
        () ->
            readInside(body, properties, parser::property, property -> property(property, owner)));
  }

  private void property(PropertyContext property, List<String> owner) {
    Token value = property.value;
    int body =
        property.body != null
            ? from(property.body)
            : value == null ? -1 : expressions.functionBody(from(value), to(value));
    if (property.key() == null || (body < 0 && !code.hasCommentAbove(from(property)))) {
      return;
    }
    String name = name(property.key());
    String type = body < 0 || isAccessor(property.modifiers()) ? "Property" : "Function";
    boolean object = value != null && code.symbol(from(value)) == '{';
    String shown = object ? "" : shortValue(value);
    String prototype =
        body >= 0 ? prototype(from(property), body) : shown.isEmpty() ? name : name + ":" + shown;
    declare(
        declaration(type, name, from(property.key()), owner, property)
            .prototype(prototype)
            .inferredType(
                type.equals("Function")
                    ? result(
                        from(value != null ? value : property.start),
                        body,
                        value != null ? to(value) : to(property),
                        false)
                    : ""),
        property.modifiers());
    if (value != null && object) {
      properties(from(value), plus(owner, name));
    }
  }

  private String name(KeyContext key) {
    String text = code.text(from(key), to(key));
    return key.STRING() != null && text.length() > 2 ? text.substring(1, text.length() - 1) : text;
  }

  private boolean isAccessor(ModifiersContext modifiers) {
    return hasWord(modifiers.words, "get") || hasWord(modifiers.words, "set");
  }

  /** Returns where a prototype starts, which is after the decorators. */
  static int start(ModifiersContext modifiers) {
    return modifiers.words.isEmpty() ? to(modifiers) : from(modifiers.words.get(0));
  }

  final void declare(Declaration.Builder declaration, ModifiersContext modifiers) {
    for (Token modifier : modifiers.words) {
      ModifierWords.apply(modifier.getText(), declaration);
    }
    overloads.declare(declaration.secondary(hasWord(modifiers.words, "set")).build());
  }

  @Override
  protected boolean endsMembersAtLines() {
    return true;
  }
}
