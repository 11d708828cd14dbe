package dev.plaindoc.languages.swift;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.WordSet;
import dev.plaindoc.languages.swift.SwiftParser.AliasContext;
import dev.plaindoc.languages.swift.SwiftParser.BindingContext;
import dev.plaindoc.languages.swift.SwiftParser.CasesContext;
import dev.plaindoc.languages.swift.SwiftParser.EnumCaseContext;
import dev.plaindoc.languages.swift.SwiftParser.ExtensionContext;
import dev.plaindoc.languages.swift.SwiftParser.FunctionContext;
import dev.plaindoc.languages.swift.SwiftParser.ImportLineContext;
import dev.plaindoc.languages.swift.SwiftParser.MemberContext;
import dev.plaindoc.languages.swift.SwiftParser.ModifiersContext;
import dev.plaindoc.languages.swift.SwiftParser.NominalContext;
import dev.plaindoc.languages.swift.SwiftParser.OperatorContext;
import dev.plaindoc.languages.swift.SwiftParser.ParentsContext;
import dev.plaindoc.languages.swift.SwiftParser.TypeContext;
import dev.plaindoc.languages.swift.SwiftParser.TypePartContext;
import dev.plaindoc.languages.swift.SwiftParser.VariablesContext;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reports the declarations of one Swift file. */
final class SwiftOutliner extends Outliner<SwiftParser> {
  /** Attributes that matter only to the compiler, and are left out of prototypes. */
  private static final WordSet UNSHOWN =
      new WordSet("inlinable inline usableFromInline _transparent _alwaysEmitIntoClient");

  /**
   * What members are declared in.
   *
   * @param visibility its own, which the cases of an enum share
   * @param implied the visibility of a member that states none
   * @param constraint the where clause of an extension, or an empty string
   */
  private record Owner(
      List<String> symbol,
      Visibility visibility,
      Visibility implied,
      boolean protocol,
      String constraint) {}

  private final TerminalScanner members = new SwiftScanner(code, false);
  private final List<String> siblings;

  /** The doc comment above the {@code #if} that the current member follows directly, or -1. */
  private int commentAboveCondition = -1;

  private SwiftOutliner(List<String> siblings, Tokens tokens, DeclarationParser.Sink sink) {
    super(tokens, sink, SwiftParser::new, SwiftScanner.TERMINALS);
    this.siblings = siblings;
  }

  /** Returns a parser for the files of one run. */
  static DeclarationParser parser() {
    SwiftModules modules = new SwiftModules();
    return (path, tokens, sink) -> {
      SwiftModules.Place place = modules.locate(path, sink.directory());
      sink.module(place.module());
      new SwiftOutliner(place.siblings(), tokens, sink).file();
    };
  }

  private void file() {
    Owner file = new Owner(List.of(), Visibility.PUBLIC, Visibility.INTERNAL, false, "");
    read(0, code.count(), new SwiftScanner(code, true), parser::member, item -> member(item, file));
  }

  private void member(MemberContext member, Owner owner) {
    int start = from(member);
    if (member.CONDITION() != null) {
      boolean opens = code.is(start + 1, "if");
      commentAboveCondition =
          !opens
              ? -1
              : code.hasDocumentationAbove(start) ? code.token(start) - 1 : commentAboveCondition;
      return;
    }
    commentAboveCondition = code.hasDocumentationAbove(start) ? -1 : commentAboveCondition;
    ParserRuleContext found = member.getRuleContext(ParserRuleContext.class, 1);
    if (found instanceof FunctionContext function) {
      function(member, function, owner);
    } else if (found instanceof VariablesContext variables) {
      variables.binding().forEach(binding -> binding(member, variables.kind, binding, owner));
    } else if (found instanceof NominalContext nominal) {
      nominal(member, nominal, owner);
    } else if (found instanceof ExtensionContext extension) {
      extension(member, extension);
    } else if (found instanceof CasesContext cases) {
      for (EnumCaseContext item : cases.enumCase()) {
        declare(
            start("Constant", from(item.name), owner, member).visibility(owner.visibility),
            member.modifiers(),
            "case " + prototype(from(item), to(item)));
      }
    } else if (found instanceof AliasContext alias) {
      declare(
          start("Type", from(alias.name), owner, member),
          member.modifiers(),
          prototype(from(alias), to(alias)));
    } else if (found instanceof ImportLineContext line
        && siblings.contains(line.WORD(0).getText())) {
      sink.importAll(List.of(line.WORD(0).getText()));
    } else if (found instanceof OperatorContext operator) {
      declare(
          declaration("Operator", operator.name.getText(), from(operator.name), List.of(), member)
              .visibility(Visibility.PUBLIC),
          member.modifiers(),
          prototype(from(operator), code.find('{', from(operator), to(operator))));
    }
    commentAboveCondition = -1;
  }

  private void nominal(MemberContext member, NominalContext type, Owner owner) {
    String kind = type.kind.getText();
    boolean protocol = kind.equals("protocol");
    String topicType =
        switch (kind) {
          case "protocol" -> "Interface";
          case "enum" -> "Enumeration";
          case "struct" -> "Struct";
          default -> "Class";
        };
    declare(
        start(topicType, from(type.name), owner, member).parents(parents(type.parents())),
        member.modifiers(),
        prototype(from(type), from(type.body)));
    Visibility own = visibility(member.modifiers(), owner.implied);
    Visibility implied = protocol || own == Visibility.PRIVATE ? own : Visibility.INTERNAL;
    body(
        type.body,
        new Owner(plus(owner.symbol, name(from(type.name))), own, implied, protocol, ""));
  }

  private void extension(MemberContext member, ExtensionContext extension) {
    List<String> subject = names(extension.subject);
    if (subject.isEmpty()) {
      boolean dictionary =
          code.find(':', from(extension.subject) + 1, to(extension.subject) - 1)
              < to(extension.subject) - 1;
      subject = List.of(dictionary ? "Dictionary" : "Array");
    }
    Visibility implied = visibility(member.modifiers(), Visibility.INTERNAL);
    // The modifiers of an extension apply to its members, not to the type.
    sink.declare(
        declaration("Class", last(subject), from(extension.subject), outer(subject), member)
            .extension(true)
            .commentToken(commentAboveCondition)
            .parents(isUnavailable(member.modifiers()) ? List.of() : parents(extension.parents()))
            .prototype(prototype(from(extension), from(extension.body)))
            .build());
    commentAboveCondition = -1;
    String constraint = extension.WHERE() == null ? "" : extension.WHERE().getText();
    body(extension.body, new Owner(subject, implied, implied, false, constraint));
  }

  private void body(Token braces, Owner owner) {
    readInside(from(braces), members, parser::member, inner -> member(inner, owner));
  }

  private List<String> parents(@Nullable ParentsContext clause) {
    List<String> parents = new ArrayList<>();
    for (TypeContext type : clause == null ? List.<TypeContext>of() : clause.type()) {
      for (TypePartContext part : type.parts) {
        if (part.suppressed == null && !part.names.isEmpty()) {
          parents.add(String.join(".", names(part)));
        }
      }
    }
    return parents;
  }

  private void function(MemberContext member, FunctionContext function, Owner owner) {
    int position = from(function.name);
    boolean operator = !code.isWord(position);
    String name = operator ? function.name.getText() : name(position);
    String type = operator ? "Operator" : code.is(from(function), "macro") ? "Macro" : "Function";
    int end = function.body == null ? to(function) : from(function.body);
    declare(
        in(owner, declaration(type, name, position, owner.symbol, member))
            .title(name + labels(from(function.parameters), operator, name.equals("subscript"))),
        member.modifiers(),
        prototype(
            from(function), function.VALUE() == null ? end : from(function.VALUE().getSymbol())));
  }

  /** Returns the argument labels, as in {@code (to:_:)}, which are part of a function's name. */
  private String labels(int parenthesis, boolean operator, boolean subscript) {
    StringBuilder labels = new StringBuilder("(");
    int end = code.contentEnd(parenthesis);
    int at = parenthesis + 1;
    while (at < end) {
      int colon = code.find(':', at, end);
      boolean two = colon - 2 >= at && code.isWord(colon - 2) && code.symbol(colon - 3) != '@';
      if (code.isWord(colon - 1)) {
        boolean unlabelled = operator || (subscript && !two);
        labels.append(unlabelled ? "_" : name(colon - (two ? 2 : 1))).append(':');
      }
      at = colon;
      while (at < end && code.symbol(at) != ',') {
        at =
            code.end(at - 1) == code.start(at)
                ? code.skipWithTypeArguments(at, end)
                : code.skip(at);
      }
      at++;
    }
    return labels.append(')').toString();
  }

  private void binding(MemberContext member, Token keyword, BindingContext binding, Owner owner) {
    boolean constant = code.is(from(keyword), "let");
    String type = !owner.symbol.isEmpty() ? "Property" : constant ? "Constant" : "Variable";
    if (!code.isWord(from(binding))) {
      for (int at = from(binding); at < to(binding.name); at++) {
        if (code.isWord(at) && !code.is(at, "_")) {
          declare(
              start(type, at, owner, member),
              member.modifiers(),
              keyword.getText() + " " + code.text(at));
        }
      }
    } else if (!code.is(from(binding), "_")) {
      String head =
          prototype(from(binding), binding.type() == null ? to(binding.name) : to(binding.type()));
      boolean showsValue = binding.value != null && code.symbol(to(binding.value) - 1) != '}';
      String rest =
          owner.protocol && binding.accessors != null
              ? " " + binding.accessors.getText()
              : showsValue ? shortValue(binding.value) : "";
      String inferred =
          binding.type() == null && binding.value != null
              ? new SwiftValues(code).ofExpression(-1, from(binding.value) + 1, to(binding.value))
              : "";
      declare(
          start(type, from(binding), owner, member).inferredType(inferred),
          member.modifiers(),
          keyword.getText() + " " + head + rest);
    }
  }

  private Declaration.Builder start(String type, int name, Owner owner, MemberContext whole) {
    // DocC hides a name that starts with an underscore.
    return in(owner, declaration(type, name(name), name, owner.symbol, whole))
        .excludedFromApi(name(name).startsWith("_"));
  }

  private static Declaration.Builder in(Owner owner, Declaration.Builder member) {
    if (owner.protocol) {
      member.modifier(Modifier.ABSTRACT);
    }
    return (owner.constraint.isEmpty() ? member : member.label(owner.constraint))
        .visibility(owner.implied);
  }

  private Visibility visibility(ModifiersContext modifiers, Visibility implied) {
    for (Token modifier : modifiers.words) {
      Visibility stated = statedBy(modifier.getText());
      if (stated != null) {
        return stated;
      }
    }
    return implied;
  }

  private static @Nullable Visibility statedBy(String modifier) {
    return switch (modifier) {
      case "open", "public" -> Visibility.PUBLIC;
      case "package", "internal" -> Visibility.INTERNAL;
      case "fileprivate", "private" -> Visibility.PRIVATE;
      default -> null;
    };
  }

  private void declare(Declaration.Builder declaration, ModifiersContext modifiers, String rest) {
    StringBuilder prototype = new StringBuilder();
    for (Token attribute : modifiers.attributes) {
      if (isDeprecation(attribute)) {
        declaration.modifier(Modifier.DEPRECATED);
      }
      if (code.is(from(attribute) + 1, "_spi") || code.is(from(attribute) + 1, "_documentation")) {
        declaration.excludedFromApi(
            !code.words(from(attribute) + 3, to(attribute)).contains("public"));
      }
      if (!code.isAny(from(attribute) + 1, UNSHOWN)) {
        prototype.append(shortAnnotation(attribute)).append(' ');
      }
    }
    if (isUnavailable(modifiers)) {
      declaration.excludedFromApi(true);
    }
    for (Token modifier : modifiers.words) {
      String word = modifier.getText();
      prototype.append(word).append(' ');
      Visibility stated = statedBy(word);
      if (stated != null) {
        declaration.visibility(stated);
      } else if (word.equals("static") || word.equals("class")) {
        declaration.modifier(Modifier.STATIC);
      }
    }
    sink.declare(
        declaration
            .prototype(prototype.append(rest).toString())
            .commentToken(commentAboveCondition)
            .build());
    commentAboveCondition = -1;
  }

  /** Returns whether no platform has a declaration, as with a stub that names its successor. */
  private boolean isUnavailable(ModifiersContext modifiers) {
    for (Token attribute : modifiers.attributes) {
      int name = from(attribute) + 1;
      if (code.is(name, "available")
          && code.symbol(name + 2) == '*'
          && code.is(name + 4, "unavailable")) {
        return true;
      }
    }
    return false;
  }

  private boolean isDeprecation(Token attribute) {
    int name = from(attribute) + 1;
    return code.is(name, "available") && code.words(name + 2, to(attribute)).contains("deprecated");
  }

  private List<String> names(TypePartContext type) {
    List<String> names = new ArrayList<>();
    for (Token word : type.names) {
      names.add(name(from(word)));
    }
    return names;
  }

  private String name(int at) {
    String text = code.text(at);
    return text.charAt(0) == '`' ? text.substring(1, text.length() - 1) : text;
  }
}
