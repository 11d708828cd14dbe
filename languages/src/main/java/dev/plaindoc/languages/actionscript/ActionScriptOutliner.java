package dev.plaindoc.languages.actionscript;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.ModifierWords;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.languages.actionscript.ActionScriptParser.DefinitionContext;
import dev.plaindoc.languages.actionscript.ActionScriptParser.FunctionContext;
import dev.plaindoc.languages.actionscript.ActionScriptParser.MemberContext;
import dev.plaindoc.languages.actionscript.ActionScriptParser.PackageBlockContext;
import dev.plaindoc.languages.actionscript.ActionScriptParser.PathContext;
import dev.plaindoc.languages.actionscript.ActionScriptParser.TypeDeclarationContext;
import dev.plaindoc.languages.actionscript.ActionScriptParser.VariableContext;
import dev.plaindoc.languages.actionscript.ActionScriptParser.VariablesContext;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Reports the declarations of one ActionScript file. */
final class ActionScriptOutliner extends Outliner<ActionScriptParser> {
  /** What members are declared in, and the visibility that they have unless they say another. */
  private record Owner(List<String> symbol, Visibility implied) {}

  private final TerminalScanner scanner = new ActionScriptScanner(code);

  private ActionScriptOutliner(Tokens tokens, DeclarationParser.Sink sink) {
    super(tokens, sink, ActionScriptParser::new, ActionScriptScanner.TERMINALS);
  }

  static void parse(String path, Tokens tokens, DeclarationParser.Sink sink) {
    ActionScriptOutliner outliner = new ActionScriptOutliner(tokens, sink);
    outliner.members(0, outliner.code.count(), new Owner(List.of(), Visibility.PUBLIC));
  }

  private void members(int from, int to, Owner owner) {
    read(from, to, scanner, parser::member, member -> member(member, owner));
  }

  private void members(Token body, Owner owner) {
    members(from(body) + 1, code.contentEnd(from(body)), owner);
  }

  private void member(MemberContext member, Owner owner) {
    if (member.importLine() != null) {
      List<String> symbol = words(member.importLine().path());
      if (member.importLine().all != null) {
        sink.importAll(symbol);
      } else {
        sink.importAs(last(symbol), symbol);
      }
    } else if (member.packageBlock() != null) {
      PackageBlockContext block = member.packageBlock();
      List<String> symbol = block.path() == null ? List.of() : words(block.path());
      sink.scope(symbol, code.start(from(block.body)), code.end(to(block.body) - 1));
      // Packages came with version 3, which also made internal the default.
      members(block.body, new Owner(symbol, Visibility.INTERNAL));
    } else if (member.definition() != null) {
      definition(member, member.definition(), owner);
    }
  }

  private void definition(MemberContext member, DefinitionContext definition, Owner owner) {
    if (definition.block != null) {
      members(definition.block, owner);
    } else if (definition.typeDeclaration() != null) {
      type(member, definition.typeDeclaration(), owner);
    } else if (definition.function() != null) {
      FunctionContext function = definition.function();
      Declaration.Builder declaration =
          declaration(
              function.accessor == null ? "Function" : "Property",
              from(function.name),
              owner.symbol,
              member);
      declaration.secondary(function.accessor != null && code.is(from(function.accessor), "set"));
      int end = function.type() == null ? code.skip(to(function.name)) : to(function.type());
      declare(declaration, member, prototype(from(definition), end), owner);
    } else if (definition.variables() != null) {
      VariablesContext variables = definition.variables();
      String keywords = code.text(from(definition), to(variables.kind));
      String type = code.is(from(variables), "var") ? "Variable" : "Constant";
      for (VariableContext variable : variables.variable()) {
        int end = variable.value == null ? to(variable) : from(variable.value) - 1;
        declare(
            declaration(type, from(variable), owner.symbol, member),
            member,
            keywords + " " + prototype(from(variable), end),
            owner);
      }
    }
  }

  private void type(MemberContext member, TypeDeclarationContext type, Owner owner) {
    boolean isClass = code.is(from(type), "class");
    List<String> symbol = plus(owner.symbol, words(type.name));
    List<String> parents = new ArrayList<>();
    for (PathContext parent : type.parents) {
      parents.add(String.join(".", words(parent)));
    }
    Declaration.Builder declaration =
        declaration(isClass ? "Class" : "Interface", to(type.name) - 1, outer(symbol), member);
    declare(
        declaration.title(String.join(".", words(type.name))).parents(parents),
        member,
        prototype(from(member.definition()), from(type.body)),
        owner);
    members(type.body, new Owner(symbol, isClass ? owner.implied : Visibility.PUBLIC));
  }

  private void declare(
      Declaration.Builder declaration, MemberContext member, String prototype, Owner owner) {
    declaration.prototype(prototype).visibility(owner.implied);
    for (Token attribute : member.definition().attributes) {
      ModifierWords.apply(attribute.getText(), declaration);
    }
    for (Token metadata : member.metadata) {
      if (code.is(from(metadata) + 1, "Deprecated")) {
        declaration.modifier(Modifier.DEPRECATED);
      }
    }
    sink.declare(declaration.build());
  }
}
