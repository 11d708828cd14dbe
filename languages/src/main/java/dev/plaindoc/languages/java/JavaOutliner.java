package dev.plaindoc.languages.java;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.ModifierWords;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;
import dev.plaindoc.grammars.WordSet;
import dev.plaindoc.languages.java.JavaParser.AnnotatedTypeContext;
import dev.plaindoc.languages.java.JavaParser.EnumConstantContext;
import dev.plaindoc.languages.java.JavaParser.FeatureContext;
import dev.plaindoc.languages.java.JavaParser.ImportLineContext;
import dev.plaindoc.languages.java.JavaParser.MemberContext;
import dev.plaindoc.languages.java.JavaParser.ModifiersContext;
import dev.plaindoc.languages.java.JavaParser.QualifiedNameContext;
import dev.plaindoc.languages.java.JavaParser.RecordComponentContext;
import dev.plaindoc.languages.java.JavaParser.TypeDeclarationContext;
import dev.plaindoc.languages.java.JavaParser.VariableContext;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Reports the declarations of one Java file. */
final class JavaOutliner extends Outliner<JavaParser> {
  static final TerminalTypes TERMINALS = new TerminalTypes(JavaParser.VOCABULARY);

  /** Annotations that matter only to the compiler, and are left out of prototypes. */
  private static final WordSet UNSHOWN = new WordSet("Override SuppressWarnings");

  /** What members are declared in; its kind is the word that declares it. */
  private record Owner(List<String> symbol, String kind) {
    boolean isInterface() {
      return kind.endsWith("interface");
    }
  }

  private final TerminalScanner scanner = new JavaScanner(code);
  private final String path;
  private Owner file = new Owner(List.of(), "package");

  private JavaOutliner(String path, Tokens tokens, DeclarationParser.Sink sink) {
    super(tokens, sink, JavaParser::new, TERMINALS);
    this.path = path;
  }

  static void parse(String path, Tokens tokens, DeclarationParser.Sink sink, JavaModules modules) {
    // These folders hold examples, which javadoc does not compile.
    if (!("/" + path).contains("/snippet-files/") && !("/" + path).contains("/doc-files/")) {
      new JavaOutliner(path, tokens, sink).file(modules);
    }
  }

  private void file(JavaModules modules) {
    read(0, code.count(), scanner, parser::member, member -> member(member, file));
    sink.importAll(List.of("java", "lang"));
    if (!path.endsWith("module-info.java")) {
      sink.module(modules.ofPackage(file.symbol, sink.directory()));
    }
  }

  private void member(MemberContext member, Owner owner) {
    if (member.feature() != null) {
      feature(member, member.feature(), owner);
    } else if (member.typeDeclaration() != null) {
      type(member, member.typeDeclaration(), owner);
    } else if (member.importLine() != null) {
      importLine(member.importLine());
    } else if (member.packageLine() != null) {
      QualifiedNameContext name = member.packageLine().qualifiedName();
      file = new Owner(List.copyOf(words(name)), "package");
      sink.scope(file.symbol, code.end(to(member) - 1), code.tokens().source().length());
      if (path.endsWith("package-info.java")) {
        unit(member, name);
      }
    } else if (member.moduleDeclaration() != null) {
      unit(member, member.moduleDeclaration().qualifiedName());
      sink.module(JavaModules.ofModule(words(member.moduleDeclaration().qualifiedName())));
    }
  }

  /** Declares a package or a module. */
  private void unit(MemberContext member, QualifiedNameContext name) {
    List<String> symbol = words(name);
    Declaration.Builder unit = declaration("File", to(name) - 1, outer(symbol), member);
    if (member.moduleDeclaration() != null) {
      unit.documentation(ModuleDirectives.describe(code, to(name)));
    }
    declare(
        unit.title(String.join(".", symbol)),
        member.modifiers(),
        code.text(to(member.modifiers()), to(name)),
        Visibility.PUBLIC);
  }

  private void importLine(ImportLineContext line) {
    List<String> symbol = words(line.qualifiedName());
    if (line.all != null) {
      sink.importAll(symbol);
    } else if (line.wholeModule == null) {
      sink.importAs(last(symbol), symbol);
    }
  }

  private void type(MemberContext member, TypeDeclarationContext type, Owner owner) {
    Owner self = new Owner(plus(owner.symbol, code.text(from(type.name))), type.kind.getText());
    boolean isEnum = self.kind.equals("enum");
    List<String> parents = new ArrayList<>();
    for (AnnotatedTypeContext parent : type.parents) {
      List<String> words = new ArrayList<>();
      for (Token name : parent.type().names) {
        words.add(code.text(from(name)));
      }
      parents.add(String.join(".", words));
    }
    int body = from(type.body);
    String topicType = isEnum ? "Enumeration" : self.isInterface() ? "Interface" : "Class";
    declare(
        declaration(topicType, from(type.name), owner.symbol, member).parents(parents),
        member.modifiers(),
        prototype(from(type), body),
        implied(owner));
    if (type.components != null) {
      readInside(
          from(type.components),
          scanner,
          parser::recordComponent,
          component -> component(component, self));
    }
    int members = isEnum ? code.find(';', body + 1, code.contentEnd(body)) : body + 1;
    if (isEnum) {
      read(body + 1, members, scanner, parser::enumConstant, constant -> constant(constant, self));
    }
    read(members, code.contentEnd(body), scanner, parser::member, inner -> member(inner, self));
  }

  private void component(RecordComponentContext component, Owner owner) {
    declare(
        declaration("Property", from(component.name), owner.symbol, component),
        component.modifiers(),
        prototype(from(component.type()), to(component.name)),
        Visibility.PUBLIC);
  }

  private void constant(EnumConstantContext constant, Owner owner) {
    if (constant.name != null) {
      int name = from(constant.name);
      declare(
          declaration("Constant", name, owner.symbol, constant),
          constant.modifiers(),
          code.text(name),
          Visibility.PUBLIC);
    }
  }

  private void feature(MemberContext member, FeatureContext feature, Owner owner) {
    if (feature.variables() != null) {
      variables(member, feature, owner);
      return;
    }

    boolean constructor = feature.name == null;
    int name = constructor ? from(feature.type()) : from(feature.name);
    if (constructor && (owner.symbol.isEmpty() || !code.is(name, last(owner.symbol)))) {
      warnLeftOut(name, "'" + code.text(name) + "' has no type and is no constructor");
      return;
    }
    declare(
        declaration("Function", name, owner.symbol, member),
        member.modifiers(),
        prototype(from(feature), from(feature.stop)),
        constructor && owner.kind.equals("enum") ? Visibility.PRIVATE : implied(owner));
  }

  private void variables(MemberContext member, FeatureContext feature, Owner owner) {
    ModifiersContext modifiers = member.modifiers();
    boolean constant =
        owner.isInterface()
            || (hasWord(modifiers.words, "static") && hasWord(modifiers.words, "final"));
    String type = prototype(from(feature), to(feature.type()));
    for (VariableContext variable : feature.variables().variable()) {
      String name =
          code.text(from(variable), variable.value == null ? to(variable) : from(variable.value));
      boolean showsValue = constant && variable.value != null && isLiteral(variable.value);
      declare(
          declaration(constant ? "Constant" : "Variable", from(variable), owner.symbol, member),
          modifiers,
          type + " " + name + (showsValue ? shortValue(variable.value) : ""),
          implied(owner));
    }
  }

  /**
   * Returns whether an initialiser is a plain value, which is worth showing. One that calls a
   * method or creates an object is an implementation detail.
   */
  private boolean isLiteral(Token value) {
    for (int at = from(value); at < to(value); at++) {
      if (code.symbol(at) == '{'
          || code.is(at, "new")
          || (code.symbol(at) == '(' && code.isWord(at - 1))) {
        return false;
      }
    }
    return true;
  }

  private static Visibility implied(Owner owner) {
    return owner.isInterface() ? Visibility.PUBLIC : Visibility.INTERNAL;
  }

  private void declare(
      Declaration.Builder declaration,
      ModifiersContext modifiers,
      String rest,
      Visibility implied) {
    StringBuilder prototype = new StringBuilder();
    declaration.visibility(implied);
    for (Token annotation : modifiers.annotations) {
      int name = from(annotation) + 1;
      if (code.is(name, "Deprecated")
          || (code.is(name, "java") && code.is(name + 4, "Deprecated"))) {
        declaration.modifier(Modifier.DEPRECATED);
      }
      if (!code.isAny(name, UNSHOWN)) {
        prototype.append(shortAnnotation(annotation)).append(' ');
      }
    }
    for (Token modifier : modifiers.words) {
      String word = modifier.getText();
      prototype.append(word).append(' ');
      ModifierWords.apply(word, declaration);
    }
    sink.declare(declaration.prototype(prototype.append(rest).toString()).build());
  }
}
