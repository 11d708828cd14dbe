package dev.plaindoc.languages.csharp;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.grammars.ModifierWords;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.WordSet;
import dev.plaindoc.languages.csharp.CSharpParser.FeatureContext;
import dev.plaindoc.languages.csharp.CSharpParser.MemberContext;
import dev.plaindoc.languages.csharp.CSharpParser.ModifiersContext;
import dev.plaindoc.languages.csharp.CSharpParser.NameContext;
import dev.plaindoc.languages.csharp.CSharpParser.NamespaceDeclarationContext;
import dev.plaindoc.languages.csharp.CSharpParser.PropertyContext;
import dev.plaindoc.languages.csharp.CSharpParser.SignatureContext;
import dev.plaindoc.languages.csharp.CSharpParser.TypeDeclarationContext;
import dev.plaindoc.languages.csharp.CSharpParser.UsingLineContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Reports the declarations of one C# file. */
final class CSharpOutliner extends Outliner<CSharpParser> {
  private static final WordSet OBSOLETE = new WordSet("Obsolete ObsoleteAttribute");
  private static final WordSet BROWSABLE = new WordSet("EditorBrowsable EditorBrowsableAttribute");

  /** What members are declared in, and the visibility that they have unless they say another. */
  private record Owner(List<String> symbol, Visibility implied) {}

  private final TerminalScanner scanner = new CSharpScanner(code, false);
  private Owner file = new Owner(List.of(), Visibility.INTERNAL);

  private CSharpOutliner(Tokens tokens, DeclarationParser.Sink sink) {
    super(tokens, sink, CSharpParser::new, CSharpScanner.TERMINALS);
  }

  static void parse(String path, Tokens tokens, DeclarationParser.Sink sink) {
    new CSharpOutliner(tokens, sink).file();
  }

  private void file() {
    read(
        0,
        code.count(),
        new CSharpScanner(code, true),
        parser::member,
        member -> member(member, file));
  }

  private void members(Token body, Owner owner) {
    readInside(from(body), scanner, parser::member, member -> member(member, owner));
  }

  private void member(MemberContext member, Owner owner) {
    if (member.feature() != null) {
      feature(member, member.feature(), owner);
    } else if (member.typeDeclaration() != null) {
      type(member, member.typeDeclaration(), owner);
    } else if (member.usingLine() != null) {
      using(member.usingLine());
    } else if (member.namespaceDeclaration() != null) {
      namespace(member.namespaceDeclaration(), owner);
    } else if (member.extensionBlock() != null) {
      members(member.extensionBlock().body, owner);
    } else if (member.conversion() != null) {
      function(
          member,
          named("Function", member, member.conversion().name(), owner),
          member.conversion().signature());
    } else if (member.finalizer() != null) {
      int name = from(member.finalizer()) + 1;
      function(
          member,
          declaration("Function", "~" + code.text(name), name, owner.symbol, member)
              .visibility(Visibility.PROTECTED),
          member.finalizer().signature());
    }
  }

  private void using(UsingLineContext using) {
    List<String> name = path(from(using.name()), to(using.name()));
    List<String> target =
        using.alias == null ? List.of() : path(from(using.alias) + 1, to(using.alias));
    if (using.alias == null) {
      sink.importAll(name);
    } else if (!target.isEmpty()) {
      sink.importAs(last(name), target);
    }
  }

  private List<String> path(int from, int to) {
    return code.words(
        code.is(from, "global") && code.symbol(from + 1) == ':' ? from + 1 : from, to);
  }

  private void namespace(NamespaceDeclarationContext namespace, Owner owner) {
    Owner inner = new Owner(plus(owner.symbol, words(namespace.name())), Visibility.INTERNAL);
    sink.scope(
        inner.symbol,
        code.start(from(namespace.stop)),
        code.end(namespace.body == null ? code.count() : to(namespace) - 1));
    if (namespace.body == null) {
      file = inner;
    } else {
      members(namespace.body, inner);
    }
  }

  private void type(MemberContext member, TypeDeclarationContext type, Owner owner) {
    String kind = code.text(from(type));
    String topicType =
        kind.equals("enum") ? "Enumeration" : kind.equals("interface") ? "Interface" : "Class";
    List<String> symbol = plus(owner.symbol, code.text(from(type.declared)));
    Declaration.Builder declaration =
        declaration(topicType, from(type.declared), owner.symbol, member).visibility(owner.implied);
    if (!kind.equals("enum")) {
      Set<String> parents = new LinkedHashSet<>();
      for (NameContext parent : type.parents) {
        parents.add(String.join(".", path(from(parent), to(parent))));
      }
      declaration.title(String.join(".", symbol)).parents(List.copyOf(parents));
    }
    declare(declaration, member.modifiers(), prototype(start(member.modifiers()), from(type.stop)));
    if (type.isRecord != null && type.components != null) {
      sink.declare(
          Declaration.builder("Function", last(symbol), code.start(from(type.declared)))
              .scope(symbol)
              .span(code.start(from(type.components)), code.end(to(type.components) - 1))
              .visibility(Visibility.PUBLIC)
              .prototype(
                  "public " + last(symbol) + prototype(from(type.components), to(type.components)))
              .build());
      withoutWarnings(
          () ->
              readInside(
                  from(type.components),
                  scanner,
                  parser::parameter,
                  parameter ->
                      declare(
                          declaration("Property", from(parameter.name()), symbol, parameter)
                              .visibility(Visibility.PUBLIC),
                          parameter.modifiers(),
                          prototype(from(parameter.type()), to(parameter.name())))));
    }
    if (type.body != null && kind.equals("enum")) {
      readInside(
          from(type.body),
          scanner,
          parser::enumValue,
          value -> {
            int name = to(value.modifiers());
            declare(
                declaration("Constant", name, symbol, value).visibility(Visibility.PUBLIC),
                value.modifiers(),
                code.text(name) + shortValue(value.value));
          });
    } else if (type.body != null) {
      members(
          type.body,
          new Owner(symbol, kind.equals("interface") ? Visibility.PUBLIC : Visibility.PRIVATE));
    }
  }

  private void feature(MemberContext member, FeatureContext feature, Owner owner) {
    ModifiersContext modifiers = member.modifiers();
    NameContext name = feature.name();
    if (name == null) {
      int position = from(feature);
      if (owner.symbol.isEmpty() || !code.is(position, last(owner.symbol))) {
        warnLeftOut(position, "'" + code.text(position) + "' has no type and is no constructor");
      } else {
        function(
            member,
            declaration("Function", position, owner.symbol, member).visibility(owner.implied),
            feature.signature());
      }
    } else if (feature.signature() != null) {
      function(
          member,
          named(
              hasWord(modifiers.words, "delegate") ? "Delegate" : "Function", member, name, owner),
          feature.signature());
    } else if (feature.property() != null) {
      boolean event = hasWord(modifiers.words, "event");
      String head = prototype(start(modifiers), from(feature.property()));
      declare(
          named(event ? "Event" : "Property", member, name, owner),
          modifiers,
          event ? head : head + accessors(feature.property()));
    } else {
      String type =
          hasWord(modifiers.words, "event")
              ? "Event"
              : hasWord(modifiers.words, "const") ? "Constant" : "Variable";
      declare(
          named(type, member, name, owner),
          modifiers,
          prototype(start(modifiers), from(feature.variables()))
              + (type.equals("Constant") ? shortValue(feature.variables().value) : ""));
      for (Token other : feature.variables().others) {
        Token value =
            feature.variables().VALUE().stream()
                .map(TerminalNode::getSymbol)
                .filter(each -> type.equals("Constant") && from(each) == to(other))
                .findFirst()
                .orElse(null);
        declare(
            declaration(type, from(other), owner.symbol, member).visibility(owner.implied),
            modifiers,
            prototype(start(modifiers), from(name)) + " " + other.getText() + shortValue(value));
      }
    }
  }

  /** Starts a member, which may be an operator, an indexer or an explicit implementation. */
  private Declaration.Builder named(
      String type, MemberContext member, NameContext name, Owner owner) {
    int position = from(name.simple == null ? name.operator : name.simple);
    boolean indexer = code.is(position, "this");
    String text = indexer ? "this[]" : code.text(position);
    String title = indexer ? "this []" : text;
    if (name.simple == null) {
      String rest = code.text(position + 1, to(name));
      title = "operator " + rest;
      text = code.symbol(position + 1) == 0 ? title : text + rest;
    }
    boolean explicit = position > from(name);
    Declaration.Builder declaration =
        declaration(type, text, position, owner.symbol, member)
            .visibility(explicit ? Visibility.PUBLIC : owner.implied);
    return explicit || !title.equals(text)
        ? declaration.title(String.join(".", plus(path(from(name), position), title)))
        : declaration;
  }

  private void function(
      MemberContext member, Declaration.Builder declaration, SignatureContext signature) {
    int end =
        signature.CONSTRAINTS() == null
            ? to(signature.parameters)
            : to(signature.CONSTRAINTS().getSymbol());
    declare(declaration, member.modifiers(), prototype(start(member.modifiers()), end));
  }

  /** Returns the accessors as Natural Docs shows them: {@code { get, private set }}. */
  private String accessors(PropertyContext property) {
    if (property.accessors == null) {
      return " { get }";
    }
    StringBuilder text = new StringBuilder(" {");
    String separator = " ";
    int end = code.contentEnd(from(property.accessors));
    int at = from(property.accessors) + 1;
    while (at < end) {
      if (code.isWord(at) || code.symbol(at) == '[') {
        text.append(separator).append(prototype(at, code.skip(at)));
        separator = " ";
      } else {
        separator = ", ";
      }
      at = code.skip(code.symbol(at) == '=' ? code.find(';', at, end) : at);
    }
    return text.append(" }").toString();
  }

  /** Returns where a prototype starts, which is after the attributes. */
  private static int start(ModifiersContext modifiers) {
    return modifiers.attributes.isEmpty() ? from(modifiers) : to(last(modifiers.attributes));
  }

  private void declare(
      Declaration.Builder declaration, ModifiersContext modifiers, String prototype) {
    for (Token modifier : modifiers.words) {
      ModifierWords.apply(
          code.is(from(modifier), "file") ? "private" : modifier.getText(), declaration);
    }
    if (hasWord(modifiers.words, "protected")) {
      declaration.visibility(
          hasWord(modifiers.words, "private") ? Visibility.INTERNAL : Visibility.PROTECTED);
    }
    for (Token attribute : modifiers.attributes) {
      for (int at = from(attribute) + 1; at < to(attribute); at = code.skip(at)) {
        if (code.isAny(at, OBSOLETE)) {
          declaration.modifier(Modifier.DEPRECATED);
        } else if (code.isAny(at, BROWSABLE)
            && code.words(at + 2, code.skip(at + 1)).contains("Never")) {
          declaration.excludedFromApi(true);
        }
      }
    }
    sink.declare(declaration.prototype(prototype).build());
  }
}
