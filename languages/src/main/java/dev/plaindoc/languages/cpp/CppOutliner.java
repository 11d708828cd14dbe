package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Preprocessing;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.WordSet;
import dev.plaindoc.languages.cpp.CppParser.DeclaratorContext;
import dev.plaindoc.languages.cpp.CppParser.MemberContext;
import dev.plaindoc.languages.cpp.CppParser.NamespaceBlockContext;
import dev.plaindoc.languages.cpp.CppParser.TypeDefinitionContext;
import dev.plaindoc.languages.cpp.CppParser.UsingLineContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reports the declarations of one C or C++ file. */
final class CppOutliner extends DeclaratorOutliner {
  private static final WordSet ACCESS_WORDS = new WordSet("public protected private virtual");
  private static final String BODY = " { ... } ";
  private static final String UNNAMED = "(unnamed)";

  private final WithholdingSink withholding;

  /** Null in a project with a Doxyfile, which says itself what the API is. */
  private final @Nullable ExportMarks exports;

  private CppOutliner(String path, Tokens tokens, WithholdingSink sink, boolean configured) {
    super(path, tokens, sink);
    withholding = sink;
    exports = configured ? null : new ExportMarks(code);
    // The grammar labels everything that is used, so no parse tree is needed. That saves a node for
    // each terminal.
    parser.setBuildParseTree(false);
  }

  static void parse(String path, Tokens tokens, DeclarationParser.Sink sink) {
    boolean configured = sink.preprocessing().map(Preprocessing::isMacroListComplete).orElse(false);
    // What no header declares is left out of the API, unless the project has a Doxyfile.
    boolean internal = !isHeader(path) && !configured;
    WithholdingSink withholding = new WithholdingSink(sink, internal);
    CppOutliner outliner = new CppOutliner(path, tokens, withholding, configured);
    outliner.members(0, outliner.code.count(), new Owner(List.of(), Visibility.PUBLIC));
    MacroOutliner.declare(outliner.code, internal ? withholding : sink);
  }

  private void members(int from, int to, Owner owner) {
    read(
        from,
        to,
        new CppScanner(code, names, owner.className),
        parser::member,
        member -> member(member, owner));
  }

  private void members(Token body, Owner owner) {
    members(from(body) + 1, code.contentEnd(from(body)), owner);
  }

  private void member(MemberContext member, Owner owner) {
    if (member.access != null) {
      // A macro that stands for a label usually has the word in its name.
      String label = code.text(from(member)).toLowerCase(Locale.ROOT);
      owner.visibility =
          label.contains("private")
              ? Visibility.PRIVATE
              : label.contains("protected") ? Visibility.PROTECTED : Visibility.PUBLIC;
    } else if (member.namespace != null) {
      namespace(member, member.namespace, owner);
    } else if (member.using != null) {
      using(member, member.using, owner);
    } else if (member.type != null) {
      type(member, member.type, owner);
    } else if (member.rest != null) {
      Token body = member.rest.body;
      if (body != null
          && (code.kind(from(body) - 1) == Tokens.Kind.STRING
              || code.is(from(body) - 1, "export"))) {
        members(body, owner);
      } else {
        declarators(member, owner);
      }
    }
  }

  private void declarators(MemberContext member, Owner owner) {
    String type = "";
    List<DeclaratorContext> declarators = member.rest.items;
    for (DeclaratorContext declarator : declarators) {
      Declaration.Builder declaration = declarator(member, declarator, type, owner);
      if (declaration != null) {
        sink.declare(declaration.build());
      }
      if (type.isEmpty() && declarators.size() > 1) {
        Token name = nameOf(member, declarator);
        type =
            prototype(
                    from(member),
                    Math.min(from(declarator), name == null ? to(member) : from(name)))
                + " ";
      }
    }
  }

  private void namespace(MemberContext member, NamespaceBlockContext namespace, Owner owner) {
    // In "namespace a::inline b", the terminal of a takes in the keyword, and b is no scope.
    boolean endsInline =
        namespace.names.size() > 1 && code.is(to(namespace.names.get(0)) - 1, "inline");
    Token name = endsInline ? namespace.names.get(0) : chooseName(namespace.names);
    List<String> path =
        name == null ? List.of() : code.words(from(name), to(name) - (endsInline ? 1 : 0));
    if (namespace.body == null) {
      List<String> target = code.words(from(namespace.alias), to(namespace.alias));
      if (!path.isEmpty() && !target.isEmpty()) {
        sink.importAs(last(path), target);
      }
      return;
    }

    // The members of an inline namespace are known by the outer one's name.
    List<String> symbol = has(member, Specifier.INLINE) ? owner.symbol : plus(owner.symbol, path);
    if (exports != null && exports.leavesOut(from(member), to(namespace.body))) {
      withholding.withhold(symbol, code.end(to(namespace.body) - 1));
    }
    if (name != null
        && !path.isEmpty()
        && !endsInline
        && !has(member, Specifier.INLINE)
        && code.hasDocumentationAbove(from(member))) {
      sink.declare(
          declaration("Class", last(path), to(name) - 1, outer(symbol), member)
              .prototype("namespace " + name.getText())
              .build());
    }
    sink.scope(symbol, code.start(from(namespace.body)), code.end(to(namespace.body) - 1));
    members(
        namespace.body, new Owner(symbol, name == null ? Visibility.PRIVATE : owner.visibility));
  }

  private void using(MemberContext member, UsingLineContext using, Owner owner) {
    Token name =
        using.names.isEmpty() ? null : using.value == null ? last(using.names) : using.names.get(0);
    List<String> path = name == null ? List.of() : code.words(from(name), to(name));
    if (name == null || path.isEmpty()) {
      return;
    }
    if (using.value != null) {
      sink.declare(
          declaration("Type", from(name), owner.symbol, member)
              .prototype(prototype(from(member), to(using.value)))
              .visibility(owner.visibility)
              .build());
    } else if (using.all != null) {
      sink.importAll(path);
    } else if (!owner.isClass()) {
      sink.importAs(last(path), path);
    }
  }

  /** Of several words in a head, the name is the last that does not look like a macro. */
  private @Nullable Token chooseName(List<Token> candidates) {
    for (int index = candidates.size() - 1; index >= 0; index--) {
      if (!names.isMacro(from(candidates.get(index)))) {
        return candidates.get(index);
      }
    }
    return candidates.isEmpty() ? null : last(candidates);
  }

  private void type(MemberContext member, TypeDefinitionContext type, Owner owner) {
    List<DeclaratorContext> declarators = member.rest.items;
    DeclaratorContext first = declarators.get(0);
    Token firstName = first.group == null ? chooseName(first.names) : null;
    Token tag = chooseName(type.names);
    // A type with no name of its own goes by the name that typedef gives it.
    boolean borrows =
        tag == null
            && firstName != null
            && has(member, Specifier.TYPEDEF)
            && code.isWord(from(first));
    Token name = borrows ? firstName : tag;
    String head = prototype(from(member), from(type.body));
    List<String> symbol = owner.symbol;
    if (name != null) {
      symbol =
          declareType(member, type, name, borrows ? head + BODY + name.getText() : head, owner);
    } else if (firstName != null && !code.is(from(type), "enum")) {
      symbol = plus(symbol, firstName.getText());
    }
    for (DeclaratorContext declarator : declarators.subList(borrows ? 1 : 0, declarators.size())) {
      Declaration.Builder declaration =
          declarator(member, declarator, head + (tag == null ? BODY : " "), owner);
      Token declared = nameOf(member, declarator);
      // In "typedef struct Node { ... } Node" the two names are one type.
      boolean repeatsTag =
          tag != null
              && declared != null
              && has(member, Specifier.TYPEDEF)
              && declared.getText().equals(tag.getText());
      if (declaration != null && declared != null && !repeatsTag) {
        // The comment above is the type's, and a variable of it has no need to repeat it.
        if (tag != null && !has(member, Specifier.TYPEDEF)) {
          declaration.span(code.start(from(declarator)), code.end(to(member) - 1));
        }
        sink.declare(declaration.build());
      }
    }
    if (code.is(from(type), "enum")) {
      boolean scoped = code.is(from(type) + 1, "class") || code.is(from(type) + 1, "struct");
      enumerators(
          member,
          type,
          new Owner(scoped ? symbol : owner.symbol, owner.visibility),
          name == null && firstName == null);
    } else {
      Visibility implied =
          name == null && firstName == null
              ? owner.visibility
              : code.is(from(type), "class") ? Visibility.PRIVATE : Visibility.PUBLIC;
      members(
          type.body,
          new Owner(symbol, name == null ? UNNAMED : last(symbol), owner.namespace, implied));
    }
  }

  private List<String> declareType(
      MemberContext member, TypeDefinitionContext type, Token name, String prototype, Owner owner) {
    int segment = names.lastSegment(from(name), to(name));
    List<String> scope = qualified(owner, code.words(from(name), segment));
    boolean isEnum = code.is(from(type), "enum");
    Declaration.Builder declaration =
        declaration(isEnum ? "Enumeration" : "Class", segment, scope, member);
    if (code.symbol(segment + 1) == '<') {
      declaration.title(code.text(segment, to(name)));
    }
    if (isDeprecated(from(member), from(type.body))) {
      declaration.modifier(Modifier.DEPRECATED);
    }
    List<String> parents = new ArrayList<>();
    for (Token parent : isEnum ? List.<Token>of() : type.parents) {
      int start = from(parent);
      while (code.isAny(start, ACCESS_WORDS)) {
        start++;
      }
      List<String> words = code.words(start, to(parent));
      if (!words.isEmpty() && code.kind(start) != Tokens.Kind.KEYWORD) {
        parents.add(String.join("::", words));
      }
    }
    sink.declare(
        declaration.prototype(prototype).parents(parents).visibility(owner.visibility).build());
    return plus(scope, code.text(segment));
  }

  /** Lists of values are often made by macros, so what cannot be read is passed over. */
  private void enumerators(
      MemberContext member, TypeDefinitionContext type, Owner owner, boolean unnamed) {
    int body = from(type.body);
    TerminalScanner scanner =
        (at, enumerator) -> {
          if (code.symbol(at) == '=') {
            enumerator.addInitializer(CppParser.VALUE);
          } else if (enumerator.size() == 0 && code.isWord(at)) {
            enumerator.add(
                code.symbol(at + 1) == '(' ? CppParser.STATEMENT : CppParser.NAME,
                names.callEnd(at));
          } else if (code.isWord(at) || code.symbol(at) == '[') {
            enumerator.add(
                CppParser.ATTRIBUTE, code.isWord(at) ? names.callEnd(at) : code.skip(at));
          } else {
            enumerator.addNext();
          }
        };
    withoutWarnings(
        () ->
            readInside(
                body,
                scanner,
                parser::enumerator,
                value -> {
                  if (value.name != null) {
                    Declaration.Builder constant =
                        declaration("Constant", from(value), owner.symbol, value);
                    // An unnamed enum has no topic, so the comment above it goes to its first
                    // value.
                    if (unnamed && from(value) == body + 1 && !code.hasCommentAbove(body + 1)) {
                      constant.span(code.start(from(member)), code.end(to(value) - 1));
                    }

                    sink.declare(
                        constant
                            .prototype(value.name.getText() + shortValue(value.value))
                            .visibility(owner.visibility)
                            .build());
                  }
                }));
  }
}
