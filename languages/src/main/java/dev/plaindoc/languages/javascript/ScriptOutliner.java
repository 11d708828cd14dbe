package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.languages.javascript.TypeScriptParser.AliasContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.ClassDeclarationContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.FunctionContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.NamespaceContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.PathContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.StatementContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.VariableContext;
import dev.plaindoc.languages.javascript.TypeScriptParser.VariablesContext;
import dev.plaindoc.languages.javascript.npm.ScriptFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reports the declarations of one JavaScript or TypeScript file. */
final class ScriptOutliner extends ValueOutliner {
  private final ModuleInterface module;

  /** The text of each alias of a function's type so far, by name. */
  private final Map<String, String> functionTypes = new HashMap<>();

  private ScriptOutliner(
      ScriptFile file, Tokens tokens, DeclarationParser.Sink sink, boolean typed) {
    super(tokens, sink, typed);
    module = new ModuleInterface(code, sink, file);
  }

  static void parse(ScriptFile file, Tokens tokens, DeclarationParser.Sink sink, boolean typed) {
    ScriptOutliner outliner = new ScriptOutliner(file, tokens, sink, typed);
    outliner.statements(
        0, outliner.code.count(), new StatementScope(List.of(), StatementScope.Kind.FILE));
    outliner.overloads.flush();
    outliner.module.report();
  }

  @Override
  void statements(int from, int to, StatementScope enclosing) {
    read(from, to, statements, parser::statement, statement -> statement(statement, enclosing));
  }

  private void statement(StatementContext statement, StatementScope enclosing) {
    lentObjects(statement, enclosing.scope());
    if (statement.assignment() != null) {
      assignment(statement, statement.assignment(), enclosing);
    } else if (enclosing.kind() != StatementScope.Kind.CONSTRUCTOR) {
      declaringStatement(statement, enclosing);
    }
  }

  private void declaringStatement(StatementContext statement, StatementScope enclosing) {
    List<String> scope = enclosing.scope();
    if (statement.other != null) {
      otherStatement(from(statement.other), to(statement.other), scope);
    } else if (statement.variables() != null) {
      variables(statement, statement.variables(), enclosing);
    } else if (statement.function() != null) {
      FunctionContext function = statement.function();
      List<String> symbol =
          named(
              "Function", function.name, statement, to(function.signature()), List.of(), enclosing);
      if (function.body != null && Character.isUpperCase(last(symbol).charAt(0))) {
        constructorBody(from(function.body), symbol);
      }
    } else if (statement.classDeclaration() != null) {
      ClassDeclarationContext type = statement.classDeclaration();
      boolean isClass = code.is(from(type), "class");
      int body = from(type.body);
      members(
          body,
          named(
              isClass ? "Class" : "Interface",
              type.name,
              statement,
              body,
              parents(type),
              enclosing),
          isClass ? "Variable" : "Property");
    } else if (statement.enumDeclaration() != null) {
      int body = from(statement.enumDeclaration().body);
      members(
          body,
          named(
              "Enumeration",
              statement.enumDeclaration().name,
              statement,
              body,
              List.of(),
              enclosing),
          "Constant");
    } else if (statement.alias() != null) {
      alias(statement, statement.alias(), enclosing);
    } else if (statement.namespace() != null) {
      namespace(statement, statement.namespace(), scope);
    } else if (statement.defaultExport != null) {
      Token value = statement.defaultExport;
      if (code.symbol(from(value)) == '{') {
        properties(from(value), scope);
      } else if (expressions.functionBody(from(value), to(value)) >= 0) {
        named(
            "Function",
            null,
            statement,
            expressions.functionBody(from(value), to(value)),
            List.of(),
            enclosing);
      }
    }
  }

  /** Declares what a keyword introduces, and returns its symbol. */
  private List<String> named(
      String type,
      @Nullable Token name,
      StatementContext statement,
      int end,
      List<String> parents,
      StatementScope enclosing) {
    int start = start(statement.modifiers());
    String text = name == null ? "default" : name.getText();
    noteExport(statement, text, enclosing.scope());
    FunctionContext function = statement.function();
    boolean implementation =
        function != null
            && overloads.isBareImplementation(
                text, from(statement), to(statement), function.body != null);
    declare(
        declaration(type, text, name == null ? start : from(name), enclosing.scope(), statement)
            .excludedFromApi(
                implementation
                    || (enclosing.kind() == StatementScope.Kind.WRAPPED
                        && module.hasExportKeyword()))
            .inferredType(
                function == null || function.body == null
                    ? ""
                    : result(start, from(function.body), to(statement), false))
            .prototype(prototype(start, end))
            .parents(parents)
            .visibility(visibility(statement, text, enclosing)),
        statement.modifiers());
    return plus(enclosing.scope(), text);
  }

  private void noteExport(StatementContext statement, String name, List<String> scope) {
    if (scope.isEmpty() && hasWord(statement.modifiers().words, "export")) {
      module.export(name, hasWord(statement.modifiers().words, "default"));
    }
  }

  @Override
  Visibility visibility(StatementContext statement, String name, StatementScope enclosing) {
    boolean hidden =
        switch (enclosing.kind()) {
          case FILE -> module.hides(name) && !hasWord(statement.modifiers().words, "export");
          case WRAPPED -> !code.hasCommentAbove(from(statement));
          case EXPORTING_NAMESPACE -> !hasWord(statement.modifiers().words, "export");
          case NAMESPACE, CONSTRUCTOR -> false;
        };
    return hidden && statement.assignment() == null ? Visibility.PRIVATE : Visibility.PUBLIC;
  }

  private void alias(StatementContext statement, AliasContext alias, StatementScope enclosing) {
    int type = from(alias.type);
    boolean mapped =
        code.symbol(type + 1) == '['
            || code.symbol(type + 2) == '['
            || code.symbol(type + 1) == '-';
    boolean object = code.symbol(type) == '{' && code.skip(type) == to(alias.type) && !mapped;
    List<String> symbol =
        named(
            "Type",
            alias.name,
            statement,
            object ? type - 1 : to(alias.type),
            List.of(),
            enclosing);
    int parameters = code.symbol(type) == '<' ? code.angleBracketsEnd(type, to(alias.type)) : type;
    if (parameters >= type
        && code.symbol(parameters) == '('
        && code.isPair(code.skip(parameters), '=', '>')) {
      functionTypes.put(last(symbol), prototype(type, to(alias.type)));
    }
    if (object) {
      withoutWarnings(() -> members(type, symbol, "Property"));
    } else {
      inlineTypes(alias.type, symbol);
    }
  }

  private void namespace(
      StatementContext statement, NamespaceContext namespace, List<String> outer) {
    PathContext path = namespace.path();
    List<String> symbol = path == null ? outer : plus(outer, words(path));
    if (path != null) {
      noteExport(statement, code.text(from(path)), outer);
      declare(
          declaration("Class", to(path) - 1, outer(symbol), statement)
              .visibility(Visibility.PUBLIC)
              .prototype(prototype(start(statement.modifiers()), to(path))),
          statement.modifiers());
    }
    if (namespace.body != null) {
      module.readNamespace(from(namespace.body), symbol);
      statements(
          from(namespace.body) + 1,
          code.contentEnd(from(namespace.body)),
          new StatementScope(
              symbol,
              exportsAny(from(namespace.body))
                  ? StatementScope.Kind.EXPORTING_NAMESPACE
                  : StatementScope.Kind.NAMESPACE));
    }
  }

  private boolean exportsAny(int body) {
    for (int at = body + 1; at < code.contentEnd(body); at = code.skip(at)) {
      if (code.is(at, "export") && code.isWord(at + 1) && !code.is(at + 1, "default")) {
        return true;
      }
    }
    return false;
  }

  private void variables(
      StatementContext statement, VariablesContext variables, StatementScope enclosing) {
    String keywords = code.text(start(statement.modifiers()), to(variables.kind));
    String type = code.is(from(variables), "const") ? "Constant" : "Variable";
    for (VariableContext variable : variables.variable()) {
      if (variable.name != null) {
        noteExport(statement, variable.name.getText(), enclosing.scope());
        int value = variable.value == null ? to(variable) : from(variable.value);
        String head =
            keywords + " " + prototype(from(variable), variable.value == null ? value : value - 1);
        Binding binding =
            new Binding(
                statement,
                plus(enclosing.scope(), variable.name.getText()),
                from(variable),
                head,
                expressions.afterTargets(value, to(variable)),
                to(variable));
        String signature = variable.value == null ? null : statedSignature(variable);
        if (signature != null) {
          Binding typed =
              new Binding(
                  statement,
                  binding.symbol(),
                  binding.name(),
                  keywords + " " + last(binding.symbol()),
                  value,
                  value);
          declare(typed, "Function", ": " + signature, List.of(), enclosing);
        } else {
          bind(
              binding,
              type,
              enclosing.kind() != StatementScope.Kind.WRAPPED
                  || code.hasCommentAbove(from(statement)),
              enclosing);
        }
        if (variable.TYPE() != null) {
          inlineTypes(variable.TYPE().getSymbol(), binding.symbol());
        }
      }
    }
  }

  /** Returns the function type that {@code f: Alias = g} or {@code f = g as Alias} gives a name. */
  private @Nullable String statedSignature(VariableContext variable) {
    int value = from(variable.value);
    int end = to(variable);
    int alias = value == from(variable) + 4 ? value - 2 : code.is(end - 2, "as") ? end - 1 : -1;
    boolean written = expressions.functionBody(value, end) >= 0;
    return alias < 0 || written ? null : functionTypes.get(code.text(alias));
  }
}
