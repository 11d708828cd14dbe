package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.WordSet;
import dev.plaindoc.languages.javascript.TypeScriptParser.AssignmentContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.ClassDeclarationContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.StatementContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Reports what JavaScript declares through values and not keywords: assignments, class factories,
 * object literals, and the functions that wrap a module.
 */
abstract class ValueOutliner extends MemberOutliner {
  private static final WordSet BLOCK_KEYWORDS = new WordSet("if else try catch finally");
  private static final WordSet WRAPPING_CALLS = new WordSet("define void $ jQuery");
  private static final WordSet CLASS_FACTORIES = new WordSet("Class extend createClass");
  private static final int DEEPEST_WRAPPER = 3;
  private static final Pattern LENDS =
      Pattern.compile("@lends ++(?:module:[^.#~\\s]*+[.~])?([\\w$][\\w$.#~]*+)");

  /** A name that is given a value, with all that is needed to declare it. */
  record Binding(
      StatementContext statement,
      List<String> symbol,
      int name,
      String head,
      int valueFrom,
      int valueTo) {}

  private final boolean hasLentObjects = code.tokens().source().contains("@lends");
  final TerminalScanner statements = new StatementScanner(code);
  private GlobalNames globals = new GlobalNames(code);

  ValueOutliner(Tokens tokens, DeclarationParser.Sink sink, boolean typed) {
    super(tokens, sink, typed);
  }

  /** Reports the declarations among the statements of a range. */
  abstract void statements(int from, int to, StatementScope enclosing);

  /** Returns the visibility of a name that a statement declares. */
  abstract Visibility visibility(StatementContext statement, String name, StatementScope enclosing);

  private void block(int body, List<String> scope, StatementScope.Kind kind) {
    withoutWarnings(
        () -> statements(body + 1, code.contentEnd(body), new StatementScope(scope, kind)));
  }

  @Override
  final void constructorBody(int body, List<String> owner) {
    block(body, owner, StatementScope.Kind.CONSTRUCTOR);
  }

  final void assignment(
      StatementContext statement, AssignmentContext assignment, StatementScope enclosing) {
    List<String> path = words(assignment.path());
    int value = expressions.afterTargets(from(assignment.value), to(assignment.value));
    boolean commented = code.hasCommentAbove(from(statement));
    boolean onThis = path.get(0).equals("this");
    if (enclosing.kind() == StatementScope.Kind.CONSTRUCTOR
        && !(onThis && path.size() == 2 && code.hasDocumentationAbove(from(statement)))) {
      return;
    }
    boolean exported = path.contains("exports");
    if (path.size() > 1 && (onThis || globals.has(path.get(0)))) {
      path.remove(0);
    } else if (path.size() > 1 && path.get(0).equals("module") && path.get(1).equals("exports")) {
      path.subList(0, 2).clear();
    } else if (exported && path.size() == 1) {
      path.clear();
    }
    boolean whole = path.isEmpty() || last(path).equals("prototype");
    boolean inherited = path.remove("prototype");
    if (whole && code.symbol(value) == '{') {
      properties(value, plus(enclosing.scope(), path));
      return;
    }
    int name = to(assignment.path()) - 1;
    if (path.isEmpty()
        && (code.is(value, "function") || code.is(value, "class"))
        && code.kind(value + 1) == Tokens.Kind.WORD) {
      name = value + 1;
    }
    if (path.isEmpty() && !inherited) {
      path.add(code.text(name));
    } else if (whole || (inherited && last(path).equals("constructor"))) {
      return;
    }
    Binding binding =
        new Binding(
            statement,
            plus(enclosing.scope(), path),
            name,
            code.text(from(assignment), to(assignment.path())),
            value,
            to(assignment.value));
    // An export of a bare name repeats a declaration.
    boolean repeats = exported && (whole || code.is(value, last(path)));
    bind(binding, "Variable", !repeats && (commented || inherited || exported), enclosing);
    furtherName(assignment.value, binding, enclosing);
  }

  /** Declares the next name in a chain such as {@code a.set = a.put = function () {}}. */
  private void furtherName(Token chain, Binding first, StatementScope enclosing) {
    int name = expressions.pathEnd(from(chain)) - 1;
    if (first.valueFrom > from(chain)
        && !code.is(name, last(first.symbol))
        && !code.is(name, "exports")
        && expressions.functionBody(first.valueFrom, first.valueTo) >= 0) {
      statements(from(chain), to(chain), enclosing);
    }
  }

  /** Declares a function or a class, or, if that is wanted, any other value. */
  final void bind(Binding binding, String valueType, boolean wanted, StatementScope enclosing) {
    int value = binding.valueFrom;
    boolean present = value < binding.valueTo;
    int body = present ? expressions.functionBody(value, binding.valueTo) : -1;
    int call = expressions.pathEnd(value);
    int object =
        present && code.symbol(call) == '(' && call > value ? lastObjectArgument(call) : -1;
    if (body >= 0) {
      declare(binding, "Function", " = " + prototype(value, body), List.of(), enclosing);
      if (code.symbol(body) == '{' && Character.isUpperCase(last(binding.symbol).charAt(0))) {
        constructorBody(body, binding.symbol);
      }
    } else if (present && code.is(value, "class")) {
      withoutWarnings(
          () ->
              read(
                  value,
                  binding.valueTo,
                  statements,
                  parser::statement,
                  inner -> classValue(binding, inner.classDeclaration(), enclosing)));
    } else if (object >= 0
        && code.isAny(call - 1, CLASS_FACTORIES)
        && Character.isUpperCase(last(binding.symbol).charAt(0))) {
      declare(binding, "Class", "", factoryParents(value, call, object), enclosing);
      properties(object, binding.symbol);
    } else {
      if (wanted) {
        declare(binding, valueType, "", List.of(), enclosing);
      }
      if (present
          && (code.symbol(value) == '{' || (object == call + 1 && code.is(call - 1, "freeze")))) {
        properties(Math.max(value, object), binding.symbol);
      } else if (present && (code.symbol(value) == '(' || code.is(value, "function"))) {
        wrappedFunctions(value, binding.valueTo, enclosing.scope(), 0);
      }
    }
  }

  private void classValue(
      Binding binding, @Nullable ClassDeclarationContext type, StatementScope enclosing) {
    if (type != null) {
      declare(
          binding,
          "Class",
          " = " + prototype(from(type), from(type.body)),
          parents(type),
          enclosing);
      members(from(type.body), binding.symbol, "Variable");
    }
  }

  final void declare(
      Binding binding, String type, String value, List<String> parents, StatementScope enclosing) {
    String name = last(binding.symbol);
    sink.declare(
        declaration(type, name, binding.name, outer(binding.symbol), binding.statement)
            .prototype(binding.head + value)
            .inferredType(type.equals("Class") ? "" : inferred(binding))
            .parents(parents)
            .visibility(visibility(binding.statement, name, enclosing))
            .excludedFromApi(isImport(binding))
            .build());
  }

  /** Returns whether a variable only holds a required module, whose name an export may share. */
  private boolean isImport(Binding binding) {
    return code.is(binding.valueFrom, "require")
        && binding.valueTo == code.skip(binding.valueFrom + 1)
        && code.kind(binding.valueFrom + 2) == Tokens.Kind.STRING
        && !code.text(binding.valueFrom + 2).matches(".*\\.json.")
        && binding.statement.variables() != null
        && !code.is(from(binding.statement), "export");
  }

  private String inferred(Binding binding) {
    int body =
        binding.valueFrom < binding.valueTo
            ? expressions.functionBody(binding.valueFrom, binding.valueTo)
            : -1;
    if (binding.head.contains(":")) {
      return "";
    }
    return body >= 0
        ? result(binding.valueFrom, body, binding.valueTo, false)
        : valueType(binding.valueFrom, binding.valueTo, binding.head.contains("const "), false);
  }

  /** Reads the object literals whose members a comment lends to a class. */
  final void lentObjects(StatementContext statement, List<String> scope) {
    if (hasLentObjects) {
      lentObjects(from(statement), to(statement), scope, 0);
    }
  }

  private void lentObjects(int from, int to, List<String> scope, int depth) {
    for (int at = from; at < to; at = code.skip(at)) {
      if (code.symbol(at) == '(' && depth < DEEPEST_WRAPPER) {
        lentObjects(at + 1, code.contentEnd(at), scope, depth + 1);
      } else if (code.symbol(at) == '{') {
        Matcher lends = LENDS.matcher(comment(code.token(at) - 1) + comment(code.token(at) + 1));
        if (lends.find()) {
          List<String> owner = new ArrayList<>(List.of(lends.group(1).split("[.#~]+")));
          owner.remove("prototype");
          properties(at, owner.equals(scope) ? scope : plus(scope, owner));
        }
      }
    }
  }

  private String comment(int token) {
    Tokens tokens = code.tokens();
    return token >= 0 && token < tokens.count() && tokens.isComment(token)
        ? tokens.text(token)
        : "";
  }

  /** Reads {@code Base.extend({...})} and {@code Library.Class(Base, Mixin, {...})}. */
  private List<String> factoryParents(int callee, int arguments, int object) {
    List<String> parents = new ArrayList<>();
    for (int at = arguments + 1; at < object; at = code.find(',', at, object) + 1) {
      if (code.symbol(expressions.pathEnd(at)) == ',' && code.isWord(at)) {
        parents.add(code.text(at, expressions.pathEnd(at)));
      }
    }
    if (parents.isEmpty() && code.is(arguments - 1, "extend") && arguments - 2 > callee) {
      parents.add(code.text(callee, arguments - 2));
    }
    return parents;
  }

  private int lastObjectArgument(int arguments) {
    int last = -1;
    for (int at = arguments + 1; at < code.contentEnd(arguments); at = code.skip(at)) {
      last = code.symbol(at) == ',' ? last : at;
    }
    return code.symbol(last) == '{' && (last == arguments + 1 || code.symbol(last - 1) == ',')
        ? last
        : -1;
  }

  /** Looks for declarations in blocks, module wrappers and mixins. */
  final void otherStatement(int from, int to, List<String> scope) {
    int call = expressions.pathEnd(from);
    int target = expressions.pathEnd(call + 1);
    if (code.isAny(from, BLOCK_KEYWORDS) || code.symbol(from) == '{') {
      int body = code.find('{', from, to);
      if (body < to
          && (body == from
              || code.symbol(body - 1) == ')'
              || code.isAny(body - 1, BLOCK_KEYWORDS))) {
        block(body, scope, StatementScope.Kind.WRAPPED);
      }
    } else if (code.symbol(from) != 0 || code.isAny(from, WRAPPING_CALLS)) {
      wrappedFunctions(from, to, scope, 0);
    } else if (code.symbol(call) == '('
        && code.is(target - 1, "prototype")
        && lastObjectArgument(call) == target + 1) {
      properties(target + 1, plus(scope, code.words(call + 1, target - 1)));
    }
  }

  private void wrappedFunctions(int from, int to, List<String> scope, int depth) {
    for (int at = from; at < to; at = code.skip(at)) {
      if (code.symbol(at) == '(' && depth < DEEPEST_WRAPPER) {
        wrappedFunctions(at + 1, code.contentEnd(at), scope, depth + 1);
      } else if (code.symbol(at) == '{'
          && (code.symbol(at - 1) == ')' || code.isPair(at - 2, '=', '>'))) {
        GlobalNames outer = globals;
        globals = outer.inside(from, at, to);
        block(at, scope, StatementScope.Kind.WRAPPED);
        globals = outer;
      }
    }
  }
}
